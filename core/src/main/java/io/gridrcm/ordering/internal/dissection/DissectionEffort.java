package io.gridrcm.ordering.internal.dissection;

import io.gridrcm.cut.internal.separator.SeparatorEffort;

/**
 * How much time a dissection spends for less fill.
 *
 * @param leaf a component of up to so many merged vertices is not cut
 * @param small the effort on the many small subgraphs, whose separators matter least
 */
record DissectionEffort(int leaf, SeparatorEffort small, SeparatorEffort large) {
    static final DissectionEffort USUAL =
            new DissectionEffort(200, new SeparatorEffort(1, 8, 0), new SeparatorEffort(2, 8, 3));
    static final DissectionEffort THOROUGH =
            new DissectionEffort(100, new SeparatorEffort(1, 1, 3), new SeparatorEffort(3, 1, 3));

    private static final int SMALL = 1000;

    SeparatorEffort effortFor(int vertices) {
        return vertices < SMALL ? small : large;
    }
}
