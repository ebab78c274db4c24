package io.gridrcm.formats.internal.format.petsc;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import io.gridrcm.formats.internal.reader.Scalar;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteOrder;

/** A cursor on a matrix's values, taken for one type. */
final class Scalars implements Closeable {
    private final Scalar type;
    private final NumberStream words;
    private long rounded;

    Scalars(Content content, PetscLayout layout, Scalar type) throws IOException {
        this.type = type;
        int wordBytes = type.bytes() <= Long.BYTES ? Integer.BYTES : Long.BYTES;
        NumberType word = new NumberType(NumberType.Kind.SIGNED, wordBytes, ByteOrder.BIG_ENDIAN);
        this.words = NumberStream.after(layout.valuesStart(), content.open(), word, "values");
    }

    /** The next value, or the next part of a {@code complex256}. */
    WideValue nextBits() throws IOException {
        return new WideValue(words.nextInteger(), type == Scalar.FLOAT32 ? 0 : words.nextInteger());
    }

    /** Gives the sink the next value at that place. */
    void nextAt(int row, int column, ValueSink sink, boolean unlessZero) throws IOException {
        WideValue bits = nextBits();
        double real = real(bits);
        double imaginary = type == Scalar.COMPLEX256 ? real(nextBits()) : type.isComplex() ? bits.imaginary(type) : 0;
        if (unlessZero && real == 0 && imaginary == 0) {
            return;
        }
        if (type.isComplex()) {
            sink.complex(row, column, real, imaginary);
        } else {
            sink.real(row, column, real);
        }
    }

    /** Passes a value, of any size. */
    boolean nextIsZero() throws IOException {
        WideValue bits = nextBits();
        return switch (type) {
            case FLOAT32, FLOAT64 -> bits.real(type) == 0;
            case COMPLEX64, COMPLEX128 -> bits.real(type) == 0 && bits.imaginary(type) == 0;
            case FLOAT128 -> bits.isZeroQuad();
            case COMPLEX256 -> nextBits().isZeroQuad() && bits.isZeroQuad();
        };
    }

    /** How many numbers have lost digits so far. */
    long rounded() {
        return rounded;
    }

    @Override
    public void close() throws IOException {
        words.close();
    }

    private double real(WideValue bits) throws BadContentException {
        if (type == Scalar.FLOAT128 || type == Scalar.COMPLEX256) {
            if (bits.exceedsDouble()) {
                throw new BadContentException("a " + type + " value is outside the range of a double");
            }
            rounded += bits.outdoesDouble() ? 1 : 0;
        }
        return bits.real(type);
    }
}
