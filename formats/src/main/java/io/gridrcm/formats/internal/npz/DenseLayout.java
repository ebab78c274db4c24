package io.gridrcm.formats.internal.npz;

import io.gridrcm.formats.internal.binary.Positions;
import io.gridrcm.formats.internal.binary.ValueStream;
import java.io.IOException;

/** A plain array with a value for every position. */
record DenseLayout(int rows, NpzArray data) implements NpzLayout {
    @Override
    public void place(ValueStream values) throws IOException {
        Positions.ofDense(rows, data.header().fortranOrder() ? values.transposed() : values);
    }
}
