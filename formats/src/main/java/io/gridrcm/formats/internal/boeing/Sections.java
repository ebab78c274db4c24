package io.gridrcm.formats.internal.boeing;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.sparse.Field;
import java.io.Closeable;
import java.io.IOException;

/** Opens cursors on a file's pointers, indices and values, so that they can be read side by side. */
record Sections(Content content, BoeingHeader header) {
    /** The pointers, as the sizes of the columns or elements that they mark out. */
    final class Sizes implements Closeable {
        private final Fields pointers;
        private long previous;

        private Sizes(Fields pointers) {
            this.pointers = pointers;
        }

        long next() throws IOException {
            long start = previous == 0 ? nextPointer(pointers, 0) : previous;
            previous = nextPointer(pointers, start);
            return previous - start;
        }

        @Override
        public void close() throws IOException {
            pointers.close();
        }
    }

    Sizes sizes() throws IOException {
        return new Sizes(pointers());
    }

    /** Checks all the pointers on its way. */
    Fields indices() throws IOException {
        Fields fields = pointers();
        try {
            long pointer = 0;
            for (long group = 0; group <= header.groups(); group++) {
                pointer = nextPointer(fields, pointer);
            }
            if (pointer != header.indices() + 1) {
                throw fields.fault(
                        "fewer entries than declared: the pointers cover " + (pointer - 1) + " of " + header.indices());
            }
        } catch (IOException | RuntimeException e) {
            fields.close();
            throw e;
        }
        fields.begin(
                header.elemental() ? "variable indices" : "row indices",
                header.formats().get(1),
                header.indices());
        return fields;
    }

    Fields values(long entries) throws IOException {
        Fields fields = indices();
        try {
            for (long index = 0; index < header.indices(); index++) {
                fields.nextIndex(header.rows());
            }
        } catch (IOException | RuntimeException e) {
            fields.close();
            throw e;
        }
        beginValues(fields, entries);
        return fields;
    }

    /** Checks the values that follow a cursor's last index. */
    void passValues(Fields fields, long entries) throws IOException {
        for (long left = beginValues(fields, entries); left > 0; left--) {
            if (header.storage().field() == Field.INTEGER) {
                fields.nextInteger();
            } else {
                fields.passReal();
            }
        }
    }

    private long beginValues(Fields fields, long entries) {
        Field field = header.storage().field();
        long numbers = field == Field.PATTERN ? 0 : field == Field.COMPLEX ? 2 * entries : entries;
        fields.begin("values", header.formats().get(2), numbers);
        return numbers;
    }

    private Fields pointers() throws IOException {
        Fields fields = new Fields(content, header.lines());
        fields.begin(
                header.elemental() ? "element pointers" : "column pointers",
                header.formats().get(0),
                header.groups() + 1);
        return fields;
    }

    private long nextPointer(Fields pointers, long previous) throws IOException {
        long pointer = pointers.nextInteger();
        if (previous == 0 && pointer != 1) {
            throw pointers.fault("the first pointer is " + pointer + ", not 1");
        }
        if (pointer < previous || pointer > header.indices() + 1) {
            throw pointers.fault("pointer " + pointer + " is outside " + previous + ".." + (header.indices() + 1));
        }
        return pointer;
    }
}
