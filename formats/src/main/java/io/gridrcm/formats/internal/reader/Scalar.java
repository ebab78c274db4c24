package io.gridrcm.formats.internal.reader;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Printable;
import java.util.Arrays;
import java.util.Locale;

/** The types of value that PETSc can be built for, by NumPy's names. Its files do not say which they hold. */
public enum Scalar {
    FLOAT32(4),
    FLOAT64(8),
    FLOAT128(16),
    COMPLEX64(8),
    COMPLEX128(16),
    COMPLEX256(32);

    private final int bytes;

    Scalar(int bytes) {
        this.bytes = bytes;
    }

    /** Of the whole value: both parts of a complex one. */
    public int bytes() {
        return bytes;
    }

    public boolean isComplex() {
        return compareTo(COMPLEX64) >= 0;
    }

    public static Scalar named(String name) {
        for (Scalar scalar : values()) {
            if (scalar.name().equalsIgnoreCase(name)) {
                return scalar;
            }
        }
        throw new BadInputException(
                "unknown scalar type " + Printable.quote(name) + "; choose from " + Arrays.toString(values()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
