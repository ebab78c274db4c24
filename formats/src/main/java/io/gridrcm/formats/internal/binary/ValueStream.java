package io.gridrcm.formats.internal.binary;

import io.gridrcm.formats.internal.binary.NumberType.Kind;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;

/** Pairs each position that it is given with the next of a run of stored values, for a sink. */
public final class ValueStream implements Positions.Visitor {
    /** What becomes of the values. */
    public enum Mode {
        /** They are not read, and the sink gets a pattern. */
        UNREAD,
        ALL,
        /** Zeros only fill a dense layout. */
        NONZERO
    }

    private final NumberStream values;
    private final Kind kind;
    private final Mode mode;
    private final ValueSink sink;

    public ValueStream(NumberStream values, Mode mode, ValueSink sink) {
        this.values = values;
        this.kind = values.type().kind();
        this.mode = mode;
        this.sink = sink;
    }

    /** For positions that have no values. */
    public static ValueStream ofPattern(ValueSink sink) {
        NumberType none = new NumberType(Kind.UNSIGNED, 1, ByteOrder.LITTLE_ENDIAN);
        return new ValueStream(new NumberStream(InputStream.nullInputStream(), none, "values"), Mode.UNREAD, sink);
    }

    public static Storage storageOf(NumberType type) {
        Field field = type.isInteger() ? Field.INTEGER : type.kind() == Kind.REAL ? Field.REAL : Field.COMPLEX;
        return new Storage(field, Symmetry.GENERAL);
    }

    @Override
    public void nextAt(int row, int column) throws IOException {
        if (mode == Mode.UNREAD) {
            sink.pattern(row, column);
        } else if (kind == Kind.REAL) {
            double value = values.nextReal();
            if (mode == Mode.ALL || value != 0) {
                sink.real(row, column, value);
            }
        } else if (kind == Kind.COMPLEX) {
            double real = values.nextReal();
            double imaginary = values.nextReal();
            if (mode == Mode.ALL || real != 0 || imaginary != 0) {
                sink.complex(row, column, real, imaginary);
            }
        } else {
            long value = values.nextInteger();
            if (mode == Mode.ALL || value != 0) {
                sink.integer(row, column, value);
            }
        }
    }

    /** Passes a value that has no position. */
    public void pass() throws IOException {
        values.pass(values.type().bytes());
    }
}
