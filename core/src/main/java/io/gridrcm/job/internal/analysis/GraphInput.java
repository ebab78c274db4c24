package io.gridrcm.job.internal.analysis;

import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.RefusedException;
import java.io.IOException;
import java.util.List;

/** A job's matrix as a graph: without loops, and unless it is directed, with each edge both ways. */
final class GraphInput {
    private final Operands operands;
    private final boolean directed;
    private long edges;

    GraphInput(Operands operands, boolean directed) {
        this.operands = operands;
        this.directed = directed;
    }

    int[] vertices(Parameter<String> parameter, Arguments arguments) throws IOException {
        List<String> names = arguments.all(parameter);
        int[] vertices = new int[names.size()];
        for (int k = 0; k < vertices.length; k++) {
            vertices[k] = operands.vertex(parameter.name(), names.get(k));
        }
        return vertices;
    }

    Matrix pattern() throws IOException {
        try (Scope scope = operands.space().scope()) {
            Matrix graph =
                    scope.export(oriented(operands.pattern(Operand.MATRIX).withoutDiagonal()));
            edges = graph.count();
            return graph;
        }
    }

    /** Parallel edges stay, since a shortest path finds the lightest by itself. */
    Matrix weighted(Weights weights) throws IOException {
        if (weights == Weights.UNIT) {
            return pattern();
        }
        try (Scope scope = operands.space().scope()) {
            Matrix a = operands.matrix(Operand.MATRIX, Duplicates.KEEP).withoutDiagonal();
            scope.keepOnly(a);
            a = weights == Weights.ABS ? a.apply(Operator.DISTANCE, 0) : a;
            scope.keepOnly(a);
            requireLengths(a);
            Matrix graph = scope.export(oriented(a));
            scope.keepOnly();
            Vector same = operands.space().indices(graph.rows());
            edges = graph.as(Field.PATTERN)
                    .relabel(same, same, graph.rows(), graph.rows())
                    .count();
            return graph;
        }
    }

    /** Begins a summary, once the graph is loaded. */
    SummaryBuilder summary() {
        return new SummaryBuilder(operands, directed ? edges : edges / 2);
    }

    private Matrix oriented(Matrix a) {
        return directed ? a : a.symmetrised();
    }

    private void requireLengths(Matrix a) throws IOException {
        Vector lightest = a.reduceRows(Operator.MIN);
        for (int vertex : lightest.select(Operator.NOT_EQUAL, lightest).lowest(1)) {
            throw new RefusedException(edgeAt(vertex) + " has the weight NaN; mend it, or give --weights unit");
        }
        for (int vertex : lightest.select(Operator.LESS, 0).lowest(1)) {
            throw new RefusedException(edgeAt(vertex) + " has the negative weight "
                    + lightest.get(vertex).orElseThrow() + "; give --weights abs for the absolute values");
        }
    }

    private String edgeAt(int vertex) throws IOException {
        return "an edge at vertex " + operands.names(new int[] {vertex}).get(0);
    }
}
