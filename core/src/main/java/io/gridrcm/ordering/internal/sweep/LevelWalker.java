package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;

/**
 * Labels the children of one parent after another, straight into the queue. That is quickest where there are no cache
 * misses to overlap. The loops over parents call nothing that is not inlined, so their arrays stay in registers.
 */
final class LevelWalker {
    /** Up to this mean degree, no branch can predict whether a neighbour is new. */
    private static final int SHORT_LISTS = 8;

    private final Adjacency graph;
    private final VertexSet visited;
    private final int[] queue;
    private final DegreeSort byDegree;
    private final int smallFamily;
    private final boolean counting;
    private final PooledLists pooled;
    private final int widestUnpooled;
    private int size; // of the queue
    private int familyStart; // of the children that are not sorted yet
    private int bandwidth;

    LevelWalker(Adjacency graph, VertexSet visited, int[] queue, Tuning tuning) {
        this.graph = graph;
        this.visited = visited;
        this.queue = queue;
        byDegree = new DegreeSort(graph);
        smallFamily = tuning.smallFamily() / 2;
        counting = tuning.caches(graph) && graph.entries() <= (long) SHORT_LISTS * graph.lists();
        pooled = new PooledLists(graph, visited, queue, tuning);
        widestUnpooled = counting ? 2 * tuning.narrowLevel() : Integer.MAX_VALUE;
    }

    /** Appends and marks the children of {@code queue[from..to-1]} in any order, and returns the queue's new size. */
    int append(int from, int to, int oldSize) {
        return to - from > widestUnpooled ? pooled.append(from, to, oldSize) : appendEach(from, to, oldSize);
    }

    private int appendEach(int from, int to, int oldSize) {
        int tail = oldSize;
        for (int head = from; head < to; head++) {
            tail = counting ? appendByCounting(queue[head], tail) : appendByTesting(queue[head], tail);
        }
        return tail;
    }

    /** The same in Cuthill-McKee order. */
    int label(int from, int to, int oldSize) {
        size = oldSize;
        bandwidth = 0;
        for (int head = labelSmallFamilies(from, to); head < to; head = labelSmallFamilies(head + 1, to)) {
            byDegree.sort(queue, familyStart, size);
        }
        return size;
    }

    /** Of the children that were labelled last. */
    int bandwidth() {
        return bandwidth;
    }

    /** Returns where it stopped: at {@code to}, or at a parent whose many children it has left unsorted. */
    private int labelSmallFamilies(int from, int to) {
        int tail = size;
        int widest = bandwidth;
        int head = from;
        for (; head < to; head++) {
            int first = tail;
            tail = counting ? appendByCounting(queue[head], tail) : appendByTesting(queue[head], tail);
            widest = Math.max(widest, tail - 1 - head);
            if (tail - first > smallFamily) {
                familyStart = first;
                break;
            }
            for (int at = first + 1; at < tail; at++) {
                insertByDegree(queue[at], first, at);
            }
        }
        size = tail;
        bandwidth = widest;
        return head;
    }

    /** Appends a list's unvisited vertices with no branch to mispredict, and returns the queue's new end. */
    private int appendByCounting(int parent, int tail) {
        int[] page = graph.page(parent);
        for (int k = graph.start(parent), end = graph.end(parent); k < end; k++) {
            int neighbour = page[k];
            queue[tail] = neighbour;
            tail += visited.absent(neighbour);
            visited.add(neighbour);
        }
        return tail;
    }

    /** The same for long lists, and where loads go to memory: a branch lets the processor run on past a miss. */
    private int appendByTesting(int parent, int tail) {
        int[] page = graph.page(parent);
        for (int k = graph.start(parent), end = graph.end(parent); k < end; k++) {
            int neighbour = page[k];
            if (!visited.contains(neighbour)) {
                visited.add(neighbour);
                queue[tail++] = neighbour;
            }
        }
        return tail;
    }

    private void insertByDegree(int child, int first, int at) {
        int degree = graph.length(child);
        while (at > first && graph.length(queue[at - 1]) > degree) {
            queue[at] = queue[at - 1];
            at--;
        }
        queue[at] = child;
    }
}
