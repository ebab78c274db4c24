package io.gridrcm.ordering.internal.unordered;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.threads.internal.Team;
import io.gridrcm.threads.internal.Threads;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Finds each vertex's level with no barrier between levels. Threads take chunks from one end of a shared work list,
 * lower the levels of the neighbours, and add those at the other end. A level may be too high for a while, and is
 * lowered again, so the fixed point is the same in any order.
 */
public final class Relaxation {
    static final int UNREACHED = Integer.MAX_VALUE;

    private static final VarHandle LEVEL = MethodHandles.arrayElementVarHandle(int[].class);

    private final Adjacency graph;
    private final int[] level;
    private final int[] reached;
    private final int chunk;
    private final Queue<int[]> work = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unfinishedChunks = new AtomicInteger();
    private final AtomicInteger size = new AtomicInteger();
    private final Relaxer own;
    private volatile boolean failed;

    /** Each search lists the vertices that it reaches in {@code reached}, in any order. */
    public Relaxation(Adjacency graph, int[] reached, int chunk) {
        this.graph = graph;
        this.reached = reached;
        this.chunk = chunk;
        level = new int[graph.lists()];
        Arrays.fill(level, UNREACHED);
        own = new Relaxer();
    }

    /** Returns the size of the root's component. Other threads join once there is a chunk for each of two. */
    public int search(int root, int threads) {
        level[root] = 0;
        reached[0] = root;
        size.set(1);
        unfinishedChunks.set(1);
        work.add(new int[] {root});
        while (unfinishedChunks.get() == 1) {
            own.relaxChunks();
        }
        if (unfinishedChunks.get() > 0) {
            Team.of(threads).forEach(threads, thread -> drain(thread == 0 ? own : new Relaxer()));
        }
        return size.get();
    }

    /** The shared array of levels. Whoever places a vertex sets its level back to {@code UNREACHED}. */
    public int[] levels() {
        return level;
    }

    private void drain(Relaxer relaxer) {
        try {
            for (int idle = 0; unfinishedChunks.get() > 0 && !failed; ) {
                idle = relaxer.relaxChunks() ? 0 : Threads.pause(idle);
            }
        } catch (RuntimeException | Error e) {
            failed = true;
            throw e;
        }
    }

    /** One thread's output, which it hands over a chunk at a time. */
    private final class Relaxer {
        private final int[] lowered = new int[chunk];
        private final int[] found = new int[chunk]; // those of them that had no level before
        private int loweredCount;
        private int foundCount;

        /** Relaxes about a chunk's worth of vertices, and returns whether there were any. */
        boolean relaxChunks() {
            int chunks = 0;
            for (int vertices = 0; vertices < chunk; chunks++) {
                int[] next = work.poll();
                if (next == null) {
                    break;
                }
                for (int vertex : next) {
                    relax(vertex);
                }
                vertices += next.length;
            }
            if (chunks > 0) {
                handOver();
                unfinishedChunks.addAndGet(-chunks);
            }
            return chunks > 0;
        }

        private void relax(int vertex) {
            int offered = level[vertex] + 1;
            int[] page = graph.page(vertex);
            for (int at = graph.start(vertex), end = graph.end(vertex); at < end; at++) {
                if (offered < level[page[at]]) { // a stale level is only ever too high
                    lower(page[at], offered);
                }
            }
        }

        private void lower(int vertex, int offered) {
            int old;
            do {
                old = (int) LEVEL.getVolatile(level, vertex);
                if (old <= offered) {
                    return;
                }
            } while (!LEVEL.compareAndSet(level, vertex, old, offered));
            if (old == UNREACHED) {
                found[foundCount++] = vertex;
            }
            lowered[loweredCount++] = vertex;
            if (loweredCount == chunk) {
                handOver();
            }
        }

        private void handOver() {
            if (loweredCount > 0) {
                System.arraycopy(found, 0, reached, size.getAndAdd(foundCount), foundCount);
                unfinishedChunks.incrementAndGet();
                work.add(Arrays.copyOf(lowered, loweredCount));
                loweredCount = 0;
                foundCount = 0;
            }
        }
    }
}
