package io.gridrcm.cli.internal.engine;

import io.gridrcm.analysis.WeakComponents;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Weighted;
import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.job.internal.partition.Parts;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Ordering;
import io.gridrcm.ordering.Reorder;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.EntryBuffer;
import java.io.IOException;

/**
 * Orders a graph part by part. Without its cut edges, the graph is its parts side by side, so one ordering of that
 * serves them all, and a stable sort by part brings each together.
 */
final class PartedOrdering {
    private PartedOrdering() {}

    /** Partitions the file's graph as the kind {@code partition} does, and so under the file's weights. */
    static LocalOrdering order(FileOperands file, Graph graph, Parts parts, Options options) throws IOException {
        int[] partOf = new int[graph.vertices()];
        Division division;
        int components;
        try (Workspace space = Workspace.onThreads(options.threads())) {
            Matrix pattern = space.matrix(graph);
            Operands operands = file.in(space, options.threads());
            Parts.Found found = parts.of(
                    parts.weightedGraph(operands).orElse(pattern), operands.weights(Operand.MATRIX, Weighted.VERTICES));
            found.partOf().forEach(0, partOf.length, (vertex, column, part) -> partOf[vertex] = (int) part);
            division = found.division();
            components = (int) WeakComponents.lowestVertices(pattern)
                    .select(Operator.EQUAL, space.indices(partOf.length))
                    .count();
        }
        Ordering inside = Reorder.order(Graph.from(new UncutEdges(graph, partOf), options.threads()), options);
        int[] next = division.bounds();
        int[] oldOfNew = new int[partOf.length];
        for (int vertex : inside.permutation().oldOfNew()) {
            oldOfNew[next[partOf[vertex]]++] = vertex;
        }
        return new LocalOrdering(Permutation.wrapOldOfNew(oldOfNew), components, inside.pseudoDiameter(), division);
    }

    private static final class UncutEdges implements EntrySource {
        private final Graph graph;
        private final int[] partOf;

        UncutEdges(Graph graph, int[] partOf) {
            this.graph = graph;
            this.partOf = partOf;
        }

        @Override
        public int rows() {
            return graph.vertices();
        }

        @Override
        public long expectedEntries() {
            return 2 * graph.edges();
        }

        @Override
        public void streamTo(EntrySink sink, int threads) throws IOException {
            EntryBuffer buffer = new EntryBuffer(
                    Field.PATTERN, (rows, columns, words, count) -> sink.accept(rows, columns, count, true));
            for (int vertex = 0; vertex < partOf.length; vertex++) {
                for (int neighbour : graph.neighbours(vertex)) {
                    if (neighbour < vertex && partOf[neighbour] == partOf[vertex]) {
                        buffer.add(vertex, neighbour, 0, 0);
                    }
                }
            }
            buffer.flush();
        }
    }
}
