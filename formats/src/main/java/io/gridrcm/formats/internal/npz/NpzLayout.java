package io.gridrcm.formats.internal.npz;

import io.gridrcm.formats.internal.binary.ValueStream;
import java.io.IOException;

/** One of SciPy's ways to say where each stored value lies. */
sealed interface NpzLayout permits CompressedLayout, CoordinateLayout, DiagonalLayout {
    NpzArray data();

    /** Gives the position of each item of {@link #data}, in its stored order. */
    void place(ValueStream values) throws IOException;
}
