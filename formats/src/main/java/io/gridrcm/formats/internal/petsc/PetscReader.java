package io.gridrcm.formats.internal.petsc;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import io.gridrcm.formats.internal.binary.NumberType.Kind;
import io.gridrcm.formats.internal.binary.ValueStream;
import io.gridrcm.formats.internal.binary.ValueStream.Mode;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.read.Reading;
import io.gridrcm.formats.internal.read.SequentialReader;
import io.gridrcm.formats.internal.values.Storage;
import io.gridrcm.formats.internal.values.ValueSink;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Streams the first matrix of a PETSc binary file: four big-endian integers (class, rows, columns, entries), then the
 * row lengths, the column indices and the values. A dense matrix declares -1 entries and has only values, by rows.
 *
 * <p>The file does not say how wide a value is. The right width is the one after which the file ends or another PETSc
 * object starts. Eight bytes are taken for a double, which nothing tells from a complex number of two floats.
 */
public final class PetscReader extends SequentialReader {
    private static final int MATRIX_CLASS = 1_211_216;
    private static final int VECTOR_CLASS = 1_211_214;
    private static final int FIRST_CLASS = 1_211_211;
    private static final int LAST_CLASS = 1_211_230;
    private static final int HEADER_NUMBERS = 4;
    private static final int DENSE = -1;

    /** From the narrowest to the widest. */
    private static final List<NumberType> SCALARS = List.of(
            new NumberType(Kind.REAL, Float.BYTES, ByteOrder.BIG_ENDIAN),
            new NumberType(Kind.REAL, Double.BYTES, ByteOrder.BIG_ENDIAN),
            new NumberType(Kind.COMPLEX, 2 * Double.BYTES, ByteOrder.BIG_ENDIAN));

    private final Content content;
    private final NumberType integer;
    private final int rows;
    private final boolean dense;
    private final long count;
    private final NumberType scalar;

    public PetscReader(Content content, Reading reading) throws IOException {
        super(content.name(), reading.dropZeros());
        this.content = content;
        this.integer = new NumberType(Kind.SIGNED, integerBytes(content.head()), ByteOrder.BIG_ENDIAN);
        try (NumberStream header = numbers(0, integer, "header's numbers")) {
            long objectClass = header.nextInteger();
            if (objectClass != MATRIX_CLASS) {
                throw new BadContentException(
                        objectClass == VECTOR_CLASS ? "this is a vector, not a matrix" : "this is no PETSc matrix");
            }
            rows = squareRows(header.nextInteger(), header.nextInteger());
            long declared = header.nextInteger();
            dense = declared == DENSE;
            count = dense ? (long) rows * rows : declared;
            if (count < 0) {
                throw new BadContentException("entry count " + count + " is negative");
            }
            scalar = findScalar();
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    public static boolean recognises(Content content) {
        ByteBuffer head = content.head();
        long objectClass = firstInteger(head, integerBytes(head));
        return objectClass == MATRIX_CLASS || objectClass == VECTOR_CLASS;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public long storedEntries() {
        return count;
    }

    @Override
    public Storage storage() {
        return ValueStream.storageOf(scalar);
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        if (!dense && !withValues) {
            scanSparse(new ValueStream(
                    new NumberStream(InputStream.nullInputStream(), scalar, "values"), Mode.UNREAD, sink));
            return;
        }
        try (NumberStream values = numbers(integersBeforeValues(), scalar, "values")) {
            if (dense) {
                scanDense(new ValueStream(values, Mode.NONZERO, sink));
            } else {
                scanSparse(new ValueStream(values, Mode.ALL, sink));
            }
        }
    }

    private void scanDense(ValueStream values) throws IOException {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < rows; column++) {
                values.nextAt(row, column);
            }
        }
    }

    private void scanSparse(ValueStream values) throws IOException {
        try (NumberStream lengths = numbers(HEADER_NUMBERS, integer, "row lengths");
                NumberStream columns = numbers(HEADER_NUMBERS + (long) rows, integer, "column indices")) {
            long left = count;
            for (int row = 0; row < rows; row++) {
                long length = lengths.nextInteger();
                if (length < 0 || length > left) {
                    throw new BadContentException(
                            "row " + row + " claims " + length + " entries, with " + left + " of " + count + " left");
                }
                left -= length;
                for (long k = 0; k < length; k++) {
                    values.nextAt(row, columns.nextIndex(rows));
                }
            }
            if (left > 0) {
                throw new BadContentException(
                        "fewer entries than declared: the rows hold " + (count - left) + " of " + count);
            }
        }
    }

    /** Reads to the end of the file, so a compression's checksum is checked here once and for all. */
    private NumberType findScalar() throws IOException {
        if (count > content.maxBytes()) {
            throw cutShort();
        }
        try (InputStream file = new BufferedInputStream(content.open())) {
            file.skipNBytes(integersBeforeValues() * integer.bytes());
            int passed = 0;
            for (NumberType candidate : SCALARS) {
                file.skipNBytes(count * (candidate.bytes() - passed));
                passed = candidate.bytes();
                if (isAtBoundary(file)) {
                    file.transferTo(OutputStream.nullOutputStream());
                    return candidate;
                }
            }
        } catch (EOFException e) {
            throw cutShort();
        }
        throw new BadContentException("the " + count + " values are not floats, doubles or complex doubles");
    }

    private boolean isAtBoundary(InputStream file) throws IOException {
        file.mark(Long.BYTES);
        ByteBuffer next = ByteBuffer.wrap(file.readNBytes(Long.BYTES));
        file.reset();
        long objectClass = firstInteger(next, integerBytes(next));
        return next.limit() == 0 || (objectClass >= FIRST_CLASS && objectClass <= LAST_CLASS);
    }

    private BadContentException cutShort() {
        return new BadContentException("the file is cut short: it does not hold the " + count + " entries declared");
    }

    private long integersBeforeValues() {
        return HEADER_NUMBERS + (dense ? 0 : rows + count);
    }

    private NumberStream numbers(long integersBefore, NumberType type, String what) throws IOException {
        return NumberStream.after(integersBefore * integer.bytes(), content.open(), type, what);
    }

    private static int integerBytes(ByteBuffer start) {
        return firstInteger(start, Integer.BYTES) == 0 ? Long.BYTES : Integer.BYTES;
    }

    private static long firstInteger(ByteBuffer start, int bytes) {
        if (start.limit() < bytes) {
            return -1;
        }
        return bytes == Long.BYTES ? start.getLong(0) : start.getInt(0);
    }
}
