package io.gridrcm.formats.internal.values;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.io.Printable;
import java.util.Arrays;
import java.util.Locale;

/** The types of value that PETSc can be built for, by NumPy's names. Its files do not say which they hold. */
public enum Scalar {
    FLOAT32,
    FLOAT64,
    FLOAT128,
    COMPLEX64,
    COMPLEX128,
    COMPLEX256;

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
