package io.gridrcm.formats.internal.format.numpy;

import io.gridrcm.formats.internal.binary.ValueStream;
import io.gridrcm.formats.internal.reader.Size;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One way to say where each stored value lies. */
sealed interface NpzLayout permits CompressedLayout, CoordinateLayout, DenseLayout, DiagonalLayout {
    Size size();

    /** Null for a pattern. */
    @Nullable
    NpzArray data();

    /** The most positions that {@link #place} gives. */
    default long positions() {
        return Objects.requireNonNull(data()).header().count();
    }

    /** Gives the position of each item of {@link #data}, in its stored order. */
    void place(ValueStream values) throws IOException;
}
