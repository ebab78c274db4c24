package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.threads.internal.Team;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Each vertex's lowest connected vertex, by a forest that all threads link at once. A root only ever goes under a lower
 * vertex, so the roots are the answer whatever the order of the links.
 *
 * <p><b>Sampling:</b> two edges of each vertex reveal most of a giant component, whose other edges then need no look
 * (Sutton, Ben-Nun and Barak's Afforest). An edge that leaves it is seen from its other end.
 */
public final class UnionFind {
    private static final int FIRST_EDGES = 2;
    private static final int SAMPLES = 101;

    private final Adjacency graph;
    private final Team team;
    private final AtomicIntegerArray parent;

    private UnionFind(Adjacency graph, Team team) {
        this.graph = graph;
        this.team = team;
        parent = new AtomicIntegerArray(graph.lists());
    }

    /** The graph must be symmetric. */
    public static double[] lowestVertices(Adjacency graph, Team team) {
        return graph.lists() == 0 ? new double[0] : new UnionFind(graph, team).solve();
    }

    private double[] solve() {
        forEachVertex(v -> parent.setPlain(v, graph.length(v) == 0 ? v : Math.min(v, graph.page(v)[graph.start(v)])));
        forEachVertex(v -> parent.setOpaque(v, rootOf(v)));
        forEachVertex(v -> linkEdges(v, 0, FIRST_EDGES));
        forEachVertex(v -> parent.setOpaque(v, rootOf(v)));
        int giant = commonRoot();
        forEachVertex(v -> linkEdges(v, FIRST_EDGES, parent.getOpaque(v) == giant ? 0 : Integer.MAX_VALUE));
        double[] lowest = new double[graph.lists()];
        forEachVertex(v -> lowest[v] = rootOf(v));
        return lowest;
    }

    private void forEachVertex(IntConsumer step) {
        team.forSpans(graph.lists(), graph.entries() + graph.lists(), (from, to) -> {
            for (int v = from; v < to; v++) {
                step.accept(v);
            }
        });
    }

    private void linkEdges(int v, int from, int to) {
        int[] page = graph.page(v);
        int start = graph.start(v);
        for (int k = from, end = Math.min(to, graph.length(v)); k < end; k++) {
            link(v, page[start + k]);
        }
    }

    private void link(int u, int v) {
        int a = parent.getOpaque(u);
        int b = parent.getOpaque(v);
        while (a != b) {
            a = rootOf(a);
            b = rootOf(b);
            if (a != b && parent.compareAndSet(Math.max(a, b), Math.max(a, b), Math.min(a, b))) {
                return;
            }
        }
    }

    /** Halves the path on the way. A write can lose a race, but any ancestor is a right parent. */
    private int rootOf(int vertex) {
        int v = vertex;
        for (int up = parent.getOpaque(v); up != v; up = parent.getOpaque(v)) {
            int above = parent.getOpaque(up);
            if (above != up) {
                parent.setOpaque(v, above);
            }
            v = above;
        }
        return v;
    }

    /** The median of a few, which is the giant component's if that has most of the vertices with edges. */
    private int commonRoot() {
        int[] roots = IntStream.range(0, SAMPLES)
                .map(k -> (int) ((long) k * graph.lists() / SAMPLES))
                .filter(v -> graph.length(v) > 0)
                .map(this::rootOf)
                .sorted()
                .toArray();
        return roots.length == 0 ? 0 : roots[roots.length / 2];
    }
}
