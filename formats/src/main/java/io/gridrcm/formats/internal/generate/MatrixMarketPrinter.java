package io.gridrcm.formats.internal.generate;

import static java.nio.charset.StandardCharsets.US_ASCII;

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

    private static final int BUFFER_BYTES = 1 << 18;
    private static final int LONGEST_LINE = "2147483647 2147483647 2147483647\n".length();

    private final OutputStream out;
    private final byte[] diagonalEnding;
    private final byte[] offDiagonalEnding;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int length;
    private long printed;

    private MatrixMarketPrinter(OutputStream out, Field field, int diagonal) {
        this.out = out;
        diagonalEnding = lineEnding(field, diagonal);
        offDiagonalEnding = lineEnding(field, -1);
    }

    /**
     * Prints the matrix, and leaves the stream open.
     *
     * @param progress hears the share that is done, from 0 to 1
     */
    public static void print(GeneratedMatrix matrix, Field field, OutputStream out, DoubleConsumer progress)
            throws IOException {
        long entries = matrix.storedEntries();
        String header = "%%MatrixMarket matrix coordinate " + field.name().toLowerCase(Locale.ROOT) + " symmetric\n"
                + matrix.rows() + " " + matrix.rows() + " " + entries + "\n";
        out.write(header.getBytes(US_ASCII));
        MatrixMarketPrinter printer = new MatrixMarketPrinter(out, field, matrix.dominantDiagonal());
        EntrySink sink = (rows, columns, count, symmetric) -> {
            printer.printLines(rows, columns, count);
            progress.accept((double) printer.printed / entries);
        };
        try {
            matrix.streamTo(sink, 1);
            printer.drain();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static byte[] lineEnding(Field field, int value) {
        return (field == Field.PATTERN ? "\n" : " " + value + "\n").getBytes(US_ASCII);
    }

    private void printLines(int[] rows, int[] columns, int count) {
        for (int k = 0; k < count; k++) {
            if (length > BUFFER_BYTES - LONGEST_LINE) {
                drain();
            }
            int at = putDecimal(rows[k] + 1, length);
            buffer[at++] = ' ';
            at = putDecimal(columns[k] + 1, at);
            for (byte b : rows[k] == columns[k] ? diagonalEnding : offDiagonalEnding) {
                buffer[at++] = b;
            }
            length = at;
        }
        printed += count;
    }

    /** Returns the position after the last digit. */
    private int putDecimal(int number, int start) {
        int end = start + 1;
        for (long power = 10; power <= number; power *= 10) {
            end++;
        }
        int rest = number;
        for (int at = end - 1; at >= start; at--) {
            buffer[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        return end;
    }

    private void drain() {
        try {
            out.write(buffer, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        length = 0;
    }
}
