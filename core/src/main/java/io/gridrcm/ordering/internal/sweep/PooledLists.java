package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;

/**
 * Finds a level in any order, in a cached graph of short lists. They are copied end to end, as in {@link ChildFinder}.
 * The scan marks eight entries before it stores any, or each mark would wait for the place of the store before it.
 */
final class PooledLists {
    private static final int SHORT_LIST = ChildFinder.SHORT_LIST;
    private static final int GROUP = 8; // no more than the places that a short copy may overrun

    private final Adjacency graph;
    private final VertexSet visited;
    private final int[] queue;
    private final int[] pool;
    private int entries; // in the pool

    PooledLists(Adjacency graph, VertexSet visited, int[] queue, Tuning tuning) {
        this.graph = graph;
        this.visited = visited;
        this.queue = queue;
        pool = new int[(tuning.narrowLevel() + 1) * tuning.batch() + SHORT_LIST];
    }

    /** Appends and marks the children of {@code queue[from..to-1]}, and returns the queue's new size. */
    int append(int from, int to, int oldSize) {
        int size = oldSize;
        for (int head = from; head < to; ) {
            head = fill(head, to);
            size = scan(size);
            if (head < to) {
                size = appendList(queue[head++], size);
            }
        }
        return size;
    }

    /** Returns where it stopped: at {@code to}, or at a parent whose list does not fit. */
    private int fill(int from, int to) {
        int at = 0;
        int head = from;
        for (; head < to; head++) {
            int[] page = graph.page(queue[head]);
            int start = graph.start(queue[head]);
            int length = graph.end(queue[head]) - start;
            if (length > pool.length - SHORT_LIST - at) {
                break;
            }
            if (length <= SHORT_LIST && start <= page.length - SHORT_LIST) {
                System.arraycopy(page, start, pool, at, SHORT_LIST);
            } else {
                System.arraycopy(page, start, pool, at, length);
            }
            at += length;
        }
        entries = at;
        return head;
    }

    private int scan(int oldSize) {
        int[] from = pool;
        int[] into = queue;
        int tail = oldSize;
        for (int k = 0; k < GROUP; k++) {
            from[entries + k] = into[0]; // the root is visited, so it pads the last group
        }
        for (int k = 0, end = entries; k < end; k += GROUP) {
            int first = mark(from[k]);
            int second = first + mark(from[k + 1]);
            int third = second + mark(from[k + 2]);
            int fourth = third + mark(from[k + 3]);
            int fifth = fourth + mark(from[k + 4]);
            int sixth = fifth + mark(from[k + 5]);
            int seventh = sixth + mark(from[k + 6]);
            int eighth = seventh + mark(from[k + 7]);
            into[tail] = from[k];
            into[tail + first] = from[k + 1];
            into[tail + second] = from[k + 2];
            into[tail + third] = from[k + 3];
            into[tail + fourth] = from[k + 4];
            into[tail + fifth] = from[k + 5];
            into[tail + sixth] = from[k + 6];
            into[tail + seventh] = from[k + 7];
            tail += eighth;
        }
        return tail;
    }

    private int appendList(int parent, int oldSize) {
        int[] page = graph.page(parent);
        int tail = oldSize;
        for (int k = graph.start(parent), end = graph.end(parent); k < end; k++) {
            queue[tail] = page[k];
            tail += mark(page[k]);
        }
        return tail;
    }

    /** Returns 1 if the vertex is new, and 0 if not. */
    private int mark(int vertex) {
        int absent = visited.absent(vertex);
        visited.add(vertex);
        return absent;
    }
}
