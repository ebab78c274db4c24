package io.gridrcm.sparse.internal.paths;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.threads.internal.Team;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One thread's part in the rounds of {@link DeltaStepping}. It keeps the vertices that it has lowered, which are in its
 * cache.
 */
final class Relaxer {
    private static final VarHandle DISTANCE = MethodHandles.arrayElementVarHandle(double[].class);
    /** So many rows are touched before any is scanned, so that their cache misses overlap. */
    private static final int BATCH = 64;

    private static final int MOST_OFFERS = 1 << 12;

    final RadixHeap waiting = new RadixHeap(); // beyond the window
    KeyedVertices fallen = new KeyedVertices(); // within it, and so due in the next round
    long edges; // that this round has relaxed
    long repeated; // how many of those the window had relaxed before

    private final Block block;
    private final Adjacency lists;
    private final Team team;
    private final double[] distance;
    private final byte[] relaxed; // for each vertex, the window in which it last was
    private final AtomicInteger taken = new AtomicInteger(); // of those that are due
    private final int[] batch = new int[BATCH];
    private final KeyedVertices offers = new KeyedVertices();
    private KeyedVertices due = new KeyedVertices();
    private byte window;
    private long windowEnd;

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch rows
    private long fetched;

    /** All relaxers share the arrays. */
    Relaxer(Block block, double[] distance, byte[] relaxed, Team team) {
        this.block = block;
        this.distance = distance;
        this.relaxed = relaxed;
        this.team = team;
        lists = block.lists();
    }

    /** The window's number is positive, and its end is a key. */
    void beginRound(byte number, long end) {
        window = number;
        windowEnd = end;
        KeyedVertices done = due;
        due = fallen;
        fallen = done;
        fallen.clear();
        taken.setPlain(0);
        edges = 0;
        repeated = 0;
    }

    /** Leaves the fallen vertices to a later window. */
    void putBack() {
        for (int k = 0; k < fallen.size; k++) {
            waiting.add(fallen.keys[k], fallen.vertices[k]);
        }
        fallen.clear();
    }

    /** Its own vertices first, and then the others'. */
    void relaxAll(Relaxer[] relaxers, int own, boolean shared) {
        for (int k = 0; k < relaxers.length; k++) {
            Relaxer owner = relaxers[(own + k) % relaxers.length];
            KeyedVertices list = owner.due;
            for (int from; list.size > 0 && (from = owner.taken.getAndAdd(BATCH)) < list.size; ) {
                relax(current(list, from, Math.min(list.size, from + BATCH)), shared);
            }
        }
    }

    /** Takes those whose distances have not fallen since they were listed, and returns how many they are. */
    private int current(KeyedVertices list, int from, int to) {
        int size = 0;
        for (int k = from; k < to; k++) {
            batch[size] = list.vertices[k];
            size += (int) (~(keyOf(distance[list.vertices[k]]) - list.keys[k]) >>> 63);
        }
        return size;
    }

    private void relax(int size, boolean shared) {
        team.checkpoint();
        account(size);
        fetched = block.touchEnds(batch, 0, size);
        for (int k = 0; k < size; k++) {
            offer(batch[k]);
            if (offers.size > MOST_OFFERS) {
                accept(shared);
            }
        }
        accept(shared);
    }

    private void account(int size) {
        long all = 0;
        long again = 0;
        for (int k = 0; k < size; k++) {
            int length = lists.length(batch[k]);
            all += length;
            again += length & (((relaxed[batch[k]] ^ window) - 1) >> 31); // if they are equal
            relaxed[batch[k]] = window;
        }
        edges += all;
        repeated += again;
    }

    /** Each offer is written, and the next overwrites one that is no better, so no branch waits for a miss. */
    private void offer(int u) {
        double here = distance[u];
        int[] page = lists.page(u);
        long[] words = block.words(u);
        offers.reserve(lists.length(u));
        long[] keys = offers.keys;
        int[] vertices = offers.vertices;
        int size = offers.size;
        for (int at = lists.start(u), end = lists.end(u); at < end; at++) {
            long key = keyOf(here + block.real(words, at));
            keys[size] = key;
            vertices[size] = page[at];
            size += (int) ((key - keyOf(distance[page[at]])) >>> 63);
        }
        offers.size = size;
    }

    private void accept(boolean shared) {
        for (int k = 0; k < offers.size; k++) {
            long key = offers.keys[k];
            if (!lower(offers.vertices[k], Double.longBitsToDouble(key), shared)) {
                continue;
            }
            if (key <= windowEnd) {
                fallen.add(key, offers.vertices[k]);
            } else {
                waiting.add(key, offers.vertices[k]);
            }
        }
        offers.clear();
    }

    /** A stale distance is too high, and only costs a second look. */
    private boolean lower(int v, double offer, boolean shared) {
        for (double known = distance[v]; offer < known; known = distance[v]) {
            if (!shared) {
                distance[v] = offer;
                return true;
            }
            if (DISTANCE.compareAndSet(distance, v, known, offer)) {
                return true;
            }
        }
        return false;
    }

    private static long keyOf(double distance) {
        return Double.doubleToRawLongBits(distance);
    }
}
