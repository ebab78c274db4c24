package io.gridrcm.job.internal.analysis;

import java.util.Locale;

/** Where an edge's length comes from. */
enum Weights {
    VALUE,
    ABS,
    UNIT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
