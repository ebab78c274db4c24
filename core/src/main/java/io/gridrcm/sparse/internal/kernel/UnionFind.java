package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.threads.internal.Team;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Each vertex's lowest connected vertex, by a forest that all threads link at once. A root only ever goes under a lower
 * vertex, so the roots are the answer whatever the order of the links. A stale parent is still an ancestor, so only a
 * link needs to be atomic.
 *
 * <p><b>Sampling:</b> two edges of each vertex reveal most of a giant component, whose other edges then need no look
 * (Sutton, Ben-Nun and Barak's Afforest). An edge that leaves it is seen from its other end.
 */
public final class UnionFind {
    private static final VarHandle PARENT = MethodHandles.arrayElementVarHandle(int[].class);
    private static final int SAMPLES = 101;

    private final Adjacency graph;
    private final int[] parent;

    private UnionFind(Adjacency graph) {
        this.graph = graph;
        parent = new int[graph.lists()];
    }

    /** The graph must be symmetric. */
    public static int[] lowestVertices(Adjacency graph, Team team) {
        int n = graph.lists();
        long work = 4L * n;
        UnionFind forest = new UnionFind(graph);
        int[] second = new int[n];
        team.forSpans(n, work, (from, to) -> forest.begin(from, to, second));
        team.forSpans(n, work, forest::flatten);
        team.forSpans(n, work, (from, to) -> forest.linkEach(from, to, second));
        team.forSpans(n, work, forest::flatten);
        int giant = forest.commonRoot();
        team.forSpans(n, work + graph.entries(), (from, to) -> forest.linkOutside(giant, from, to));
        team.forSpans(n, work, forest::flatten);
        return forest.parent;
    }

    /** Hangs each vertex under its first neighbour if that is lower, and notes another. */
    private void begin(int from, int to, int[] second) {
        for (int v = from; v < to; v++) {
            int start = graph.start(v);
            int end = graph.end(v);
            int[] page = graph.page(v);
            parent[v] = start < end ? Math.min(v, page[start]) : v;
            second[v] = start < end ? page[Math.min(start + 1, end - 1)] : v;
        }
    }

    /** Points each vertex at its root. Parents are lower, so most are done already. */
    private void flatten(int from, int to) {
        int[] up = parent;
        for (int v = from; v < to; v++) {
            int root = up[up[v]];
            while (up[root] != root) {
                root = up[root];
            }
            up[v] = root;
        }
    }

    private void linkEach(int from, int to, int[] other) {
        for (int v = from; v < to; v++) {
            link(v, other[v]);
        }
    }

    private void linkOutside(int giant, int from, int to) {
        for (int v = from; v < to; v++) {
            if (parent[v] != giant) {
                int[] page = graph.page(v);
                for (int at = graph.start(v), end = graph.end(v); at < end; at++) {
                    link(v, page[at]);
                }
            }
        }
    }

    private void link(int u, int v) {
        int a = parent[parent[u]];
        int b = parent[parent[v]];
        while (a != b) {
            a = rootOf(a);
            b = rootOf(b);
            int high = Math.max(a, b);
            b = Math.min(a, b);
            a = high == b ? b : (int) PARENT.compareAndExchange(parent, high, high, b);
            if (a == high) {
                return;
            }
        }
    }

    /** Halves the path on the way. A write can lose a race, but any ancestor is a right parent. */
    private int rootOf(int vertex) {
        int v = vertex;
        for (int up = parent[v]; up != v; up = parent[v]) {
            int above = parent[up];
            if (above != up) {
                parent[v] = above;
            }
            v = above;
        }
        return v;
    }

    /** The median of a few, which is the giant component's if that has most of the vertices with edges. */
    private int commonRoot() {
        int[] roots = new int[SAMPLES];
        int found = 0;
        for (int k = 0; k < SAMPLES && parent.length > 0; k++) {
            int v = (int) ((long) k * parent.length / SAMPLES);
            roots[found] = parent[v];
            found += Integer.signum(graph.length(v));
        }
        Arrays.sort(roots, 0, found);
        return roots[found / 2];
    }
}
