package io.gridrcm.formats.internal.binary;

import io.gridrcm.formats.internal.reader.Size;
import java.io.IOException;

/** The orders in which binary files store the values of a matrix. */
public final class Positions {
    /** Takes the position of each value in turn. */
    public interface Visitor {
        void nextAt(int row, int column) throws IOException;

        default Visitor transposed() {
            return (row, column) -> nextAt(column, row);
        }
    }

    private Positions() {}

    /** Every position, row by row or column by column. */
    public static void ofDense(Size size, boolean byColumn, Visitor visitor) throws IOException {
        if (byColumn) {
            ofDense(size.transposed(), false, visitor.transposed());
            return;
        }
        for (int row = 0; row < size.rows(); row++) {
            for (int column = 0; column < size.columns(); column++) {
                visitor.nextAt(row, column);
            }
        }
    }
}
