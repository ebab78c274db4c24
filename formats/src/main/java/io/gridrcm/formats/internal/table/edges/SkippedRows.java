package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.table.LabelCells;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.table.edges.ColumnNames.Ends;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the rows among a table's edges that are none: comments, headers again, and totals. */
final class SkippedRows {
    private static final Set<String> END_NAMES = Set.of("source", "src", "from", "target", "dst", "to");

    private final EdgeLayout layout;
    private final @Nullable Row header;
    private final Ends ends;
    /** The first rows after the heading. */
    private final Rows first;

    private final boolean numericSources;
    private final boolean hasTags;

    SkippedRows(EdgeLayout layout, Rows first) {
        this.layout = layout;
        this.first = first;
        header = layout.heading.header();
        ends = layout.ends;
        numericSources = first.first(Math.max(1, first.size() - 1)).most(row -> row.hasNumberAt(ends.source()));
        hasTags = first.any(row -> row.field(ends.target()).matches("[#%].+"));
    }

    /** Refuses a row that could also be an edge. */
    boolean include(Row row) throws BadContentException {
        return (row.line().isMarked() && isComment(row)) || repeatsHeader(row) || holdsTotals(row);
    }

    /**
     * Whether the row has no ends, or is the last and has a word such as Total before a number that is unlike the other
     * ends. A row with some of those signs is refused, unless its label is quoted or is another edge's too.
     */
    boolean holdsTotals(Row row) throws BadContentException {
        String source = row.field(ends.source());
        boolean called = LabelCells.meansTotal(source.isEmpty() ? row.field(0) : source);
        if (isBlank(row.field(ends.target())) && (called || isBlank(source))) {
            return row.columns() > Math.max(ends.source(), ends.target()) || called;
        }
        if (sumsEveryColumn(row)) {
            return true;
        }
        boolean counts = startsWithDigit(row, ends.target())
                && !startsWithDigit(row, ends.source())
                && row.hasAmountAt(ends.target());
        return (called || (counts && header != null && mayCountRows(row))) && hasTotalsSigns(row, called, counts);
    }

    /** Below a first column that numbers the edges, the label stands there, and the ends are added up like the rest. */
    private boolean sumsEveryColumn(Row row) {
        return !ends.holds(0)
                && LabelCells.meansTotal(row.field(0))
                && first.first(1).all(edge -> edge.hasNumberAt(0))
                && layout.isLast(row);
    }

    /** In a language that has another word for it. */
    private boolean mayCountRows(Row row) {
        long count = row.naturalAt(ends.target());
        return !row.isMissing(ends.source())
                && (numericSources || (layout.table.whole() ? count == first.size() - 1 : count >= first.size()));
    }

    private boolean hasTotalsSigns(Row row, boolean called, boolean counts) throws BadContentException {
        boolean last = layout.isLast(row);
        if ((!last && !called) || isVertex(row)) {
            return false;
        }
        boolean unlike = counts
                && (numericSources
                        || !first.any(edge -> startsWithDigit(edge, ends.target())
                                && !LabelCells.meansTotal(edge.field(ends.source()))
                                && !edge.fields().equals(row.fields())));
        int signs = (called ? 1 : 0) + (last ? 1 : 0) + (unlike ? 1 : 0);
        if (signs == 2 && header != null && !row.line().text().contains('"' + row.field(ends.source()) + '"')) {
            throw new BadContentException(
                    row.quoted() + " could be a row of totals or an edge; remove it, or put its label in quotes");
        }
        return signs == 3;
    }

    /** Also the dashes with which a database rules off its header. */
    private static boolean isBlank(String field) {
        return field.isEmpty() || (field.startsWith("--") && field.matches("-++"));
    }

    private static boolean startsWithDigit(Row row, int column) {
        return !row.isMissing(column) && Character.isDigit(row.field(column).charAt(0));
    }

    /** Whether another of the first rows has its source for an end. */
    private boolean isVertex(Row row) {
        String label = row.field(ends.source());
        return first.filter(edge -> !edge.fields().equals(row.fields()))
                .any(edge -> label.equals(edge.field(ends.target()))
                        || (label.equals(edge.field(ends.source())) && !startsWithDigit(edge, ends.target())));
    }

    /** Under a header, a full row is no comment. Without one it is, unless the list's labels are such tags. */
    private boolean isComment(Row row) throws BadContentException {
        if (row.isCommentAmong(layout.columns) || header != null) {
            return row.isCommentAmong(layout.columns);
        }
        if (!row.line().startsWithTag()
                || (numericSources && !hasTags)
                || ColumnNames.of(row.fields()).equals(layout.names)) {
            return true;
        }
        boolean isEdge = hasTags || Objects.equals(layout.reading.header(), false);
        if (isEdge || layout.table.separator() == Table.BLANKS) {
            return !isEdge;
        }
        throw new BadContentException(row.quoted() + " could be a comment or an edge; put a"
                + " space after a comment's mark, or give --header no to read it as an edge");
    }

    private boolean repeatsHeader(Row row) throws BadContentException {
        if (header == null || row.width() != header.width()) {
            return false;
        }
        int column = ends.source() - (layout.columns - header.columns());
        String name = row.field(column);
        if (name.equalsIgnoreCase(header.field(column))
                && ColumnNames.of(row.fields()).equals(ColumnNames.of(header.fields()))) {
            return !header.hasNumberAt(header.width() - 1);
        }
        if (name.length() <= "source".length()
                && END_NAMES.contains(name.toLowerCase(Locale.ROOT))
                && ColumnNames.of(row.fields()).plainEnds() != null
                && !isVertex(row)) {
            throw new BadContentException(
                    row.quoted() + " looks like another header; give each table a file of its own");
        }
        return false;
    }
}
