package io.gridrcm.ordering.internal.unordered;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.start.Keys;
import io.gridrcm.threads.internal.Team;
import io.gridrcm.threads.internal.Threads;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Labels all levels at once, with a thread for each as far as the threads go. A level's thread follows the one before
 * it as that writes parents, and writes their children at its own level's offset. Threads take the levels in order, so
 * the one that another waits for is always running.
 */
public final class Pipeline {
    /** Publishing each label would bounce a cache line between two threads. */
    private static final int LABELS_PER_PUBLICATION = 64;

    private final Adjacency graph;
    private final int[] level;
    private final int[] firstLabel;
    private final int[] queue;
    private final AtomicIntegerArray written; // for each level, the label below which its vertices are in the queue
    private final AtomicInteger bandwidth = new AtomicInteger();
    private volatile boolean failed;

    public Pipeline(Adjacency graph, int[] level, int[] firstLabel, int[] queue) {
        this.graph = graph;
        this.level = level;
        this.firstLabel = firstLabel;
        this.queue = queue;
        written = new AtomicIntegerArray(firstLabel);
    }

    /** Writes the vertex of each label to the queue, and returns the bandwidth. */
    public int place(int root, int threads) {
        queue[0] = root;
        level[root] = Relaxation.UNREACHED;
        written.set(0, 1);
        Team.of(threads).forEach(firstLabel.length - 2, parentLevel -> {
            try {
                placeChildrenOf(parentLevel);
            } catch (RuntimeException | Error e) {
                failed = true;
                throw e;
            }
        });
        return bandwidth.get();
    }

    private void placeChildrenOf(int parentLevel) {
        int own = parentLevel + 1;
        int tail = firstLabel[own];
        int published = tail;
        int available = 0;
        int widest = 0;
        for (int label = firstLabel[parentLevel]; tail < firstLabel[own + 1]; label++) {
            for (int idle = 0; label >= available; available = written.get(parentLevel)) {
                if (failed) {
                    return;
                }
                idle = Threads.pause(idle);
            }
            tail = placeFamily(queue[label], own, tail);
            widest = Math.max(widest, tail - 1 - label);
            if (tail - published >= LABELS_PER_PUBLICATION) {
                published = tail;
                written.setRelease(own, tail);
            }
        }
        written.setRelease(own, tail);
        bandwidth.accumulateAndGet(widest, Math::max);
    }

    /** Only this thread writes the levels of this level's vertices, and no other takes either value for its own. */
    private int placeFamily(int parent, int own, int first) {
        int tail = first;
        int[] page = graph.page(parent);
        for (int at = graph.start(parent), end = graph.end(parent); at < end; at++) {
            if (level[page[at]] == own) {
                level[page[at]] = Relaxation.UNREACHED;
                queue[tail++] = page[at];
            }
        }
        if (tail - first > 1) {
            long[] keys = new long[tail - first];
            Arrays.setAll(keys, k -> Keys.of(graph.length(queue[first + k]), queue[first + k]));
            Arrays.sort(keys);
            for (int k = 0; k < keys.length; k++) {
                queue[first + k] = Keys.vertex(keys[k]);
            }
        }
        return tail;
    }
}
