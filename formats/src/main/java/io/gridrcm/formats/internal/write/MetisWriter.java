package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.formats.internal.values.VertexWeights;
import io.gridrcm.formats.internal.values.VertexWeights.Lead;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the graph of a matrix, with the values as edge weights. A graph has no diagonal, and one weight an edge. */
final class MetisWriter {
    private final RowBlock graph; // each edge from both its ends, and the diagonal
    private final Field field;
    private final @Nullable WeightedVertices vertices;
    private final OutputBuffer out;
    private long ends;
    private int loops;
    private boolean unusualWeights;
    private int linesBegun;
    private boolean lineIsEmpty;

    private MetisWriter(RowBlock graph, @Nullable WeightedVertices vertices, OutputStream stream) {
        this.graph = graph;
        this.field = graph.field();
        this.vertices = vertices;
        this.out = new OutputBuffer(stream);
    }

    static void write(
            SortedEntries matrix,
            Symmetry symmetry,
            @Nullable WeightedVertices vertices,
            OutputStream stream,
            Consumer<String> warnings)
            throws IOException {
        SortedEntries summed = new Summed(matrix);
        RowBlock graph = RowBlock.whole(symmetry == Symmetry.SYMMETRIC ? summed : new Undirected(summed));
        MetisWriter writer = new MetisWriter(graph, vertices, stream);
        graph.forEach((row, column, weight, unused) -> writer.survey(row, column, weight));
        writer.print();
        if (writer.loops > 0) {
            warnings.accept("a METIS graph has no diagonal; entries left out: " + writer.loops);
        }
        if (vertices != null && vertices.weights().lead() == Lead.VERTEX_NUMBER) {
            warnings.accept("the first column counts the lines, so it was renumbered as Chaco's vertex numbers");
        }
        if (writer.unusualWeights) {
            warnings.accept("the edge weights were written exactly, but METIS itself takes only positive integers");
        }
    }

    private void survey(int row, int column, long weight) {
        if (row == column) {
            loops++;
        } else {
            ends++;
            double real = field == Field.INTEGER ? (double) weight : Words.real(field, weight);
            requireFit("an edge", real);
            unusualWeights |= !(real > 0 && real == (int) real);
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

    private void print() throws IOException {
        out.print(graph.rows() + " " + ends / 2 + flags(field != Field.PATTERN));
        graph.forEach((row, column, weight, unused) -> {
            if (row != column) {
                beginLines(row + 1);
                separate();
                out.printInteger(column + 1L);
                Words.print(field, weight, 0, out);
            }
        });
        beginLines(graph.rows());
        out.print('\n');
        out.drain();
    }

    /** Goes on until that many vertices have a line. */
    private void beginLines(int lines) throws IOException {
        for (; linesBegun < lines; linesBegun++) {
            out.print('\n');
            lineIsEmpty = true;
            if (vertices != null) {
                printVertex(vertices.weights(), vertices.permutation().oldOf(linesBegun));
            }
        }
    }

    private void separate() throws IOException {
        if (!lineIsEmpty) {
            out.print(' ');
        }
        lineIsEmpty = false;
    }

    private String flags(boolean edgeWeights) {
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
            printNumber(weights.lead() == Lead.SIZE ? weights.size(vertex) : linesBegun + 1);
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
