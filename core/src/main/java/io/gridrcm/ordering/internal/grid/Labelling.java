package io.gridrcm.ordering.internal.grid;

import io.gridrcm.ordering.internal.start.Keys;
import io.gridrcm.sparse.internal.operation.Reporting;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Part;
import io.gridrcm.sparse.internal.shard.Shard;

/**
 * One cell's state while the cells order a graph by sweeps. A vertex's place in the Cuthill-McKee order is its
 * component's offset plus its label within the component.
 */
public interface Labelling extends Part {
    /** A cell's site on a grid whose exchanges can carry a sweep. */
    interface Host {
        /** Begins with no labels. */
        Later<Labelling> beginLabelling(Shard shard, MatrixPart graph);
    }

    /** What the cell has found of the components that it leads, and the deepest sweep of those that it ordered. */
    record ComponentCount(int components, int depth) {}

    /** The lowest key among the seeds of components that are left to sweep, or {@link Keys#NONE}. */
    long nextSeed();

    /** Cell 0 reports the level, and the vertices visited. */
    Later<Swept> sweep(LabelStep.Sweep sweep, Reporting.Reports reports);

    /** Makes the last sweep's labels the order of its component. */
    void keepSweep();

    Later<ComponentCount> findComponents(LabelStep.FindComponents step);

    /** Those of the cell's own vertices, once all have labels. */
    int[] positions(boolean reverse);
}
