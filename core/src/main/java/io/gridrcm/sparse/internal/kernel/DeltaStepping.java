package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Each vertex's distance from a source, by threads that lower one array of distances at once. The vertices of the
 * nearest bucket relax their edges round by round, and all others wait in one list until that bucket is empty. A
 * distance is the least sum over any path, so the order of the steps leaves no trace.
 *
 * <p>Doubles that are not negative are ordered as their bits are, so a distance falls by one compare-and-set.
 */
public final class DeltaStepping {
    private static final long UNREACHED = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    /** So many rows are touched before any is scanned, so that their cache misses overlap. */
    private static final int BATCH = 16;

    /** A scattered term costs as much as this many entries in a row. */
    private static final int COST_OF_TERM = 4;

    private static final byte RESTING = 0;
    private static final byte NEAR = 1;
    private static final byte FAR = 2;

    private final Block block;
    private final Adjacency lists;
    private final Team team;
    private final AtomicLongArray distance;
    private final byte[] state; // the list that a vertex waits in; the far one may also hold vertices that have left it
    private final VertexList near = new VertexList();
    private final VertexList far = new VertexList();
    private final VertexList[] fallen; // by share of a round
    private long bucketEnd;

    private DeltaStepping(Block block, Team team) {
        this.block = block;
        this.team = team;
        lists = block.lists();
        long[] unreached = new long[block.rows()];
        Arrays.fill(unreached, UNREACHED);
        distance = new AtomicLongArray(unreached);
        state = new byte[block.rows()];
        fallen = new VertexList[team.threads()];
        Arrays.setAll(fallen, share -> new VertexList());
    }

    /** No weight may be negative or NaN. The buckets' width changes the work, and never a distance. */
    public static double[] distances(Block block, int source, double delta, Team team) {
        DeltaStepping search = new DeltaStepping(block, team);
        search.distance.set(source, 0);
        search.enlist(source);
        do {
            while (search.near.size > 0) {
                search.relaxNear();
            }
        } while (search.openBucket(delta));
        double[] distances = new double[block.rows()];
        for (int v = 0; v < distances.length; v++) {
            distances[v] = Double.longBitsToDouble(search.distance.getPlain(v));
        }
        return distances;
    }

    /** Moves the nearest bucket's vertices out of the far list. False if none is waiting. */
    private boolean openBucket(double delta) {
        long least = UNREACHED;
        int waiting = 0;
        for (int k = 0; k < far.size; k++) {
            int v = far.items[k];
            if (state[v] == FAR) {
                far.items[waiting++] = v;
                least = Math.min(least, distance.getPlain(v));
            }
        }
        double nearest = Double.longBitsToDouble(least);
        bucketEnd = Double.doubleToRawLongBits(Math.max(nearest, (Math.floor(nearest / delta) + 1) * delta));
        far.size = waiting;
        for (int k = 0; k < waiting; k++) {
            enlist(far.items[k]);
        }
        return waiting > 0;
    }

    private void relaxNear() {
        long size = near.size;
        long work = COST_OF_TERM * size * (1 + block.entries() / block.rows());
        int shares = team.sharesFor(work);
        team.forEach(shares, work, k -> relax((int) (size * k / shares), (int) (size * (k + 1) / shares), fallen[k]));
        near.size = 0;
        for (int share = 0; share < shares; share++) {
            enlistAll(fallen[share]);
        }
    }

    private void relax(int from, int to, VertexList into) {
        for (int first = from; first < to; first += BATCH) {
            int end = Math.min(to, first + BATCH);
            into.touched += fetch(first, end);
            for (int k = first; k < end; k++) {
                relaxEdges(near.items[k], into);
            }
        }
    }

    private long fetch(int from, int to) {
        long sum = 0;
        for (int k = from; k < to; k++) {
            sum += lists.end(near.items[k]);
        }
        for (int k = from; k < to; k++) {
            sum += block.touch(near.items[k]);
        }
        return sum;
    }

    private void relaxEdges(int u, VertexList into) {
        state[u] = RESTING;
        AtomicLongArray distances = distance;
        double here = Double.longBitsToDouble(distances.getOpaque(u));
        int[] page = lists.page(u);
        long[] words = block.words(u);
        for (int at = lists.start(u), end = lists.end(u); at < end; at++) {
            long offer = Double.doubleToRawLongBits(here + block.real(words, at));
            // A stale distance is too high, and only costs a second look.
            if (offer < distances.getPlain(page[at])) {
                lower(page[at], offer, into);
            }
        }
    }

    private void lower(int v, long offer, VertexList into) {
        for (long known = distance.get(v); offer < known; known = distance.get(v)) {
            if (distance.compareAndSet(v, known, offer)) {
                into.add(v);
                return;
            }
        }
    }

    private void enlistAll(VertexList vertices) {
        for (int k = 0; k < vertices.size; k++) {
            enlist(vertices.items[k]);
        }
        vertices.size = 0;
    }

    private void enlist(int v) {
        byte wanted = distance.getPlain(v) <= bucketEnd ? NEAR : FAR;
        if (state[v] != wanted) {
            state[v] = wanted;
            (wanted == NEAR ? near : far).add(v);
        }
    }

    private static final class VertexList {
        int[] items = new int[BATCH];
        int size;

        @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch rows
        long touched;

        void add(int v) {
            if (size == items.length) {
                items = Arrays.copyOf(items, Math.addExact(size, size / 2));
            }
            items[size++] = v;
        }
    }
}
