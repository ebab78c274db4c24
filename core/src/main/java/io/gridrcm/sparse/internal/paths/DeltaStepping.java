package io.gridrcm.sparse.internal.paths;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.internal.kernel.VectorProduct;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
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
    private static final int WIDEST = Long.SIZE - 2;
    /** A window narrows if more than one of so many edges is relaxed again, and may widen at half of that. */
    private static final int EDGES_PER_REPEAT = 8;
    /** Opening a window costs as much as relaxing this many edges, so fewer repeats do not count. */
    private static final int COST_OF_WINDOW = 64;

    private final Block block;
    private final Team team;
    private final double[] distance;
    private final Relaxer[] relaxers;
    private final long ampleWork; // the edges of a window that keep the threads busy
    private final long[] givenUp = new long[WIDEST + 1]; // by width, where the last window that was given up ends
    private int bits = Integer.SIZE; // the width, and at first a narrow one
    private long windowEnd;
    private byte window; // its number, as far as a byte holds it, and never 0

    private DeltaStepping(Block block, Team team) {
        this.block = block;
        this.team = team;
        distance = team.spares().doubles(block.rows());
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        byte[] relaxed = new byte[block.rows()];
        relaxers = new Relaxer[team.threads()];
        Arrays.setAll(relaxers, k -> new Relaxer(block, distance, relaxed, team));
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
        windowEnd = floor | ((1L << bits) - 1);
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
            relaxer.beginRound(window, windowEnd);
        }
        int shares = team.sharesFor(VectorProduct.COST_OF_TERM * due * (1 + block.entries() / block.rows()));
        team.forEach(shares, k -> relaxers[k].relaxAll(relaxers, k, shares > 1));
    }

    private long sum(ToLongFunction<Relaxer> figure) {
        long sum = 0;
        for (Relaxer relaxer : relaxers) {
            sum += figure.applyAsLong(relaxer);
        }
        return sum;
    }
}
