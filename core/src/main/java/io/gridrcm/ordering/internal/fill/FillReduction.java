package io.gridrcm.ordering.internal.fill;

import io.gridrcm.cut.internal.LargeGraph;
import io.gridrcm.cut.internal.NestedDissection;
import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.cut.internal.dissection.LeastFill;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.internal.degree.MinimumDegree;
import io.gridrcm.ordering.internal.degree.Score;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.RefusedException;
import io.gridrcm.sparse.internal.ThreadedBackend;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.kernel.UnionFind;
import io.gridrcm.threads.internal.Team;
import io.gridrcm.threads.internal.Threads;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Orders a graph that lies whole in this process by a method that {@linkplain Method#reducesFill reduces fill}. */
public final class FillReduction {
    /** Leaves a quotient graph its elbow room within one array. */
    private static final long MOST_ENTRIES = 1_500_000_000;

    private static final long DEGREE_BYTES_PER_ENTRY = 12;
    private static final long DISSECTION_BYTES_PER_ENTRY = 40;
    private static final long BYTES_PER_VERTEX = 100;

    private final Graph graph;
    private final Adjacency lists;
    private final Team team;

    /** An order, and the number of the graph's components. */
    public record Found(Permutation permutation, int components) {}

    public FillReduction(Graph graph, Team team) {
        this.graph = graph;
        this.lists = Graphs.adjacencyOf(graph);
        this.team = team;
    }

    /** About how much heap the method takes, beyond the graph. */
    public static long bytesToOrder(Method method, long rows, long entries) {
        return BYTES_PER_VERTEX * rows
                + (method == Method.AMD ? DEGREE_BYTES_PER_ENTRY : DISSECTION_BYTES_PER_ENTRY) * entries;
    }

    public Found order(Method method) {
        team.checkpoint();
        return switch (method) {
            case AMD -> team.threads() > 1 ? besideTheCount() : counted(minimumDegree());
            case ND -> counted(dissection());
            case FILL -> counted(leastFill());
            default -> throw new IllegalArgumentException(method + " does not reduce fill");
        };
    }

    private Found counted(Permutation permutation) {
        return new Found(permutation, components(team));
    }

    /** Minimum degree has work for one thread only, so another counts the components meanwhile. */
    private Found besideTheCount() {
        Team alone = new Team(1, team.grain(), () -> {});
        CompletableFuture<Integer> count = CompletableFuture.supplyAsync(() -> components(alone), Threads::start);
        try {
            return new Found(minimumDegree(), count.join());
        } finally {
            count.exceptionally(failure -> 0).join(); // no work outlives a cancelled call
        }
    }

    private int components(Team counters) {
        double[] lowest = UnionFind.lowestVertices(lists, counters);
        return (int)
                IntStream.range(0, lowest.length).filter(v -> lowest[v] == v).count();
    }

    private Permutation minimumDegree() {
        WeightedGraph flat = flatCopy();
        return Permutation.wrapOldOfNew(
                MinimumDegree.oldOfNew(flat.start, flat.neighbours, flat.vertices(), Score.DEGREE, team::checkpoint));
    }

    private Permutation dissection() {
        try (Workspace space = Workspaces.access().over(new ThreadedBackend(team, ThreadedBackend.usableHeap()))) {
            int[] newOfOld = new int[graph.vertices()];
            NestedDissection.newOfOld(space.matrix(graph))
                    .forEach(0, newOfOld.length, (vertex, column, position) -> newOfOld[vertex] = (int) position);
            return Permutation.wrapNewOfOld(newOfOld);
        }
    }

    /** A larger graph's dissection is not the one that {@link LeastFill} has tried, so it competes here. */
    private Permutation leastFill() {
        Permutation least = Permutation.wrapOldOfNew(LeastFill.oldOfNew(flatCopy(), team));
        if (lists.entries() + lists.lists() <= LargeGraph.ONE_CELL) {
            return least;
        }
        Permutation dissected = dissection();
        return Cholesky.of(graph, dissected).isCheaperThan(Cholesky.of(graph, least)) ? dissected : least;
    }

    private WeightedGraph flatCopy() {
        if (lists.entries() > MOST_ENTRIES) {
            throw new RefusedException("amd and fill take at most " + MOST_ENTRIES / 2 + " edges, and the graph has "
                    + graph.edges() + "; nd has no such limit");
        }
        return WeightedGraph.copyOf(lists);
    }
}
