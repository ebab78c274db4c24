package io.gridrcm.formats.internal.format.numpy;

import io.gridrcm.formats.internal.binary.Positions;
import io.gridrcm.formats.internal.binary.ValueStream;
import io.gridrcm.formats.internal.reader.Size;
import java.io.IOException;

/** A plain array with a value for every position. */
record DenseLayout(Size size, NpzArray data) implements NpzLayout {
    @Override
    public void place(ValueStream values) throws IOException {
        Positions.ofDense(size, data.header().fortranOrder(), values);
    }
}
