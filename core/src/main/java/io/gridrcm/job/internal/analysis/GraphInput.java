package io.gridrcm.job.internal.analysis;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.View;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.Count;
import io.gridrcm.sparse.internal.operation.CountDiagonal;
import io.gridrcm.sparse.internal.operation.DropDiagonal;
import io.gridrcm.sparse.internal.operation.DropSigns;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job's matrix as the graph that it {@linkplain Meaning means}, with one entry for each edge, or one each way if it
 * is undirected. A matrix is symmetric if what the job reads of it is: its pattern, or its weights too.
 */
public final class GraphInput {
    private final Operands operands;
    private final Header header;
    private final Direction asked;
    private boolean directed;
    private boolean integers;
    private boolean weighted;
    private @Nullable String weightColumn;
    private long entries; // off the diagonal

    /** What a job makes of loops, and of a list's parallel edges. */
    public enum Use {
        PATHS(false, Duplicates.MIN),
        CUTS(false, Duplicates.SUM),
        WALKS(true, Duplicates.SUM);

        private final boolean loops;
        private final Duplicates parallel;

        Use(boolean loops, Duplicates parallel) {
            this.loops = loops;
            this.parallel = parallel;
        }
    }

    public GraphInput(Operands operands, Direction asked) {
        this.operands = operands;
        this.header = operands.header(Operand.MATRIX);
        this.asked = asked;
    }

    int[] vertices(Parameter<String> parameter, Arguments arguments) throws IOException {
        List<String> names = arguments.all(parameter);
        int[] vertices = new int[names.size()];
        for (int k = 0; k < vertices.length; k++) {
            vertices[k] = operands.vertex(parameter.name(), names.get(k));
        }
        return vertices;
    }

    /** Without loops. */
    Matrix pattern() throws IOException {
        return load(Weights.UNIT, Use.PATHS);
    }

    /** Gives a pattern if every edge weighs 1. */
    public Matrix load(Weights weights, Use use) throws IOException {
        try (Scope scope = operands.space().scope()) {
            Matrix graph =
                    weights.of(header) == Weights.UNIT ? unweighted(use) : weighted(weights == Weights.ABS, use, scope);
            entries = graph.count() - (use.loops ? loopsOf(graph) : 0);
            return scope.export(graph);
        }
    }

    /** Once the graph is loaded. */
    boolean isDirected() {
        return directed;
    }

    /** Whether the files gave the loaded graph's weights as integers. */
    boolean hasIntegerWeights() {
        return integers;
    }

    /** Begins a summary, once the graph is loaded. */
    SummaryBuilder summary() {
        return new SummaryBuilder(operands, directed ? entries : entries / 2, directed, weighted, weightColumn);
    }

    private Matrix unweighted(Use use) throws IOException {
        Matrix a = operands.loadEdges(Operand.MATRIX, View.EDGES, Duplicates.SUM, use.loops);
        dropLoops(a, use);
        return settleDirection(a) ? a : a.symmetrised();
    }

    private Matrix weighted(boolean absolute, Use use, Scope scope) throws IOException {
        // A matrix's entry is a sum before it has a sign, but each edge of a list has a sign of its own.
        boolean listed = header.meaning() != Meaning.MATRIX;
        Duplicates duplicates = listed ? use.parallel : Duplicates.SUM;
        Matrix a = operands.loadEdges(
                Operand.MATRIX, View.EDGE_VALUES, listed && absolute ? Duplicates.KEEP : duplicates, use.loops);
        integers = a.field() == Field.INTEGER;
        dropLoops(a, use);
        if (absolute) {
            a = withoutSigns(a);
            a = listed ? Workspaces.access().merged(a, duplicates) : a;
            scope.keepOnly(a);
        }
        if (!settleDirection(a)) {
            a = use.parallel == Duplicates.SUM && listsEachEdgeOnce()
                    ? a.symmetrisedBySum()
                    : a.isSymmetric() ? a : a.symmetrised();
            scope.keepOnly(a);
        }
        a = checked(a, use);
        weightColumn = header.weightColumn();
        weighted = a.field() != Field.PATTERN || weightColumn != null;
        return a;
    }

    private static void dropLoops(Matrix loaded, Use use) {
        if (!use.loops) {
            Workspaces.access().changeInPlace(loaded, id -> new DropDiagonal(id, id));
        }
    }

    /** In place, unless the field changes. */
    private static Matrix withoutSigns(Matrix loaded) {
        if (loaded.field() != Field.REAL) {
            return loaded.apply(Operator.DISTANCE, 0);
        }
        Workspaces.access().changeInPlace(loaded, DropSigns::new);
        return loaded;
    }

    /** Returns whether the graph is directed. */
    private boolean settleDirection(Matrix a) {
        directed = asked == Direction.AS_THE_INPUT_SAYS
                ? header.meaning() == Meaning.ARCS || (header.meaning() == Meaning.MATRIX && !a.isSymmetric())
                : asked == Direction.DIRECTED;
        return directed;
    }

    /** If so, an entry's mirror image is a parallel edge. */
    private boolean listsEachEdgeOnce() {
        return (header.meaning() == Meaning.EDGES || header.meaning() == Meaning.ARCS)
                && header.symmetry() == Symmetry.GENERAL;
    }

    private Matrix checked(Matrix a, Use use) throws IOException {
        double least = a.reduce(Operator.MIN);
        double greatest = a.reduce(Operator.MAX);
        if (!(least >= 0 && greatest <= Double.MAX_VALUE)) {
            refuseFirstBadWeight(a, use);
        }
        return least >= 1 && greatest <= 1 ? a.as(Field.PATTERN) : a;
    }

    private void refuseFirstBadWeight(Matrix a, Use use) throws IOException {
        Vector lightest = a.reduceRows(Operator.MIN);
        Vector heaviest = a.reduceRows(Operator.MAX);
        for (int vertex : lightest.select(Operator.NOT_EQUAL, lightest).lowest(1)) {
            throw new RefusedException(edgeAt(vertex) + " has the weight NaN; mend it, or give --weights unit");
        }
        for (int vertex : lightest.select(Operator.LESS, 0).lowest(1)) {
            throw new RefusedException(edgeAt(vertex) + " has the negative weight "
                    + lightest.get(vertex).orElseThrow() + "; give --weights abs for the absolute values");
        }
        if (use != Use.PATHS) { // no path takes such an edge
            for (int vertex :
                    heaviest.select(Operator.GREATER, Double.MAX_VALUE).lowest(1)) {
                throw new RefusedException(edgeAt(vertex) + " has an infinite weight; mend it, or give --weights unit");
            }
        }
    }

    private static long loopsOf(Matrix a) {
        return Count.total(Workspaces.backendOf(a).ask(new CountDiagonal(Workspaces.idOf(a))));
    }

    private String edgeAt(int vertex) throws IOException {
        return "an edge at vertex " + operands.names(new int[] {vertex}).get(0);
    }
}
