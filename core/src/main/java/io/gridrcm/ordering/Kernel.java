package io.gridrcm.ordering;

import java.util.Locale;

/** The algorithm that runs the sweeps in this process. Both find the same permutation. */
public enum Kernel {
    /** Level by level, with threads on the wide ones. */
    LOCAL,

    /** The unordered algorithm of Rodrigues, Boeres and Catabriga, which has no barrier between levels. */
    UNORDERED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
