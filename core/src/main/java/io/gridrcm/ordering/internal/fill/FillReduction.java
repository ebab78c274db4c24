package io.gridrcm.ordering.internal.fill;

import io.gridrcm.analysis.WeakComponents;
import io.gridrcm.cut.internal.LargeGraph;
import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.internal.GraphShare;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.ordering.internal.OrderingProgram;
import io.gridrcm.ordering.internal.degree.MinimumDegree;
import io.gridrcm.ordering.internal.degree.Score;
import io.gridrcm.ordering.internal.dissection.LeastFill;
import io.gridrcm.ordering.internal.dissection.NestedDissection;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.ThreadedBackend;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.kernel.UnionFind;
import io.gridrcm.threads.internal.Team;
import java.util.stream.IntStream;

/** The programs that aim at a small Cholesky factor. They make no sweeps, and so count the components apart. */
public abstract class FillReduction implements OrderingProgram {
    /** Leaves a quotient graph its elbow room within one array. */
    private static final long MOST_ENTRIES = 1_500_000_000;

    private static final long DEGREE_BYTES_PER_ENTRY = 12;
    private static final long DISSECTION_BYTES_PER_ENTRY = 40;
    private static final long BYTES_PER_VERTEX = 100;

    private final long bytesPerEntry;

    FillReduction(long bytesPerEntry) {
        this.bytesPerEntry = bytesPerEntry;
    }

    abstract Permutation permutation(Graph graph, Team team);

    FillReduction withEffort(int effort) {
        return this;
    }

    @Override
    public final Found order(Graph graph, Options options, Team team) {
        team.checkpoint();
        Found found = withEffort(options.dissectionEffort()).counted(graph, team);
        options.progress().labelled(0, graph.vertices());
        return found;
    }

    @Override
    public final long extraBytes(long rows, long entries, Options options) {
        return BYTES_PER_VERTEX * rows + bytesPerEntry * entries;
    }

    Found counted(Graph graph, Team team) {
        return new Found(permutation(graph, team), components(graph, team), 0);
    }

    private static int components(Graph graph, Team team) {
        int[] lowest = UnionFind.lowestVertices(Graphs.adjacencyOf(graph), team);
        return (int)
                IntStream.range(0, lowest.length).filter(v -> lowest[v] == v).count();
    }

    private static Adjacency listsOf(Graph graph) {
        if (2 * graph.edges() > MOST_ENTRIES) {
            throw new RefusedException("amd and fill take at most " + MOST_ENTRIES / 2 + " edges, and the graph has "
                    + graph.edges() + "; nd has no such limit");
        }
        return Graphs.adjacencyOf(graph);
    }

    /** Approximate minimum degree. */
    public static final class ByDegree extends FillReduction {
        private static final int WORK_PER_EDGE = 16;

        public ByDegree() {
            super(DEGREE_BYTES_PER_ENTRY);
        }

        @Override
        Permutation permutation(Graph graph, Team team) {
            return Permutation.wrapOldOfNew(
                    MinimumDegree.oldOfNew(listsOf(graph), graph.vertices(), Score.DEGREE, team::checkpoint));
        }

        /** It has work for one thread only, so another counts the components meanwhile. */
        @Override
        Found counted(Graph graph, Team team) {
            Permutation[] found = new Permutation[1];
            int[] count = new int[1];
            team.forEach(2, graph.edges() * WORK_PER_EDGE, task -> {
                if (task == 0) {
                    found[0] = permutation(graph, team);
                } else {
                    count[0] = components(graph, Team.of(1));
                }
            });
            return new Found(found[0], count[0], 0);
        }
    }

    /** Nested dissection, which is a program over the algebra. */
    public static final class ByDissection extends FillReduction {
        /** The coarser graphs or the halves that are being built. */
        private static final int ALGEBRA_BYTES_PER_ENTRY = 24;

        private final NestedDissection dissection;

        public ByDissection() {
            this(Options.DEFAULT_EFFORT);
        }

        private ByDissection(int effort) {
            super(DISSECTION_BYTES_PER_ENTRY);
            dissection = new NestedDissection(effort, LargeGraph.ONE_CELL);
        }

        @Override
        ByDissection withEffort(int effort) {
            return new ByDissection(effort);
        }

        @Override
        Permutation permutation(Graph graph, Team team) {
            try (Workspace space = Workspaces.access().over(new ThreadedBackend(team, ThreadedBackend.usableHeap()))) {
                int[] newOfOld = new int[graph.vertices()];
                dissection
                        .places(space.matrix(graph))
                        .forEach(0, newOfOld.length, (vertex, column, position) -> newOfOld[vertex] = (int) position);
                return Permutation.wrapNewOfOld(newOfOld);
            }
        }

        /** Two orders are weighed by their factors, which one cell counts. */
        @Override
        public boolean needsOneCell(Options options) {
            return options.keepBetter();
        }

        @Override
        public MatrixOrder orderOnGrid(Matrix graph, Options options) {
            options.progress().labelled(0, 0);
            try (Scope scope = graph.workspace().scope()) {
                long components = WeakComponents.lowestVertices(graph)
                        .select(Operator.EQUAL, graph.workspace().indices(graph.rows()))
                        .count();
                scope.keepOnly();
                Vector newOfOld =
                        withEffort(options.dissectionEffort()).dissection.places(graph);
                options.progress().labelled(0, newOfOld.count());
                return new MatrixOrder(scope.export(newOfOld), (int) components, 0);
            }
        }

        /** Any cell may be handed a subgraph of the largest size that one cell dissects. */
        @Override
        public double bytesPerCell(GraphShare share, Options options) {
            double gathered = Math.min(1, (double) LargeGraph.ONE_CELL / (share.entries() + share.rows() + 1));
            return share.heldBytes()
                    + BYTES_PER_VERTEX * share.verticesPerCell()
                    + Math.max(
                            ALGEBRA_BYTES_PER_ENTRY * share.entriesPerCell(),
                            Integer.BYTES * share.entriesPerCell()
                                    + gathered * extraBytes(share.rows(), share.entries(), options));
        }
    }

    /** The best of several orders and their mixtures. */
    public static final class ByTrials extends FillReduction {
        private final ByDissection dissection = new ByDissection();

        public ByTrials() {
            super(DISSECTION_BYTES_PER_ENTRY);
        }

        /** A larger graph's dissection is not the one that {@link LeastFill} has tried, so it competes here. */
        @Override
        Permutation permutation(Graph graph, Team team) {
            Permutation least =
                    Permutation.wrapOldOfNew(LeastFill.oldOfNew(WeightedGraph.copyOf(listsOf(graph)), team));
            if (2 * graph.edges() + graph.vertices() <= LargeGraph.ONE_CELL) {
                return least;
            }
            Permutation dissected = dissection.permutation(graph, team);
            return Cholesky.of(graph, dissected).isCheaperThan(Cholesky.of(graph, least)) ? dissected : least;
        }

        @Override
        public double bytesPerCell(GraphShare share, Options options) {
            return Math.max(super.bytesPerCell(share, options), dissection.bytesPerCell(share, options));
        }
    }
}
