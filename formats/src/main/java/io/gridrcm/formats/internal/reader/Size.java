package io.gridrcm.formats.internal.reader;

import io.gridrcm.formats.internal.source.BadContentException;

/** A matrix's dimensions, as its file states them. */
public record Size(int rows, int columns) {
    /** Refuses dimensions beyond the limit, and unless any shape will do, those of a matrix that is not square. */
    public static Size of(long rows, long columns, boolean anyShape) throws BadContentException {
        if (rows < 0 || columns < 0) {
            throw new BadContentException("the size " + rows + " by " + columns + " is negative");
        }
        if (rows != columns && !anyShape) {
            throw new BadContentException("the matrix is not square: " + rows + " rows, " + columns + " columns");
        }
        return new Size(withinLimit(rows, "rows"), withinLimit(columns, "columns"));
    }

    private static int withinLimit(long count, String what) throws BadContentException {
        if (count > MatrixReader.MAX_ROWS) {
            throw new BadContentException(count + " " + what + " are more than the limit of " + MatrixReader.MAX_ROWS);
        }
        return (int) count;
    }

    public Size transposed() {
        return new Size(columns, rows);
    }

    public long places() {
        return (long) rows * columns;
    }
}
