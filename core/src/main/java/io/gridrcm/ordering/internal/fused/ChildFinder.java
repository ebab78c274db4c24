package io.gridrcm.ordering.internal.fused;

import io.gridrcm.graph.internal.Adjacency;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the children of a span of labelled parents: their unvisited neighbours, in order of {@code (label of parent,
 * degree, vertex)}. Each thread has one, with a visited set of its own.
 *
 * <p><b>Batched misses:</b> on a large graph each list and each degree is a cache miss. A batch of parents goes through
 * short loops (find the lists, fetch them, gather the children, look up degrees), so that the misses in each overlap.
 *
 * <p><b>Branch-free gather:</b> whether a neighbour is new cannot be predicted, so each is stored, and kept by
 * counting.
 */
final class ChildFinder {

    private final Adjacency graph;
    private final VertexSet visited;
    private final @Nullable Twins twins;
    private final Tuning tuning;
    private final int[] batch; // the labels of the parents worth scanning
    private final int[] starts; // of their lists
    private final int[] ends;
    private int[] children = {};
    private long[] keys = {}; // for each child: its parent's label, then its degree
    private int count;

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch lists
    private int fetched;

    ChildFinder(Adjacency graph, VertexSet visited, @Nullable Twins twins, Tuning tuning) {
        this.graph = graph;
        this.visited = visited;
        this.twins = twins;
        this.tuning = tuning;
        batch = new int[tuning.batch()];
        starts = new int[tuning.batch()];
        ends = new int[tuning.batch()];
    }

    /** Finds and marks the children of {@code queue[from..to-1]}. Unless {@code sorted}, siblings come in any order. */
    void find(int[] queue, int from, int to, boolean sorted) {
        count = 0;
        while (from < to) {
            int size = Math.min(batch.length, to - from);
            int parents = chooseParents(queue, from, from + size);
            int first = count;
            reserve(fetchLists(queue, parents));
            gather(queue, parents, sorted);
            if (sorted) {
                sortSiblings(first);
            }
            from += size;
        }
    }

    int count() {
        return count;
    }

    int child(int k) {
        return children[k];
    }

    int parentLabel(int k) {
        return (int) (keys[k] >>> Integer.SIZE);
    }

    private int chooseParents(int[] queue, int from, int to) {
        int parents = 0;
        for (int label = from; label < to; label++) {
            int vertex = queue[label];
            if (twins == null || label == 0 || queue[label - 1] != vertex - 1 || !twins.followsTwin(vertex)) {
                batch[parents++] = label;
            }
        }
        return parents;
    }

    /** Touches every cache line of the batch's lists, and returns their total length. */
    private long fetchLists(int[] queue, int parents) {
        long entries = 0;
        int sum = 0;
        for (int p = 0; p < parents; p++) {
            int parent = queue[batch[p]];
            starts[p] = graph.start(parent);
            ends[p] = graph.end(parent);
            entries += ends[p] - starts[p];
        }
        for (int p = 0; p < parents; p++) {
            sum += Adjacency.touch(graph.page(queue[batch[p]]), starts[p], ends[p]);
        }
        fetched = sum;
        return entries;
    }

    private void reserve(long entries) {
        long needed = Math.min(graph.lists(), count + entries);
        if (needed > children.length) {
            int capacity = (int) Math.min(graph.lists(), Math.max(needed, 2L * children.length));
            children = Arrays.copyOf(children, capacity);
            keys = Arrays.copyOf(keys, capacity);
        }
    }

    private void gather(int[] queue, int parents, boolean sorted) {
        int[] found = children;
        int size = count;
        for (int p = 0; p < parents; p++) {
            int parent = queue[batch[p]];
            int[] page = graph.page(parent);
            int first = size;
            for (int k = starts[p], end = ends[p]; k < end; k++) {
                int neighbour = page[k];
                found[size] = neighbour;
                size += visited.absent(neighbour);
            }
            if (sorted && size - first > tuning.smallFamily()) {
                sortLargeFamily(first, size);
            }
            long parentKey = (long) batch[p] << Integer.SIZE;
            for (int k = first; k < size; k++) {
                visited.add(found[k]);
                keys[k] = parentKey;
            }
        }
        count = size;
    }

    /** Sorts a hub's children ahead of {@link #sortSiblings}, whose insertions would take quadratic time on them. */
    private void sortLargeFamily(int from, int to) {
        for (int k = from; k < to; k++) {
            keys[k] = Keys.of(graph.length(children[k]), children[k]);
        }
        Arrays.sort(keys, from, to);
        for (int k = from; k < to; k++) {
            children[k] = Keys.vertex(keys[k]);
        }
    }

    /** Lists are ascending, so a stable sort by parent and degree leaves ties in order of vertex. */
    private void sortSiblings(int first) {
        for (int k = first; k < count; k++) {
            keys[k] |= graph.length(children[k]);
        }
        for (int k = first + 1; k < count; k++) {
            long key = keys[k];
            if (keys[k - 1] > key) {
                int child = children[k];
                int at = k;
                do {
                    keys[at] = keys[at - 1];
                    children[at] = children[at - 1];
                    at--;
                } while (at > first && keys[at - 1] > key);
                keys[at] = key;
                children[at] = child;
            }
        }
    }
}
