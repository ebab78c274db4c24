package io.gridrcm.formats.internal.format.boeing;

import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.sparse.Field;
import java.io.IOException;

/** A cursor that goes through a file's pointers, indices and values. Three of them read those side by side. */
final class BoeingCursor extends FortranFields {
    private final BoeingHeader header;
    private long pointer;

    BoeingCursor(Content content, BoeingHeader header) throws IOException {
        super(content, header.lines());
        this.header = header;
        begin(
                header.elemental() ? "element pointers" : "column pointers",
                header.formats().get(0),
                header.groups() + 1);
    }

    /** Among the pointers, the size of the next column or element. */
    long nextSize() throws IOException {
        long start = pointer == 0 ? nextPointer() : pointer;
        return nextPointer() - start;
    }

    /** Checks all the pointers, and goes on to the indices. */
    void passPointers() throws IOException {
        for (long group = 0; group <= header.groups(); group++) {
            nextPointer();
        }
        if (pointer != header.indices() + 1) {
            throw fault("fewer entries than declared: the pointers cover " + (pointer - 1) + " of " + header.indices());
        }
        begin(
                header.elemental() ? "variable indices" : "row indices",
                header.formats().get(1),
                header.indices());
    }

    /** After the last index, goes on to the values of that many entries, and returns how many numbers they are. */
    long beginValues(long entries) {
        Field field = header.storage().field();
        long numbers = field == Field.PATTERN ? 0 : field == Field.COMPLEX ? 2 * entries : entries;
        begin("values", header.formats().get(2), numbers);
        return numbers;
    }

    private long nextPointer() throws IOException {
        long previous = pointer;
        pointer = nextInteger();
        if (previous == 0 && pointer != 1) {
            throw fault("the first pointer is " + pointer + ", not 1");
        }
        if (pointer < previous || pointer > header.indices() + 1) {
            throw fault("pointer " + pointer + " is outside " + previous + ".." + (header.indices() + 1));
        }
        return pointer;
    }
}
