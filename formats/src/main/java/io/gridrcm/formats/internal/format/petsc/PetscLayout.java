package io.gridrcm.formats.internal.format.petsc;

import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * Where the first matrix of a PETSc file lies. A file is a run of objects, each of which starts with big-endian
 * integers: its class and length, or for a matrix its class, rows, columns and entries. Nothing says how wide a value
 * is. The right width is the one after which the file ends or another object starts.
 *
 * @param start the offset of what follows the matrix's header
 * @param dense whether the matrix declares -1 entries, and has only values, by rows
 * @param valueBytes 0 if there are no values
 * @param alone whether the file holds no other object
 */
record PetscLayout(long start, int integerBytes, Size size, boolean dense, long count, int valueBytes, boolean alone) {
    private static final int VECTOR_CLASS = 1_211_214;
    private static final int MATRIX_CLASS = 1_211_216;
    private static final int INDEX_SET_CLASS = 1_211_218;
    private static final int FIRST_CLASS = 1_211_211;
    private static final int LAST_CLASS = 1_211_230;
    private static final int DENSE = -1;
    private static final int WIDEST_VALUE = 32;

    static boolean starts(ByteBuffer head) {
        long objectClass = classOf(head);
        return objectClass == MATRIX_CLASS || objectClass == VECTOR_CLASS || objectClass == INDEX_SET_CLASS;
    }

    /** Reads to the end of the file, so a compression's checksum is checked here once and for all. */
    static PetscLayout of(Content content, boolean anyShape) throws IOException {
        try (InputStream file = new BufferedInputStream(content.open())) {
            PetscLayout layout = new Walk(file, content.maxBytes()).toMatrix(anyShape);
            file.transferTo(OutputStream.nullOutputStream());
            return layout;
        }
    }

    long columnsStart() {
        return start + (long) size.rows() * integerBytes;
    }

    long valuesStart() {
        return dense ? start : columnsStart() + count * integerBytes;
    }

    private static int integerBytesOf(ByteBuffer head) {
        return head.limit() >= Long.BYTES && head.getInt(0) == 0 ? Long.BYTES : Integer.BYTES;
    }

    private static long classOf(ByteBuffer head) {
        if (head.limit() < Integer.BYTES) {
            return -1;
        }
        return integerBytesOf(head) == Long.BYTES ? head.getLong(0) : head.getInt(0);
    }

    /** One pass over the objects. */
    private static final class Walk {
        private final InputStream file;
        private final long maxBytes;
        private long position;
        private int integerBytes;

        Walk(InputStream file, long maxBytes) {
            this.file = file;
            this.maxBytes = maxBytes;
        }

        PetscLayout toMatrix(boolean anyShape) throws IOException {
            String passed = "";
            for (ByteBuffer head = peek(); starts(head); head = peek()) {
                integerBytes = integerBytesOf(head);
                long objectClass = nextInteger();
                if (objectClass == MATRIX_CLASS) {
                    return matrix(Size.of(nextInteger(), nextInteger(), anyShape), passed.isEmpty());
                }
                long length = nonNegative(nextInteger());
                if (objectClass == VECTOR_CLASS) {
                    passValues(length);
                    passed = "a vector";
                } else {
                    pass(length, integerBytes);
                    passed = "an index set";
                }
            }
            if (passed.isEmpty()) {
                throw new BadContentException("this is no PETSc matrix");
            }
            throw new BadContentException(
                    peek().hasRemaining()
                            ? passed + " is followed by something other than a vector, an index set or a matrix"
                            : "this is " + passed + ", not a matrix");
        }

        private PetscLayout matrix(Size size, boolean first) throws IOException {

            long declared = nextInteger();
            long start = position;
            boolean dense = declared == DENSE;
            long count = dense ? size.places() : nonNegative(declared);
            if (!dense) {
                pass(size.rows(), integerBytes);
                pass(count, integerBytes);
            }
            int valueBytes = passValues(count);
            return new PetscLayout(
                    start, integerBytes, size, dense, count, valueBytes, first && !peek().hasRemaining());
        }

        /** Returns the width of a value. */
        private int passValues(long count) throws IOException {
            for (int width = Float.BYTES, passed = 0; width <= WIDEST_VALUE; passed = width, width *= 2) {
                pass(count, width - passed);
                ByteBuffer next = peek();
                if (!next.hasRemaining() || (classOf(next) >= FIRST_CLASS && classOf(next) <= LAST_CLASS)) {
                    return count == 0 ? 0 : width;
                }
            }
            throw new BadContentException("the " + count + " values are not of single, double or quad precision");
        }

        private void pass(long count, int bytesEach) throws IOException {
            try {
                if (count > maxBytes / bytesEach) {
                    throw new EOFException();
                }
                file.skipNBytes(count * bytesEach);
                position += count * bytesEach;
            } catch (EOFException e) {
                throw new BadContentException(
                        "the file is cut short: it does not hold the " + count + " entries declared");
            }
        }

        private long nextInteger() throws IOException {
            ByteBuffer bytes = ByteBuffer.wrap(file.readNBytes(integerBytes));
            if (bytes.limit() < integerBytes) {
                throw new BadContentException("the header's numbers are cut short");
            }
            position += integerBytes;
            return integerBytes == Long.BYTES ? bytes.getLong() : bytes.getInt();
        }

        private ByteBuffer peek() throws IOException {
            file.mark(Long.BYTES);
            ByteBuffer next = ByteBuffer.wrap(file.readNBytes(Long.BYTES));
            file.reset();
            return next;
        }

        private static long nonNegative(long count) throws BadContentException {
            if (count < 0) {
                throw new BadContentException("entry count " + count + " is negative");
            }
            return count;
        }
    }
}
