package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.grid.AscendingProduct;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the children of a span of labelled parents: their unvisited neighbours, in order of {@code (label of parent,
 * degree, vertex)}. Each thread has one, with a visited set of its own.
 *
 * <p><b>Pooled lists:</b> a loop over one short list ends in a misprediction, which costs more than the list and keeps
 * cache misses from overlapping. So a batch of lists is copied end to end, the short ones by copies of one size, and
 * one loop scans them all.
 *
 * <p><b>Branch-free scan:</b> whether a neighbour is new cannot be predicted, so each is stored, and kept by counting.
 *
 * <p>{@link AscendingProduct} scans a cell's block in the same manner, but keeps a bit for each row and gives unsorted
 * pairs. So the two share {@link Adjacency#touch}, and not their loops.
 */
final class ChildFinder {
    /** The longest copy that the compiler turns into plain moves. */
    static final int SHORT_LIST = 8;

    /** Set on the first pooled entry of each list. */
    private static final int FIRST = Integer.MIN_VALUE;

    private final Adjacency graph;
    private final VertexSet visited;
    private final @Nullable ConsecutiveTwins twins;
    private final SiblingSort siblings;
    private final int fullPool; // a batch takes no further list past so many entries
    private final int[] batch; // the labels of the parents worth scanning
    private final int[] starts; // of their lists
    private final int[] lengths;
    private int[] pool = {};
    private int[] children = {};
    private int[] parents = {}; // the label of each child's parent
    private int count;
    private int lists; // in the batch
    private int entries; // in those lists

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch lists
    private int fetched;

    ChildFinder(Adjacency graph, VertexSet visited, @Nullable ConsecutiveTwins twins, Tuning tuning) {
        this.graph = graph;
        this.visited = visited;
        this.twins = twins;
        siblings = new SiblingSort(graph, tuning);
        fullPool = tuning.batch() * tuning.batch();
        batch = new int[tuning.batch()];
        starts = new int[tuning.batch()];
        lengths = new int[tuning.batch()];
    }

    /** Finds and marks the children of {@code queue[from..to-1]}. Unless {@code sorted}, siblings come in any order. */
    void find(int[] queue, int from, int to, boolean sorted) {
        count = 0;
        while (from < to) {
            from = chooseBatch(queue, from, to);
            fetchLists(queue);
            reserve();
            poolLists(queue);
            if (sorted) {
                int first = count;
                scanWithParents();
                siblings.sort(children, parents, first, count, lists);
                for (int k = first; k < count; k++) {
                    parents[k] = batch[parents[k]];
                }
            } else {
                scan();
            }
        }
    }

    int count() {
        return count;
    }

    int[] children() {
        return children;
    }

    /** Known only if the children are sorted. */
    int parentLabel(int k) {
        return parents[k];
    }

    /** Finds the lists of the next batch, and returns the first parent that is left. */
    private int chooseBatch(int[] queue, int from, int to) {
        int end = from + Math.min(batch.length, to - from);
        int chosen = 0;
        long total = 0;
        int label = from;
        for (; label < end && total <= fullPool; label++) {
            int vertex = queue[label];
            if (twins == null || label == 0 || queue[label - 1] != vertex - 1 || !twins.followsTwin(vertex)) {
                int start = graph.start(vertex);
                int length = graph.end(vertex) - start;
                batch[chosen] = label;
                starts[chosen] = start;
                lengths[chosen++] = length;
                total += length;
            }
        }
        lists = chosen;
        entries = Math.toIntExact(total);
        return label;
    }

    /** Touches every cache line of the batch's lists, so that the misses overlap. */
    private void fetchLists(int[] queue) {
        int sum = 0;
        for (int p = 0; p < lists; p++) {
            sum += Adjacency.touch(graph.page(queue[batch[p]]), starts[p], starts[p] + lengths[p]);
        }
        fetched = sum;
    }

    /** Drops from the batch each list that adds nothing to the pool. */
    private void poolLists(int[] queue) {
        int[] into = pool;
        int at = 0;
        int kept = 0;
        for (int p = 0; p < lists; p++) {
            int[] page = graph.page(queue[batch[p]]);
            int start = starts[p];
            int first = at;
            if (lengths[p] <= SHORT_LIST && start <= page.length - SHORT_LIST) {
                System.arraycopy(page, start, into, at, SHORT_LIST);
                at += lengths[p];
            } else {
                at = poolUnvisited(page, start, start + lengths[p], at);
            }
            into[first] |= FIRST;
            batch[kept] = batch[p];
            kept += (first - at) >>> 31;
        }
        lists = kept;
        entries = at;
    }

    /** Most of a long list is visited, which a loop that marks nothing finds out sooner. */
    private int poolUnvisited(int[] page, int start, int end, int at) {
        int[] into = pool;
        for (int k = start; k < end; k++) {
            int neighbour = page[k];
            into[at] = neighbour;
            at += visited.absent(neighbour);
        }
        return at;
    }

    private void reserve() {
        if (entries > pool.length - SHORT_LIST) {
            pool = new int[Math.addExact(entries, Math.min(entries, fullPool) + SHORT_LIST)];
        }
        long needed = Math.min(graph.lists(), (long) count + entries);
        if (needed > children.length) {
            int capacity = (int) Math.min(graph.lists(), Math.max(needed, 2L * children.length));
            children = Arrays.copyOf(children, capacity);
            parents = Arrays.copyOf(parents, capacity);
        }
    }

    private void scan() {
        int[] from = pool;
        int[] found = children;
        VertexSet seen = visited;
        int size = count;
        int end = entries;
        for (int k = 0; k < end; k++) {
            int neighbour = from[k] & ~FIRST;
            int absent = seen.absent(neighbour);
            seen.add(neighbour);
            found[size] = neighbour;
            size += absent;
        }
        count = size;
    }

    private void scanWithParents() {
        int[] from = pool;
        int[] found = children;
        int[] owners = parents;
        VertexSet seen = visited;
        int size = count;
        int end = entries;
        int list = -1;
        for (int k = 0; k < end; k++) {
            int entry = from[k];
            int neighbour = entry & ~FIRST;
            int absent = seen.absent(neighbour);
            seen.add(neighbour);
            list += entry >>> 31;
            found[size] = neighbour;
            owners[size] = list;
            size += absent;
        }
        count = size;
    }
}
