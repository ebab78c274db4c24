package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.formats.internal.values.VertexWeights;
import io.gridrcm.formats.internal.values.VertexWeights.Lead;
import io.gridrcm.graph.Permutation;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the graph of a matrix, with the values as edge weights. A graph has no diagonal, and one weight an edge. */
final class MetisWriter {
    private final SortedRows matrix;
    private final Values values;
    private final @Nullable VertexWeights vertices; // in the order of the input
    private final Permutation permutation;
    private int loops;
    private boolean unusualWeights;

    private MetisWriter(SortedRows matrix, @Nullable VertexWeights vertices, Permutation permutation) {
        this.vertices = vertices;
        this.permutation = permutation;
        this.matrix = matrix;
        this.values = matrix.values();
    }

    static void write(
            SortedRows matrix,
            @Nullable VertexWeights vertices,
            Permutation permutation,
            OutputStream stream,
            Consumer<String> warnings)
            throws IOException {
        if (matrix.values().field() == Field.COMPLEX) {
            throw new UnwritableException("a METIS graph cannot hold complex values");
        }
        matrix.addUpDuplicates();
        MetisWriter writer = new MetisWriter(matrix, vertices, permutation);
        writer.print(new SortedRows(matrix.rows(), writer.edges(), Symmetry.GENERAL, false), new OutputBuffer(stream));
        if (writer.loops > 0) {
            warnings.accept("a METIS graph has no diagonal; entries left out: " + writer.loops);
        }
        if (vertices != null && vertices.lead() == Lead.VERTEX_NUMBER) {
            warnings.accept("the first column counts the lines, so it was renumbered as Chaco's vertex numbers");
        }
        if (writer.unusualWeights) {
            warnings.accept("the edge weights were written exactly, but METIS itself takes only positive integers");
        }
    }

    /** Each edge from both its ends. An entry without a mirror image gives its weight to both. */
    private Triplets edges() {
        Triplets edges = new Triplets(matrix.size());
        for (int row = 0; row < matrix.rows(); row++) {
            for (int slot = matrix.start(row); slot < matrix.start(row + 1); slot++) {
                int column = matrix.column(slot);
                int entry = matrix.entry(slot);
                if (column == row) {
                    loops++;
                    continue;
                }
                unusualWeights |= !isPositiveInteger(entry);
                values.copyTo(edges, row, column, entry);
                int mirror = matrix.find(/* row= */ column, /* column= */ row);
                if (mirror < 0) {
                    values.copyTo(edges, column, row, entry);
                } else {
                    requireEqual(entry, matrix.entry(mirror));
                }
            }
        }
        return edges;
    }

    private boolean isPositiveInteger(int entry) {
        if (values.field() == Field.INTEGER) {
            return values.integer(entry) > 0;
        }
        double weight = values.real(entry);
        return weight > 0 && weight == (int) weight;
    }

    private void requireEqual(int entry, int mirror) {
        if (!values.areMirrored(entry, mirror, Symmetry.SYMMETRIC)) {
            throw new UnwritableException("a METIS edge has one weight, but an entry and its mirror image are "
                    + values.text(entry) + " and " + values.text(mirror));
        }
    }

    private void print(SortedRows graph, OutputBuffer out) throws IOException {
        out.print(graph.rows() + " " + graph.size() / 2 + flags(graph.values().field() != Field.PATTERN) + "\n");
        for (int row = 0; row < graph.rows(); row++) {
            if (vertices != null) {
                printVertex(vertices, row, out);
            }
            for (int slot = graph.start(row); slot < graph.start(row + 1); slot++) {
                if (vertices != null || slot > graph.start(row)) {
                    out.print(' ');
                }
                out.printInteger(graph.column(slot) + 1L);
                graph.values().print(graph.entry(slot), out);
            }
            out.print('\n');
        }
        out.drain();
    }

    private String flags(boolean edgeWeights) {
        if (vertices == null) {
            return edgeWeights ? " 001" : "";
        }
        int constraints = vertices.constraints();
        return (vertices.lead() == Lead.NOTHING ? " 0" : " 1")
                + (constraints > 0 ? "1" : "0")
                + (edgeWeights ? "1" : "0")
                + (constraints > 1 ? " " + constraints : "");
    }

    private void printVertex(VertexWeights weights, int row, OutputBuffer out) throws IOException {
        int vertex = permutation.oldOf(row);
        boolean led = weights.lead() != Lead.NOTHING;
        if (led) {
            printNumber(weights.lead() == Lead.SIZE ? weights.size(vertex) : row + 1, out);
        }
        for (int constraint = 0; constraint < weights.constraints(); constraint++) {
            if (led || constraint > 0) {
                out.print(' ');
            }
            printNumber(weights.weight(vertex, constraint), out);
        }
    }

    /** METIS reads no exponents. */
    private static void printNumber(double number, OutputBuffer out) throws IOException {
        if (number == Math.rint(number)) {
            out.printInteger((long) number);
        } else {
            out.printReal(number);
        }
    }
}
