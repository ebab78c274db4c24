package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The number of rows that a file states, which keeps the rows that no entry names. */
record StatedSize(long rows, SizeForm form) {
    enum SizeForm {
        /** A count of vertices, which says nothing of how they are numbered. */
        COUNTS,
        /** A matrix's size. Its rows count from 1, unless there is a row 0. */
        MATRIX,
        /** As {@link #MATRIX}, with one triangle stored. */
        SYMMETRIC_MATRIX,
        /** As {@link #MATRIX}, on a last line that looks like an entry. */
        LAST_LINE
    }

    /**
     * The size in a last line {@code n n}, {@code n n entries} or, for MATLAB's {@code spconvert}, {@code n n 0}; or
     * null. That line is among those scanned.
     */
    static @Nullable StatedSize inLastLine(EdgeLayout layout, IdScan scan) throws IOException {
        long rows = scan.largestLooped;
        if (scan.textual || scan.seen < 2 || scan.smallest < 0 || rows < scan.largest() || !layout.mayStateSize()) {
            return null;
        }
        Rows last = layout.table.lastRows(2);
        Row row = last.get(last.size() - 1);
        if (last.size() < 2 || !isLoopAt(rows, row) || (scan.smallest == 0 && rows == scan.largestLinked)) {
            return null;
        }
        return statesSize(row, last.get(0), layout.data, scan) ? new StatedSize(rows, SizeForm.LAST_LINE) : null;
    }

    /** A last entry on the diagonal is common, so a size must differ from the entries in some way. */
    private static boolean statesSize(Row row, Row before, Rows data, IdScan scan) {
        if (row.width() == 2) {
            return before.width() > 2;
        }
        if (isZeroLoop(row)) {
            return scan.smallest > 0 && !data.first(scan.seen - 1).any(StatedSize::isZeroLoop);
        }
        long rows = scan.largestLooped;
        return row.width() == 3
                && row.naturalAt(2) == scan.seen - 1
                && (before.width() != 3
                        || isLoopAt(rows, before)
                        || rows > scan.largestLinked
                        || data.hasFractionIn(2));
    }

    static boolean isZeroLoop(Row row) {
        return row.width() > 2
                && isLoopAt(row.naturalAt(0), row)
                && IntStream.range(2, row.width()).allMatch(field -> row.naturalAt(field) == 0);
    }

    private static boolean isLoopAt(long id, Row row) {
        return row.naturalAt(0) == id && row.naturalAt(1) == id;
    }
}
