package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.threads.internal.Team;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Each vertex's distance from a source, by threads that lower one array of distances at once. In a round, the vertices
 * that wait in a window above the nearest relax their edges. A distance is the least sum over any path, so neither the
 * window nor the order of the steps leaves a trace.
 *
 * <p><b>The window finds its own width.</b> It doubles while it has too little work for the threads, and halves when
 * many vertices relax their edges twice in it. One that wastes half of its work is given up, and never opened again. At
 * its narrowest this is Dijkstra's method, so the work stays near linear whatever the weights.
 *
 * <p>Doubles that are not negative are ordered as their bits are. So those are the keys, and a window has the keys that
 * share all but some lowest bits.
 */
public final class DeltaStepping {
    private static final VarHandle DISTANCE = MethodHandles.arrayElementVarHandle(double[].class);
    private static final int WIDEST = Long.SIZE - 2;
    /** So many rows are touched before any is scanned, so that their cache misses overlap. */
    private static final int BATCH = 64;
    /** A window narrows if more than one of so many edges is relaxed again, and may widen at half of that. */
    private static final int EDGES_PER_REPEAT = 8;
    /** Opening a window costs as much as relaxing this many edges, so fewer repeats do not count. */
    private static final int COST_OF_WINDOW = 64;

    private final Block block;
    private final Adjacency lists;
    private final Team team;
    private final double[] distance;
    private final byte[] relaxed; // the window in which it last was
    private final Relaxer[] relaxers;
    private final long ampleWork; // the edges of a window that keep the threads busy
    private int bits = Integer.SIZE;
    private long windowEnd;
    private byte window; // its number, as far as a byte holds it, and never 0
    private final long[] givenUp = new long[WIDEST + 1]; // by width, where the last window that was given up ends

    private DeltaStepping(Block block, Team team) {
        this.block = block;
        this.team = team;
        lists = block.lists();
        distance = team.spares().doubles(block.rows());
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        relaxed = new byte[block.rows()];
        relaxers = new Relaxer[team.threads()];
        Arrays.setAll(relaxers, k -> new Relaxer());
        ampleWork = 1 + (long) team.grain().taskWork() * team.threads() / 4;
    }

    /** No weight may be negative or NaN. */
    public static double[] distances(Block block, int source, Team team) {
        DeltaStepping search = new DeltaStepping(block, team);
        search.distance[source] = 0;
        search.relaxers[0].waiting.add(0, source);
        for (long work = 0; search.openWindow(work); ) {
            work = search.emptyWindow();
        }

        return search.distance;
    }

    /** False if no vertex waits. */
    private boolean openWindow(long lastWork) {
        long floor = Long.MAX_VALUE;
        for (Relaxer relaxer : relaxers) {
            floor = Math.min(floor, relaxer.waiting.least());
        }
        if (floor == Long.MAX_VALUE) {
            return false;
        }
        long nearest = floor;
        window = (byte) (window % Byte.MAX_VALUE + 1);
        team.forEach(relaxers.length, 2 * lastWork, k -> relaxers[k].waiting.raiseFloor(nearest));
        // A flood of vertices, as from a hub, is not relaxed on a guess.
        while (bits > 0 && sum(relaxer -> relaxer.waiting.count(bits)) > ampleWork) {
            bits--;
        }
        windowEnd = floor | (1L << bits) - 1;
        for (Relaxer relaxer : relaxers) {
            relaxer.waiting.take(bits, relaxer.fallen);
        }
        return true;
    }

    /** Relaxes round after round, unless the window proves too wide. Returns how many edges that took. */
    private long emptyWindow() {
        long work = 0;
        long waste = -COST_OF_WINDOW;
        for (long due = sum(relaxer -> relaxer.fallen.size); due > 0; ) {
            relaxRound(due);
            due = 0;
            for (Relaxer relaxer : relaxers) {
                work += relaxer.edges;

                waste += relaxer.repeated;
                due += relaxer.fallen.size;
            }

            if (bits > 0 && (due > ampleWork || 2 * waste > work)) {
                givenUp[bits--] = windowEnd;
                Stream.of(relaxers).forEach(Relaxer::putBack);
                return work;
            }
        }
        if (EDGES_PER_REPEAT * waste > work) {
            bits = Math.max(0, bits - 1);
        } else if (2 * EDGES_PER_REPEAT * waste < work
                && work < ampleWork
                && bits < WIDEST
                && windowEnd >= givenUp[bits + 1]) {
            bits++;
        }
        return work;
    }

    private void relaxRound(long due) {
        for (Relaxer relaxer : relaxers) {
            relaxer.beginRound();
        }
        int shares = team.sharesFor(VectorProduct.COST_OF_TERM * due * (1 + block.entries() / block.rows()));
        team.forEach(shares, k -> relaxers[k].relaxAll(k, shares > 1));
    }

    private long sum(ToLongFunction<Relaxer> figure) {
        long sum = 0;
        for (Relaxer relaxer : relaxers) {
            sum += figure.applyAsLong(relaxer);
        }
        return sum;
    }

    /** One thread's part in the rounds. It keeps the vertices that it has lowered, which are in its cache. */
    private final class Relaxer {
        final RadixHeap waiting = new RadixHeap();
        final AtomicInteger taken = new AtomicInteger(); // of those that are due
        final int[] batch = new int[BATCH];
        final KeyedVertices offers = new KeyedVertices();
        KeyedVertices due = new KeyedVertices();
        KeyedVertices fallen = new KeyedVertices(); // within the window, and so due in the next round
        long edges;
        long repeated;

        @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch rows
        long fetched;

        void beginRound() {
            KeyedVertices done = due;
            due = fallen;
            fallen = done;
            fallen.clear();
            taken.setPlain(0);
            edges = 0;
            repeated = 0;
        }

        void putBack() {
            for (int k = 0; k < fallen.size; k++) {
                waiting.add(fallen.keys[k], fallen.vertices[k]);
            }
            fallen.clear();
        }

        /** Its own vertices first, and then the others'. */
        void relaxAll(int own, boolean shared) {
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
            }
            accept(shared);
        }

        private void account(int size) {
            long all = 0;
            long again = 0;
            for (int k = 0; k < size; k++) {
                int length = lists.length(batch[k]);
                all += length;
                again += length & ((relaxed[batch[k]] ^ window) - 1) >> 31;
                relaxed[batch[k]] = window;
            }
            edges += all;
            repeated += again;
            offers.reserve(all);
        }

        /** Each offer is written, and the next overwrites one that is no better, so no branch waits for a miss. */
        private void offer(int u) {
            double here = distance[u];
            int[] page = lists.page(u);
            long[] words = block.words(u);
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
    }

    private static long keyOf(double distance) {
        return Double.doubleToRawLongBits(distance);
    }
}
