package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.start.Keys;
import java.util.Arrays;

/**
 * Sorts the children of each parent of a batch by degree. Lists are ascending, so a stable sort leaves ties in order of
 * vertex.
 *
 * <p>In a mesh most parents have a child or two, and one insertion pass serves them all. Larger families would
 * mispredict at each child, so they are counted into place: by degree, then by parent.
 */
final class SiblingSort {
    private final Adjacency graph;
    private final int smallFamily;
    private final int[] nextOfParent;
    private int[] nextOfDegree = {};
    private int[] degrees = {};
    private long[] keys = {};

    SiblingSort(Adjacency graph, Tuning tuning) {
        this.graph = graph;
        smallFamily = tuning.smallFamily();
        nextOfParent = new int[tuning.batch()];
    }

    /** Sorts {@code children[from..to-1]}, whose {@code parents} ascend and are below {@code families}. */
    void sort(int[] children, int[] parents, int from, int to, int families) {
        int count = to - from;
        if (count > keys.length) {
            int capacity = (int) Math.min(graph.lists(), 2L * count);
            keys = new long[capacity];
            degrees = new int[capacity];
            nextOfDegree = new int[capacity + 1];
        }
        if (count <= families + smallFamily) {
            insert(children, parents, from, count);
        } else {
            countByDegree(children, from, count);
            countByParent(children, parents, from, count);
        }
    }

    private void insert(int[] children, int[] parents, int from, int count) {
        long[] sorted = keys;
        for (int k = 0; k < count; k++) {
            sorted[k] = (long) parents[from + k] << Integer.SIZE | graph.length(children[from + k]);
        }
        for (int k = 1; k < count; k++) {
            long key = sorted[k];
            if (sorted[k - 1] > key) {
                int child = children[from + k];
                int at = k;
                do {
                    sorted[at] = sorted[at - 1];
                    children[from + at] = children[from + at - 1];
                    at--;
                } while (at > 0 && sorted[at - 1] > key);
                sorted[at] = key;
                children[from + at] = child;
            }
        }
    }

    /** Leaves each child's degree and place in {@link #keys}, ascending. Degrees from {@code count} up share a bin. */
    private void countByDegree(int[] children, int from, int count) {
        int highest = 0;
        for (int k = 0; k < count; k++) {
            degrees[k] = graph.length(children[from + k]);
            highest = Math.max(highest, degrees[k]);
        }
        int lastBin = Math.min(highest, count);
        Arrays.fill(nextOfDegree, 0, lastBin + 1, 0);
        for (int k = 0; k < count; k++) {
            nextOfDegree[Math.min(degrees[k], lastBin)]++;
        }
        int start = 0;
        for (int bin = 0; bin <= lastBin; bin++) {
            int size = nextOfDegree[bin];
            nextOfDegree[bin] = start;
            start += size;
        }
        int lastBinStart = nextOfDegree[lastBin];
        for (int k = 0; k < count; k++) {
            keys[nextOfDegree[Math.min(degrees[k], lastBin)]++] = Keys.of(degrees[k], k);
        }
        if (highest > lastBin) {
            Arrays.sort(keys, lastBinStart, count);
        }
    }

    private void countByParent(int[] children, int[] parents, int from, int count) {
        int[] unsorted = degrees;
        System.arraycopy(children, from, unsorted, 0, count);
        for (int k = from + count - 1; k >= from; k--) {
            nextOfParent[parents[k]] = k;
        }
        for (int k = 0; k < count; k++) {
            int place = Keys.vertex(keys[k]);
            children[nextOfParent[parents[from + place]]++] = unsorted[place];
        }
    }
}
