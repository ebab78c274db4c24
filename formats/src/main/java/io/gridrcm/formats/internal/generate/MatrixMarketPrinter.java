package io.gridrcm.formats.internal.generate;

import io.gridrcm.formats.internal.write.print.OutputBuffer;
import io.gridrcm.graph.EntrySink;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** Prints a generated matrix as a symmetric Matrix Market file, in constant memory. */
public final class MatrixMarketPrinter {
    /** What follows the two indices on each line. */
    public enum Field {
        PATTERN,
        /** Values that make the matrix positive definite. */
        REAL
    }

    private final OutputBuffer out;
    private final Field field;
    private final int diagonal;
    private long printed;

    private MatrixMarketPrinter(OutputBuffer out, Field field, int diagonal) {
        this.out = out;
        this.field = field;
        this.diagonal = diagonal;
    }

    /**
     * Prints the matrix, and leaves the stream open.
     *
     * @param progress hears the share that is done, from 0 to 1
     */
    public static void print(GeneratedMatrix matrix, Field field, OutputStream stream, DoubleConsumer progress)
            throws IOException {
        long entries = matrix.storedEntries();
        OutputBuffer out = new OutputBuffer(stream);
        out.print("%%MatrixMarket matrix coordinate " + field.name().toLowerCase(Locale.ROOT) + " symmetric\n");
        out.print(matrix.rows() + " " + matrix.rows() + " " + entries + "\n");
        MatrixMarketPrinter printer = new MatrixMarketPrinter(out, field, matrix.dominantDiagonal());
        EntrySink sink = (rows, columns, count, symmetric) -> {
            printer.printLines(rows, columns, count);
            progress.accept((double) printer.printed / entries);
        };
        try {
            matrix.streamTo(sink, 1);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        out.drain();
    }

    private void printLines(int[] rows, int[] columns, int count) {
        try {
            for (int k = 0; k < count; k++) {
                out.printInteger(rows[k] + 1L);
                out.print(' ');
                out.printInteger(columns[k] + 1L);
                if (field == Field.REAL) {
                    out.print(' ');
                    out.printInteger(rows[k] == columns[k] ? diagonal : -1);
                }
                out.print('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        printed += count;
    }
}
