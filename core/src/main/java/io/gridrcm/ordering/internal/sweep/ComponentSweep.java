package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.start.FarVertices;
import io.gridrcm.ordering.internal.start.Keys;
import io.gridrcm.ordering.internal.start.LevelStructure;

/**
 * Labels one component in Cuthill-McKee order: level by level, each in order of {@code (label of parent, degree,
 * vertex)}. One instance serves sweep after sweep, at a cost that depends on the component alone.
 */
abstract class ComponentSweep implements LevelStructure, AutoCloseable {
    /** A bandwidth that no sweep matches. */
    static final int NEVER_SORT = -1;

    protected final Adjacency graph;
    protected final int[] queue; // the vertex of each label, and a spare place for scans that store before they count
    protected int size;
    protected int lastLevelStart;
    protected int depth;
    protected int width;
    protected int bandwidth;

    private final FarVertices far = new FarVertices();

    ComponentSweep(Adjacency graph) {
        this.graph = graph;
        queue = new int[graph.lists() + 1];
    }

    /**
     * Sweeps from a root that has neighbours, and adds its component to the visited set.
     *
     * @param sizeBound the component has at most this many vertices
     * @param sortUpToBandwidth the labels and the bandwidth need be exact only if the bandwidth is at most this
     */
    abstract void run(int root, int sizeBound, int sortUpToBandwidth);

    final void findFarVertices(int most) {
        far.restart(most);
        for (int label = lastLevelStart; label < size; label++) {
            far.offer(Keys.of(graph.length(queue[label]), queue[label]));
        }
    }

    /** The vertex of each label below {@link #size}, until the next sweep. */
    final int[] vertices() {
        return queue;
    }

    final int size() {
        return size;
    }

    @Override
    public final int depth() {
        return depth;
    }

    @Override
    public final int width() {
        return width;
    }

    @Override
    public final int bandwidth() {
        return bandwidth;
    }

    @Override
    public final int farVertex(int rank) {
        return Keys.vertex(far.key(rank));
    }

    @Override
    public final int farVertices() {
        return far.size();
    }

    @Override
    public void close() {
        // Most sweeps keep no threads.
    }
}
