package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.internal.write.print.OutputBuffer;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import java.io.IOException;

/** Exact arithmetic and text for values that are held as in a {@link MatrixSink}. */
final class EntryValues {
    private EntryValues() {}

    /** Adds one word of two values. Only a sum of reals is rounded. */
    static long sum(Field field, long a, long b) {
        if (field != Field.INTEGER) {
            return Double.doubleToRawLongBits(Double.longBitsToDouble(a) + Double.longBitsToDouble(b));
        }
        try {
            return Math.addExact(a, b);
        } catch (ArithmeticException e) {
            throw new UnwritableException("the duplicates " + a + " and " + b + " add up to more than 64 bits hold");
        }
    }

    /** The value, or its real part. A pattern's entry stands for 1. */
    static double real(Field field, long first) {
        return switch (field) {
            case PATTERN -> 1;
            case INTEGER -> exactly(first);
            case REAL, COMPLEX -> Double.longBitsToDouble(first);
        };
    }

    static double exactly(long integer) {
        double real = (double) integer;
        // The cast back saturates, which would hide that the largest long was rounded up.
        if ((long) real != integer || integer == Long.MAX_VALUE) {
            throw new UnwritableException("the values must be doubles, and no double equals the integer " + integer);
        }
        return real;
    }

    /** Prints one word of a value, after a space. */
    static void print(Field field, long word, OutputBuffer out) throws IOException {
        out.print(' ');
        if (field == Field.INTEGER) {
            out.printInteger(word);
        } else {
            out.printReal(Double.longBitsToDouble(word));
        }
    }
}
