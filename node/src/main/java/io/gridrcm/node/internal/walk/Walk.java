package io.gridrcm.node.internal.walk;

import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.grid.Primitives;
import io.gridrcm.ordering.internal.sweep.IndexSet;
import java.util.Arrays;

/**
 * The search itself, on the walking cell. It labels level after level in order of (parent's label, degree, vertex), as
 * the supersteps do. A vertex's degree is the length of its list, so a level is labelled once its clusters are in the
 * pool, and at once gives the next.
 */
final class Walk {
    private final Pool pool;
    private final IndexSet met;
    private final int levelEntries;
    private Extent extent;
    private boolean begun;
    private long[] next; // the addresses of the level to label; those of one parent ascend
    private final Pairs parentOfNext; // by index into next
    private final Pairs lastLevel = new Pairs(); // vertex to label
    private Pairs newLabels = new Pairs();
    private long[] children = new long[16];
    private Cluster[] clusters = {}; // these three by index into next
    private int[] lists = {};
    private int[] degrees = {};

    /**
     * Begins at a level that has its labels. With those for their parents', its vertices keep their places.
     *
     * @param labels by index into the level's addresses
     * @param met holds the vertices of that level and of the one before
     */
    Walk(Pool pool, int levelEntries, Extent extent, long[] level, Pairs labels, IndexSet met) {
        this.pool = pool;
        this.levelEntries = levelEntries;
        this.extent = extent;
        this.met = met;
        next = level;
        parentOfNext = labels;
        pool.earn((long) WalkRule.SUPERSTEPS_TO_BEGIN * levelEntries);
    }

    /**
     * Walks as far as the pool reaches, and returns the clusters to fetch. There are none if the walk is over: at the
     * last level, at a wide one, or before one that the pool cannot hold.
     */
    int[] advance() {
        while (next.length > 0 && pool.holdsAll(next)) {
            step();
            pool.earn(levelEntries);
        }
        return next.length == 0 ? new int[0] : pool.makeRoom(next);
    }

    Extent extent() {
        return extent;
    }

    /** The last level that this walk labelled, from vertex to label, in order of label. */
    Pairs lastLevel() {
        return lastLevel;
    }

    /** The labels given since the last call, from vertex to label. */
    Pairs takeLabels() {
        Pairs taken = newLabels;
        newLabels = new Pairs();
        return taken;
    }

    private void step() {
        if (clusters.length < next.length) {
            clusters = new Cluster[next.length];
            lists = new int[next.length];
            degrees = new int[next.length];
        }
        int entries = 0;
        for (int k = 0; k < next.length; k++) {
            clusters[k] = pool.enter(Address.cluster(next[k]));
            lists[k] = clusters[k].listOf(Address.vertex(next[k]));
            degrees[k] = clusters[k].end(lists[k]) - clusters[k].start(lists[k]);
            entries += degrees[k];
        }
        Pairs sorted = Primitives.sortperm(parentOfNext, degrees);
        if (begun) {
            label(sorted);
        }
        begun = true;
        parentOfNext.clear();
        if (entries <= levelEntries) {
            children = children.length < entries ? new long[2 * entries] : children;
            int firstLabel = extent.visited() - sorted.size();
            for (int k = 0; k < sorted.size(); k++) {
                findChildren(clusters[sorted.index(k)], lists[sorted.index(k)], firstLabel + k);
            }
        }
        Arrays.fill(clusters, 0, next.length, null); // the pool may drop them
        next = Arrays.copyOf(children, parentOfNext.size());
    }

    private void label(Pairs sorted) {
        lastLevel.clear();
        int distance = 0;
        for (int k = 0; k < sorted.size(); k++) {
            int vertex = Address.vertex(next[sorted.index(k)]);
            int label = extent.visited() + k;
            lastLevel.add(vertex, label);
            newLabels.add(vertex, label);
            distance = Math.max(distance, label - sorted.value(k));
        }
        extent = extent.next(sorted.size()).spanning(distance);
    }

    private void findChildren(Cluster cluster, int list, int parent) {
        int first = parentOfNext.size();
        for (int at = cluster.start(list), end = cluster.end(list); at < end; at++) {
            long address = cluster.neighbour(at);
            if (met.add(Address.vertex(address))) {
                children[parentOfNext.size()] = address;
                parentOfNext.add(parentOfNext.size(), parent);
            }
        }
        Arrays.sort(children, first, parentOfNext.size());
    }
}
