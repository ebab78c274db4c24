package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.internal.reader.VertexWeights;
import io.gridrcm.formats.internal.reader.VertexWeights.Lead;
import io.gridrcm.formats.internal.write.print.OutputBuffer;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the graph of a matrix, with the values as edge weights. A graph has no diagonal, and one weight an edge. */
final class MetisWriter implements EntryVisitor {
    private final Field field;
    private final @Nullable WeightedVertices vertices;
    private final OutputBuffer out;
    private int nextVertex; // the first that has no line yet
    private boolean lineIsEmpty;

    private MetisWriter(Field field, @Nullable WeightedVertices vertices, int firstVertex, OutputBuffer out) {
        this.field = field;
        this.vertices = vertices;
        this.nextVertex = firstVertex;
        this.out = out;
    }

    static void write(
            SortedEntries matrix,
            Symmetry symmetry,
            @Nullable WeightedVertices vertices,
            OutputStream stream,
            Consumer<String> warnings)
            throws IOException {
        int rows = matrix.shape().rows();
        Field field = matrix.shape().field();
        SortedEntries summed = Summed.of(matrix, 0, rows);
        // It has each edge from both its ends, and the diagonal.
        SortedEntries graph = symmetry == Symmetry.SYMMETRIC ? summed : new Undirected(summed);
        EdgeCount edges = new EdgeCount(field, rows);
        EntryVisitor.visitRows(graph, 0, rows, edges);
        String header = rows + " " + edges.ends / 2 + flags(vertices, field != Field.PATTERN);
        stream.write(header.getBytes(StandardCharsets.US_ASCII));
        new RowBlock(graph, 0, edges.degrees, edges.ends).print(stream, (from, to, out) -> {
            MetisWriter writer = new MetisWriter(field, vertices, from, out);
            EntryVisitor.visitRows(graph, from, to, writer);
            writer.beginLines(to);
        });
        stream.write('\n');
        if (edges.loops > 0) {
            warnings.accept("a METIS graph has no diagonal; entries left out: " + edges.loops);
        }
        if (vertices != null && vertices.weights().lead() == Lead.VERTEX_NUMBER) {
            warnings.accept("the first column counts the lines, so it was renumbered as Chaco's vertex numbers");
        }
        if (edges.unusualWeights) {
            warnings.accept("the edge weights were written exactly, but METIS itself takes only positive integers");
        }
    }

    /** Counts the edges, and checks their weights. */
    private static final class EdgeCount implements EntryVisitor {
        private final Field field;
        private final int[] degrees;
        private long ends;
        private int loops;
        private boolean unusualWeights;

        EdgeCount(Field field, int vertices) {
            this.field = field;
            degrees = new int[vertices];
        }

        @Override
        public void visit(int row, int column, long weight, long unused) {
            if (row == column) {
                loops++;
            } else {
                ends++;
                degrees[row]++;
                double real = field == Field.INTEGER ? (double) weight : EntryValues.real(field, weight);
                requireFit("an edge", real);
                unusualWeights |= !(real > 0 && real == (int) real);
            }
        }
    }

    /** METIS would read a larger weight as another number, and say nothing. */
    private static void requireFit(String owner, double weight) {
        if (Math.abs(weight) > Integer.MAX_VALUE) {
            throw new UnwritableException(owner + " weighs "
                    + (Math.abs(weight) < 0x1p53 && weight == Math.rint(weight)
                            ? Long.toString((long) weight)
                            : Double.toString(weight))
                    + ", and a METIS file holds at most " + Integer.MAX_VALUE);
        }
    }

    @Override
    public void visit(int row, int column, long weight, long unused) throws IOException {
        if (row != column) {
            beginLines(row + 1);
            separate();
            out.printInteger(column + 1L);
            if (field != Field.PATTERN) {
                EntryValues.print(field, weight, out);
            }
        }
    }

    /** Goes on until that many vertices have a line. */
    private void beginLines(int lines) throws IOException {
        for (; nextVertex < lines; nextVertex++) {
            out.print('\n');
            lineIsEmpty = true;
            if (vertices != null) {
                printVertex(vertices.weights(), vertices.permutation().oldOf(nextVertex));
            }
        }
    }

    private void separate() throws IOException {
        if (!lineIsEmpty) {
            out.print(' ');
        }
        lineIsEmpty = false;
    }

    private static String flags(@Nullable WeightedVertices vertices, boolean edgeWeights) {
        if (vertices == null) {
            return edgeWeights ? " 001" : "";
        }
        int constraints = vertices.weights().constraints();
        return (vertices.weights().lead() == Lead.NOTHING ? " 0" : " 1")
                + (constraints > 0 ? "1" : "0")
                + (edgeWeights ? "1" : "0")
                + (constraints > 1 ? " " + constraints : "");
    }

    private void printVertex(VertexWeights weights, int vertex) throws IOException {
        if (weights.lead() != Lead.NOTHING) {
            printNumber(weights.lead() == Lead.SIZE ? weights.size(vertex) : nextVertex + 1);
        }
        for (int constraint = 0; constraint < weights.constraints(); constraint++) {
            requireFit("a vertex", weights.weight(vertex, constraint));
            printNumber(weights.weight(vertex, constraint));
        }
    }

    /** METIS reads no exponents. */
    private void printNumber(double number) throws IOException {
        separate();
        if (number == Math.rint(number)) {
            out.printInteger((long) number);
        } else {
            out.printReal(number);
        }
    }
}
