package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.ids.IdTable;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the vertices of the edge lists that make up one graph. A size, given or stated, keeps the empty rows. */
final class EdgeNumbering {
    /** More gaps than one id in this many make the ids names, and not the numbers of rows. */
    private static final int IDS_PER_GAP = 8;

    private static final int FEW_GAPS = 3;

    private final List<EdgeList> lists;
    private final Reading reading;
    private final List<String> warnings;
    private final NumberIds named;
    private final long smallest;
    private final long largest;

    private EdgeNumbering(List<EdgeList> lists, NumberIds named, Reading reading, List<String> warnings) {
        this.lists = lists;
        this.reading = reading;
        this.warnings = warnings;
        this.named = named;
        smallest = named.numberOf(0);
        long last = named.numberOf(named.size() - 1);
        boolean onlyASize = smallest == 0 && lists.stream().anyMatch(list -> list.isSize(last));
        largest = onlyASize ? last - 1 : last;
    }

    static IdTable of(List<EdgeList> lists, NumberSet ids, Reading reading, List<String> warnings) throws IOException {
        EdgeList first = lists.get(0);
        for (EdgeList list : lists) {
            if (list.textual() && reading.rows().isPresent()) {
                throw new BadInputException(
                        list.name(), "has ids that are no numbers, so --rows cannot take them for rows");
            }
        }
        if (lists.stream().anyMatch(EdgeList::textual)) {
            return LabelScan.of(lists, warnings, reading.idMemory());
        }
        if (ids.size() > 0) {
            return new EdgeNumbering(lists, ids.toNumbering(), reading, warnings).number();
        }
        if (reading.rows().isEmpty()) {
            throw new BadInputException(first.name(), "the edge list holds no edges");
        }
        return NumberIds.consecutive(0, reading.rows().getAsInt());
    }

    private IdTable number() {
        StatedSize stated = commonSize();
        if (stated != null && stated.rows() > MatrixReader.MAX_ROWS) {
            throw refusal(stated.rows() + " rows are more than the limit of " + MatrixReader.MAX_ROWS);
        }
        if (stated == null && reading.rows().isEmpty()) {
            warnOfGaps();
            return named;
        }
        int rows = stated == null ? reading.rows().getAsInt() : (int) stated.rows();
        int base = reading.base().orElseGet(() -> baseOf(rows, stated));
        if (smallest < base || largest >= (long) rows + base) {
            throw refusal("has ids from " + smallest + " to " + largest + ", which are not among " + rows
                    + " rows counted from " + base);
        }
        return NumberIds.consecutive(base, rows);
    }

    /** Parts that differ have only counted their own vertices. */
    private @Nullable StatedSize commonSize() {
        StatedSize first = lists.get(0).size();
        boolean common = first != null
                && lists.stream().map(EdgeList::size).allMatch(size -> size != null && size.rows() == first.rows());
        return common ? first : null;
    }

    /** Unless an id is the first or the last row, either of those could be the empty one. */
    private int baseOf(int rows, @Nullable StatedSize stated) {
        if (smallest <= 0) {
            return 0;
        }
        if (largest >= rows || (stated != null && stated.form() != StatedSize.SizeForm.COUNTS)) {
            return 1;
        }
        if (reading.rows().isPresent()) {
            throw refusal("has ids from " + smallest + " to " + largest + ", so its " + rows
                    + " rows could count from 0 or from 1; give --input-base");
        }
        // The file keeps its own ids, so this only names one vertex that has no edge.
        warn("has no vertex 0 and no vertex " + rows + "; the one without edges was called " + rows
                + ", and --input-base 0 calls it 0");
        return 1;
    }

    private void warnOfGaps() {
        if (smallest < 0 || largest >= MatrixReader.MAX_ROWS) {
            return;
        }
        int base = reading.base().orElse(smallest == 0 ? 0 : 1);
        long rows = largest + 1 - base;
        long gaps = rows - named.size();
        if (gaps > 0 && gaps < named.size() && gaps <= Math.max(FEW_GAPS, rows / IDS_PER_GAP)) {
            warn("has no edge at " + gaps + " of the ids from " + base + " to " + largest
                    + ", so those are no vertices; if they are empty rows, --rows " + rows + " keeps them");
        }
    }

    private void warn(String what) {
        warnings.add(Printable.of(lists.get(0).name() + " " + what));
    }

    private BadInputException refusal(String cause) {
        return new BadInputException(lists.get(0).name(), cause);
    }
}
