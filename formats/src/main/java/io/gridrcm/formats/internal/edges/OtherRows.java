package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.edges.ColumnNames.Ends;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.table.Labels;
import io.gridrcm.formats.internal.table.Numerals;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import java.util.Objects;

/** Tells the rows among a table's edges that are none: comments, the header again, and totals. */
final class OtherRows {
    private final EdgeLayout layout;
    private final Ends ends;
    /** The first rows after the heading, but for any that could hold totals. */
    private final Rows edges;

    private final boolean numericSources;
    private final boolean hasTags;

    OtherRows(EdgeLayout layout, Rows first) {
        this.layout = layout;
        ends = layout.ends;
        edges = first.filter(row -> !(isCalledTotal(row) && hasNumberAt(row, ends.target())));
        numericSources = edges.most(row -> row.hasNumberAt(ends.source()));
        hasTags = edges.any(row -> row.field(ends.target()).matches("[#%].+"));
    }

    /** Refuses a row that could also be an edge. */
    boolean include(Row row) throws BadContentException {
        return (row.line().isMarked() && isComment(row)) || repeatsHeader(row) || holdsTotals(row);
    }

    /**
     * Whether the row has no ends, or only a word such as Total and a number. The latter must be the last row, and
     * unlike the edges. If it is just one of the two, quotes make it an edge.
     */
    boolean holdsTotals(Row row) throws BadContentException {
        boolean hasTarget = !row.isMissing(ends.target());
        if (!isCalledTotal(row)) {
            return !hasTarget
                    && row.field(ends.source()).isEmpty()
                    && row.field(ends.target()).isEmpty()
                    && row.columns() > Math.max(ends.source(), ends.target());
        }
        if (!hasTarget
                || !hasNumberAt(row, ends.target())
                || edges.any(edge -> edge.fields().contains(row.field(ends.source())))) {
            return !hasTarget;
        }
        boolean unlike = numericSources || !edges.any(edge -> hasNumberAt(edge, ends.target()));
        boolean last = layout.isLast(row);
        boolean doubtful = last != unlike && (last || layout.heading.header() != null);
        if (doubtful && !row.line().text().contains('"' + row.field(ends.source()) + '"')) {
            throw new BadContentException(
                    row.quoted() + " could be a row of totals or an edge; remove it, or put its label in quotes");
        }
        return last && unlike;
    }

    private boolean isCalledTotal(Row row) {
        return Labels.meansTotal(row.field(ends.source()))
                || (row.isMissing(ends.source()) && Labels.meansTotal(row.field(0)));
    }

    private static boolean hasNumberAt(Row row, int column) {
        return row.hasNumberAt(column) || Numerals.isGrouped(row.field(column));
    }

    /** Under a header, a full row is no comment. Without one it is, unless the list's labels are such tags. */
    private boolean isComment(Row row) throws BadContentException {
        if (row.isCommentAmong(layout.columns) || layout.heading.header() != null) {
            return row.isCommentAmong(layout.columns);
        }
        boolean isHeader = ColumnNames.of(row.fields()).equals(layout.names);
        if (isHeader || !row.line().startsWithTag() || (numericSources && !hasTags)) {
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
        Row header = layout.heading.header();
        if (header == null || row.width() != header.width()) {
            return false;
        }
        int column = ends.source() - (layout.columns - header.columns());
        if (row.field(column).equalsIgnoreCase(header.field(column))) {
            return !header.hasNumberAt(header.width() - 1)
                    && ColumnNames.of(row.fields()).equals(ColumnNames.of(header.fields()));
        }
        if (header.fields().contains(row.field(column))
                && layout.names.plainEnds() != null
                && row.fields().containsAll(header.fields())) {
            throw new BadContentException("the header comes again, with its columns in another order");
        }
        return false;
    }
}
