package io.gridrcm.ordering.internal.dissection;

import io.gridrcm.cut.Partition;
import io.gridrcm.cut.internal.separator.SeparatorEffort;

/**
 * How much time a dissection spends for less fill.
 *
 * @param leaf a component of up to so many merged vertices is not cut
 * @param small the effort on the many small subgraphs, whose separators matter least
 */
record DissectionEffort(int leaf, SeparatorEffort small, SeparatorEffort large) {
    static final DissectionEffort THOROUGH =
            new DissectionEffort(100, new SeparatorEffort(1, 1, 2), new SeparatorEffort(3, 1, 2));

    private static final int SMALL = 600;
    private static final int LEAF = 200;
    private static final int MOST_TRIES = 4; // more gain little, and may all hold their coarse graphs at once

    /** Each further multiple of the default effort buys another try. */
    static DissectionEffort of(int effort) {
        int tries = Math.min(MOST_TRIES, 1 + (effort - 1) / Partition.DEFAULT_EFFORT);
        return tries == 1
                ? new DissectionEffort(LEAF, new SeparatorEffort(1, 1, 0), new SeparatorEffort(1, 1, 1))
                : new DissectionEffort(LEAF, new SeparatorEffort(1, 1, 1), new SeparatorEffort(tries, 1, 2));
    }

    SeparatorEffort effortFor(int vertices) {
        return vertices < SMALL ? small : large;
    }
}
