package io.gridrcm.ordering;

import java.util.Arrays;
import java.util.Locale;

/** How the vertices are put in order. */
public enum Method {
    /** Reverse Cuthill-McKee. */
    RCM,
    /** Cuthill-McKee: the same bandwidth as {@link #RCM}, and never a smaller profile. */
    CM;

    /** Returns the method of that name, as {@link #toString} spells it. */
    public static Method parse(String name) {
        for (Method method : values()) {
            if (method.toString().equals(name)) {
                return method;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no method; choose from " + Arrays.toString(values()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
