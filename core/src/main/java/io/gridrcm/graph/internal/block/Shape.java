package io.gridrcm.graph.internal.block;

import io.gridrcm.sparse.Field;
import java.util.Locale;

/** A matrix's dimensions and field. */
public record Shape(int rows, int columns, Field field) {
    public Shape {
        if (rows < 0 || columns < 0) {
            throw new IllegalArgumentException("no matrix has " + rows + " rows and " + columns + " columns");
        }
    }

    public Shape transposed() {
        return new Shape(columns, rows, field);
    }

    public Shape with(Field other) {
        return new Shape(rows, columns, other);
    }

    /** The fault of a caller's entry that has no place in this shape. */
    public IllegalArgumentException outside(int row, int column) {
        return new IllegalArgumentException("the entry (" + row + ", " + column + ") is outside a matrix of " + rows
                + " rows" + (columns == rows ? "" : " and " + columns + " columns") + ", counted from 0");
    }

    @Override
    public String toString() {
        return "a " + rows + " x " + columns + " " + field.name().toLowerCase(Locale.ROOT) + " matrix";
    }
}
