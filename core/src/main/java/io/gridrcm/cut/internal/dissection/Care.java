package io.gridrcm.cut.internal.dissection;

import io.gridrcm.cut.internal.separator.Effort;

/**
 * How much time a dissection spends for less fill.
 *
 * @param leaf a component of up to so many merged vertices is not cut
 * @param small the effort on the many small pieces, whose separators matter least
 */
record Care(int leaf, Effort small, Effort large) {
    static final Care USUAL = new Care(200, new Effort(1, 8, 0), new Effort(2, 8, 3));
    static final Care THOROUGH = new Care(100, new Effort(1, 1, 3), new Effort(3, 1, 3));

    private static final int SMALL = 1000;

    Effort effortFor(int vertices) {
        return vertices < SMALL ? small : large;
    }
}
