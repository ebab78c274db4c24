package io.gridrcm.formats.internal.dense;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import java.util.regex.Pattern;

/** Watches a table's cells for numbers that may mean something else. */
final class Doubts {
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private final char separator;
    private boolean point;
    private boolean comma;
    private boolean infinity;

    Doubts(char separator) {
        this.separator = separator;
    }

    void see(String cell) throws BadContentException {
        point |= cell.indexOf('.') >= 0;
        comma |= cell.indexOf(',') >= 0;
        infinity |= cell.equalsIgnoreCase("inf") || cell.equalsIgnoreCase("infinity");
        if (comma && (point || (separator == ',' && THOUSANDS.matcher(cell).matches()))) {
            throw new BadContentException("at " + Printable.quote(cell)
                    + ", a comma or a point may separate thousands; save the table with one decimal mark and no other");
        }
    }

    /** A table of distances has these where there is no edge. */
    boolean sawInfinity() {
        return infinity;
    }
}
