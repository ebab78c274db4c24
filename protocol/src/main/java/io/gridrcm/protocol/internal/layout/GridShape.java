package io.gridrcm.protocol.internal.layout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A grid of {@code rows x columns} cells, numbered row by row. */
public record GridShape(int rows, int columns) {
    /** An exchange among all cells takes the square of this many chunks. */
    public static final int MAX_CELLS = 1024;

    private static final Pattern SYNTAX = Pattern.compile("([0-9]{1,9})[xX]([0-9]{1,9})");

    public GridShape {
        if (rows < 1 || columns < 1 || (long) rows * columns > MAX_CELLS) {
            throw new IllegalArgumentException(
                    "the grid " + rows + "x" + columns + " must have between 1 and " + MAX_CELLS + " cells");
        }
    }

    public static GridShape parse(String text) {
        Matcher matcher = SYNTAX.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException("'" + text + "' is no grid shape; write ROWSxCOLUMNS, such as 2x3");
        }
        return new GridShape(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
    }

    public int cells() {
        return rows * columns;
    }

    public int cell(int row, int column) {
        return row * columns + column;
    }

    public int rowOf(int cell) {
        return cell / columns;
    }

    public int columnOf(int cell) {
        return cell % columns;
    }

    @Override
    public String toString() {
        return rows + "x" + columns;
    }
}
