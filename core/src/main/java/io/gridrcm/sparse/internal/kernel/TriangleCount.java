package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.threads.internal.Spares;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Each vertex's triangles. Every edge is followed one way, so a triangle is found once, and credited to its three
 * corners. The way is to the lower number, which needs no copy of sorted lists; where hubs would make that slow, it is
 * to the higher degree. Each thread adds to counts of its own.
 */
public final class TriangleCount {
    /** Pointing the edges by degree costs about this many steps for each entry. */
    private static final int COST_OF_POINTING = 16;
    /** The lists that so many rows lead to are touched before any is scanned, so that their misses overlap. */
    private static final int BATCH = 64;

    private final Adjacency lists;
    private final boolean pointed; // if not, only the entries below the diagonal count
    private final double[] counts;
    private final long[] marks;
    private final int[] apexes = new int[BATCH];
    private final int[] middles = new int[8 * BATCH];
    private int[] corners = {};

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch lists
    private long fetched;

    private TriangleCount(Block edges, boolean pointed, Spares spares) {
        this.pointed = pointed;
        lists = edges.lists();
        counts = spares.doubles(edges.rows());
        Arrays.fill(counts, 0);
        marks = new long[Bits.words(edges.rows())];
    }

    /** The graph is symmetric, and has no diagonal. */
    public static double[] byVertex(Block graph, Team team) {
        boolean pointed = hasHubs(graph.lists());
        Block edges = pointed ? towardsHubs(graph, team) : graph;
        int vertices = graph.rows();
        long work = COST_OF_POINTING * graph.entries() + vertices;
        // Together the counts take no more room than the graph.
        int shares = (int) Math.min(team.sharesFor(work), 2 + graph.entries() / (2L * vertices + 1));
        TriangleCount[] counters = new TriangleCount[shares];
        AtomicLong next = new AtomicLong();
        int stretch = (int) Math.max(1, (long) team.grain().taskWork() * vertices / Math.max(1, work));
        team.forEach(shares, k -> {
            counters[k] = new TriangleCount(edges, pointed, team.spares());
            try {
                for (long from = next.getAndAdd(stretch); from < vertices; from = next.getAndAdd(stretch)) {
                    team.checkpoint();
                    counters[k].addRows((int) from, (int) Math.min(vertices, from + stretch));
                }
            } finally {
                next.set(vertices); // an interrupt reaches one thread only, and the others must stop too
            }
        });
        double[] total = counters[0].counts;
        for (int k = 1; k < shares; k++) {
            double[] more = counters[k].counts;
            team.forSpans(vertices, vertices, (from, to) -> add(more, total, from, to));
        }
        return total;
    }

    private static void add(double[] more, double[] total, int from, int to) {
        for (int v = from; v < to; v++) {
            total[v] += more[v];
        }
    }

    /** The work by vertex numbers grows with the squares of the degrees. */
    private static boolean hasHubs(Adjacency graph) {
        long squares = 0;
        for (int v = 0; v < graph.lists() && squares >= 0; v++) {
            squares += (long) graph.length(v) * graph.length(v);
        }
        double meanDegree = (double) graph.entries() / graph.lists();
        return squares < 0 || squares > graph.entries() * (2 * meanDegree + COST_OF_POINTING);
    }

    private static Block towardsHubs(Block graph, Team team) {
        int[] degree = new int[graph.rows()];
        Arrays.setAll(degree, graph.lists()::length);
        return Rowwise.select(graph, team, (u, v, at) -> degree[u] - degree[v] + ((u - v) >> 31) < 0);
    }

    private void addRows(int from, int to) {
        for (int first = from, end; first < to; first = end) {
            end = first + Math.min(BATCH, to - first);
            int count = findApexes(first, end);
            if (!lists.fitsCache()) {
                fetch(count);
            }
            for (int k = 0; k < count; k++) {
                addRow(apexes[k]);
            }
        }
    }

    private int bound(int vertex) {
        return pointed ? Integer.MAX_VALUE : vertex;
    }

    /** Lists the rows that lead two ways at least, and returns how many they are. */
    private int findApexes(int from, int to) {
        int count = 0;
        for (int u = from; u < to; u++) {
            int[] page = lists.page(u);
            int second = lists.start(u) + 1;
            if (second < page.length) {
                apexes[count] = u;
                count += ((second - lists.end(u)) & (page[second] - bound(u))) >>> 31;
            }
        }
        return count;
    }

    /** Touches the lists that those rows lead to. */
    private void fetch(int rows) {
        int count = 0;
        for (int k = 0; k < rows; k++) {
            int u = apexes[k];
            int[] page = lists.page(u);
            for (int at = lists.start(u) + 1, end = Math.min(lists.end(u), at + middles.length - count);
                    at < end;
                    at++) {
                middles[count] = page[at];
                count += (page[at] - bound(u)) >>> 31;
            }
        }
        fetched = lists.touchEnds(middles, 0, count);
    }

    private void addRow(int u) {
        int[] page = lists.page(u);
        int start = lists.start(u);
        int end = start;
        for (int last = lists.end(u), bound = bound(u); end < last && page[end] < bound; end++) {
            Bits.set(marks, page[end]);
        }
        if (corners.length <= end - start) {
            corners = new int[2 * (end - start)];
        }
        long found = 0;
        for (int at = pointed ? start : start + 1; at < end; at++) {
            found += addEdge(page[at]);
        }
        counts[u] += (double) found;
        for (int at = start; at < end; at++) {
            marks[page[at] >>> 6] = 0;
        }
    }

    /** Credits the triangles that go on from v to a marked vertex, and returns their number. */
    private int addEdge(int v) {
        int[] page = lists.page(v);
        int found = 0;
        for (int at = lists.start(v), end = lists.end(v), bound = bound(v); at < end && page[at] < bound; at++) {
            corners[found] = page[at];
            found += (int) (marks[page[at] >>> 6] >>> page[at]) & 1;
        }
        counts[v] += found;
        for (int k = 0; k < found; k++) {
            counts[corners[k]]++;
        }
        return found;
    }
}
