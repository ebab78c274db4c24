package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.OutputBuffer;
import io.gridrcm.formats.internal.values.Storage.Field;
import io.gridrcm.formats.internal.values.Storage.Symmetry;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Writes the graph of a matrix, with the values as edge weights. A graph has no diagonal, and one weight an edge. */
final class MetisWriter {
    private final SortedRows matrix;
    private final Values values;
    private int loops;
    private boolean unusualWeights;

    private MetisWriter(SortedRows matrix) {
        this.matrix = matrix;
        this.values = matrix.values();
    }

    static void write(SortedRows matrix, OutputStream stream, Consumer<String> warnings) throws IOException {
        if (matrix.values().field() == Field.COMPLEX) {
            throw new UnwritableException("a METIS graph cannot hold complex values");
        }
        matrix.addUpDuplicates();
        MetisWriter writer = new MetisWriter(matrix);
        print(new SortedRows(matrix.rows(), writer.edges(), Symmetry.GENERAL, false), new OutputBuffer(stream));
        if (writer.loops > 0) {
            warnings.accept("a METIS graph has no diagonal; entries left out: " + writer.loops);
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
        boolean equal = values.field() == Field.INTEGER
                ? values.integer(entry) == values.integer(mirror)
                : Double.compare(values.real(entry), values.real(mirror)) == 0;
        if (!equal) {
            throw new UnwritableException("a METIS edge has one weight, but an entry and its mirror image are "
                    + text(entry) + " and " + text(mirror));
        }
    }

    private String text(int entry) {
        return values.field() == Field.INTEGER
                ? Long.toString(values.integer(entry))
                : Double.toString(values.real(entry));
    }

    private static void print(SortedRows graph, OutputBuffer out) throws IOException {
        boolean weighted = graph.values().field() != Field.PATTERN;
        out.print(graph.rows() + " " + graph.size() / 2 + (weighted ? " 001\n" : "\n"));
        for (int row = 0; row < graph.rows(); row++) {
            for (int slot = graph.start(row); slot < graph.start(row + 1); slot++) {
                if (slot > graph.start(row)) {
                    out.print(' ');
                }
                out.printInteger(graph.column(slot) + 1L);
                graph.values().print(graph.entry(slot), out);
            }
            out.print('\n');
        }
        out.drain();
    }
}
