package io.gridrcm.ordering;

import io.gridrcm.metrics.Envelope;
import java.util.Arrays;
import java.util.Locale;

/** How the vertices are put in order. */
public enum Method {
    /** Reverse Cuthill-McKee. */
    RCM,
    /** Cuthill-McKee: the same bandwidth as {@link #RCM}, and never a smaller profile. */
    CM,
    /** Sloan's algorithm: never a larger profile than {@link #RCM}, and often a much wider band. */
    SLOAN,
    /** Approximate minimum degree: little fill in a factor, at once. */
    AMD,
    /** Nested dissection: less fill than {@link #AMD} on large meshes, and a bushy elimination tree. */
    ND,
    /** The least fill that several orders and their mixtures give: never more than {@link #AMD} or {@link #ND}. */
    FILL;

    /** Whether the method aims at a small Cholesky factor, and not at a band. Such a method makes no sweeps. */
    public boolean reducesFill() {
        return this == AMD || this == ND || this == FILL;
    }

    /**
     * Whether one order beats another: by profile for Sloan, by bandwidth for the others, and on a tie by the rest. A
     * method that {@link #reducesFill} goes by {@link io.gridrcm.metrics.Cholesky#isCheaperThan} instead.
     */
    public boolean prefers(Envelope one, Envelope other) {
        int byBandwidth = Integer.compare(one.bandwidth(), other.bandwidth());
        int byProfile = Long.compare(one.profile(), other.profile());
        boolean profileDecides = byBandwidth == 0 || (this == SLOAN && byProfile != 0);
        return profileDecides ? byProfile < 0 : byBandwidth < 0;
    }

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
