package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.values.ValueSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.EntryBuffer;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.util.Arrays;

/**
 * The values of a matrix's entries, in the narrowest field that holds them all. A value of a wider field widens the
 * others, and an entry of a pattern stands for 1. Nothing is rounded, except for a sum of reals.
 */
final class Values {
    private Field field = Field.PATTERN;
    private int capacity;
    private long[] words = new long[0]; // integers, or the bits of real parts; empty for a pattern
    private double[] imaginary = new double[0]; // empty unless complex

    Field field() {
        return field;
    }

    void reserve(int capacity) {
        this.capacity = capacity;
        if (field != Field.PATTERN) {
            words = Arrays.copyOf(words, capacity);
        }
        if (field == Field.COMPLEX) {
            imaginary = Arrays.copyOf(imaginary, capacity);
        }
    }

    void widenTo(Field wider) {
        if (wider.compareTo(field) <= 0) {
            return;
        }
        if (field == Field.PATTERN) {
            words = new long[capacity];
            Arrays.fill(words, 1);
            field = Field.INTEGER;
        }
        if (field == Field.INTEGER && wider != Field.INTEGER) {
            Arrays.setAll(words, entry -> Double.doubleToRawLongBits(Words.exactly(words[entry])));
        }
        if (wider == Field.COMPLEX) {
            imaginary = new double[capacity];
        }
        field = wider;
    }

    /** Sets an entry that has had no value yet, as do the other setters. */
    void setOne(int entry) {
        if (field != Field.PATTERN) {
            setInteger(entry, 1);
        }
    }

    void setInteger(int entry, long value) {
        widenTo(Field.INTEGER);
        words[entry] = field == Field.INTEGER ? value : Double.doubleToRawLongBits(Words.exactly(value));
    }

    void setReal(int entry, double value) {
        widenTo(Field.REAL);
        words[entry] = Double.doubleToRawLongBits(value);
    }

    void setComplex(int entry, double real, double imaginaryPart) {
        widenTo(Field.COMPLEX);
        setReal(entry, real);
        imaginary[entry] = imaginaryPart;
    }

    /** The value, or its real part. */
    double real(int entry) {
        return switch (field) {
            case PATTERN -> 1;
            case INTEGER -> Words.exactly(words[entry]);
            case REAL, COMPLEX -> Double.longBitsToDouble(words[entry]);
        };
    }

    double imaginary(int entry) {
        return field == Field.COMPLEX ? imaginary[entry] : 0;
    }

    boolean isZero(int entry) {
        return field == Field.INTEGER ? words[entry] == 0 : real(entry) == 0 && imaginary(entry) == 0;
    }

    /** Gives the sink that entry's value at another place. */
    void copyTo(ValueSink sink, int row, int column, int entry) {
        switch (field) {
            case PATTERN -> sink.pattern(row, column);
            case INTEGER -> sink.integer(row, column, words[entry]);
            case REAL -> sink.real(row, column, real(entry));
            case COMPLEX -> sink.complex(row, column, real(entry), imaginary[entry]);
        }
    }

    /** Turns a value into that of its mirror image. */
    void mirror(int entry, Symmetry symmetry) {
        boolean skew = symmetry == Symmetry.SKEW_SYMMETRIC;
        if (field == Field.COMPLEX && (skew || symmetry == Symmetry.HERMITIAN)) {
            imaginary[entry] = -imaginary[entry];
        }
        if (skew && field == Field.INTEGER) {
            if (words[entry] == Long.MIN_VALUE) {
                throw new UnwritableException("the negative of " + Long.MIN_VALUE + " does not fit 64 bits");
            }
            words[entry] = -words[entry];
        } else if (skew) {
            setReal(entry, -real(entry));
        }
    }

    /** Whether one value is the other's mirror image. */
    boolean areMirrored(int entry, int image, Symmetry symmetry) {
        int sign = symmetry == Symmetry.SKEW_SYMMETRIC ? -1 : 1;
        if (field == Field.INTEGER) {
            return words[entry] == sign * words[image];
        }
        int imaginarySign = symmetry == Symmetry.HERMITIAN ? -1 : sign;
        return areAlike(real(entry), sign * real(image))
                && areAlike(imaginary(entry), imaginarySign * imaginary(image));
    }

    /** The value, for a message. */
    String text(int entry) {
        return switch (field) {
            case INTEGER -> Long.toString(words[entry]);
            case PATTERN, REAL -> Double.toString(real(entry));
            case COMPLEX -> real(entry) + (imaginary[entry] < 0 ? "-" : "+") + Math.abs(imaginary[entry]) + "i";
        };
    }

    /** Adds one entry's value to another's. A pattern stays as it is. */
    void add(int sum, int term) {
        switch (field) {
            case PATTERN -> {}
            case INTEGER -> words[sum] = Words.sum(field, words[sum], words[term]);
            case REAL -> setReal(sum, real(sum) + real(term));
            case COMPLEX -> setComplex(sum, real(sum) + real(term), imaginary[sum] + imaginary[term]);
        }
    }

    void copyTo(EntryBuffer out, int row, int column, int entry) throws IOException {
        out.add(row, column, field == Field.PATTERN ? 0 : words[entry], Double.doubleToRawLongBits(imaginary(entry)));
    }

    private static boolean areAlike(double a, double b) {
        return a == b || (Double.isNaN(a) && Double.isNaN(b));
    }
}
