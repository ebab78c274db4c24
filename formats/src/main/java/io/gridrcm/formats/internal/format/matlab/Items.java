package io.gridrcm.formats.internal.format.matlab;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;

/** A run of numbers in a MATLAB file, which can be opened any number of times. */
record Items(NumberType type, long count, Opener opener) {
    interface Opener {
        NumberStream open() throws IOException;
    }

    /** What is not stored, because the matrix has no entries. */
    static Items none() {
        NumberType type = new NumberType(NumberType.Kind.SIGNED, 1, ByteOrder.LITTLE_ENDIAN);
        return new Items(type, 0, () -> new NumberStream(InputStream.nullInputStream(), type, "values"));
    }

    NumberStream open() throws IOException {
        return opener.open();
    }
}
