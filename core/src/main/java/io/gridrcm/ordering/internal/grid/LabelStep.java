package io.gridrcm.ordering.internal.grid;

import io.gridrcm.ordering.Start;
import io.gridrcm.sparse.internal.operation.Count;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.operation.Reporting;
import io.gridrcm.sparse.internal.shard.IndexPart;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;

/** The operations on the cells' {@link Labelling}. It lies under the name of the vector that it becomes in the end. */
public sealed interface LabelStep extends Fused {
    int order();

    default Labelling labellingIn(Shard shard) {
        return (Labelling) shard.part(order());
    }

    /** Begins with no labels, and answers as {@link Count} does for the graph. */
    record BeginLabels(int order, int matrix) implements LabelStep {
        @Override
        public Later<int[]> runOn(Shard shard) {
            return ((Labelling.Host) shard.site())
                    .beginLabelling(shard, shard.matrix(matrix))
                    .then(labelling -> shard.put(order, labelling))
                    .then(done -> new Count(matrix).runOn(shard));
        }
    }

    /** Answers with the cell's {@link Labelling#nextSeed}. */
    record FindSeed(int order) implements LabelStep {
        @Override
        public Later<int[]> runOn(Shard shard) {
            return Later.of(new Parcel().putLong(labellingIn(shard).nextSeed()).toInts());
        }
    }

    /**
     * Sweeps from the root, stops early once it has labelled {@code limit} vertices, and offers some far vertices. The
     * answer is a {@link Swept}.
     *
     * @param entries of all blocks together
     */
    record Sweep(int order, int root, boolean labelled, int limit, int farVertices, long entries)
            implements LabelStep, Reporting {
        @Override
        public Later<int[]> runOn(Shard shard, Reports reports) {
            return labellingIn(shard).sweep(this, reports).map(Swept::pack);
        }
    }

    /** Makes the last sweep's labels the order of its component. */
    record KeepSweep(int order) implements LabelStep {
        @Override
        public Later<int[]> runOn(Shard shard) {
            labellingIn(shard).keepSweep();
            return Shard.done();
        }
    }

    /**
     * Finds all components at once, with their places in the order, and orders the small ones under that rule. The one
     * that holds {@code orderedVertex} has its labels already. The answer is a {@link Labelling.ComponentCount}.
     */
    record FindComponents(int order, int orderedVertex, boolean comesFirst, Start.Rule rule) implements LabelStep {
        @Override
        public Later<int[]> runOn(Shard shard) {
            return labellingIn(shard).findComponents(this).map(found -> new int[] {found.components(), found.depth()});
        }
    }

    /** Turns the labels into {@code newOfOld}. */
    record EndLabels(int order, int vertices, boolean reverse) implements LabelStep {
        @Override
        public Later<int[]> runOn(Shard shard) {
            return shard.put(order, new IndexPart(vertices, labellingIn(shard).positions(reverse)));
        }
    }
}
