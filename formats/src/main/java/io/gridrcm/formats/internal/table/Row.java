package io.gridrcm.formats.internal.table;

import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table.
 *
 * @param line its first line
 * @param last its last line, which differs if a quoted field holds a line break
 * @param fields without the blanks around them, and without the empty ones at the end
 * @param columns how many fields it has with those
 * @param missing the columns that hold a bare {@code NA} or the like
 * @param fault why it could not be split, in which case its one field is the line
 */
public record Row(
        Line line,
        Line last,
        List<String> fields,
        int columns,
        Set<Integer> missing,
        @Nullable String fault) {
    public static Row of(Line line, List<String> fields) {
        return new Row(line, line, fields, fields.size(), Set.of(), null);
    }

    /** Takes over the fields, and drops the empty ones at their end. */
    static Row trimmed(Line line, Line last, List<String> fields, Set<Integer> missing) {
        int columns = fields.size();
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return new Row(line, last, fields, columns, missing, null);
    }

    public int width() {
        return fields.size();
    }

    /** The field, or nothing if the row ends before it. */
    public String field(int column) {
        return column >= 0 && column < width() ? fields.get(column) : "";
    }

    public boolean isMissing(int column) {
        return field(column).isEmpty() || (!missing.isEmpty() && missing.contains(column));
    }

    /** The field as a whole number, or -1 if it is none or is negative. */
    public long naturalAt(int column) {
        return Math.max(-1, NumberIds.parse(field(column)).orElse(-1));
    }

    public boolean hasNumberAt(int column) {
        return Numerals.isNumber(field(column));
    }

    /** Whether the field is a number, perhaps with grouped thousands. */
    public boolean hasAmountAt(int column) {
        return hasNumberAt(column) || Numerals.isGrouped(field(column));
    }

    public boolean hasNumericEnds() {
        return hasNumberAt(0) && hasNumberAt(1);
    }

    /** Whether the ends are followed by a weight, or by the attributes that NetworkX writes. */
    public boolean hasEdgeData() {
        return hasNumberAt(2) || field(2).startsWith("{");
    }

    /** Whether it is a comment in a table of that many columns, where a full row is none, however it starts. */
    public boolean isCommentAmong(int tableColumns) {
        return line.isMarked() && (columns != tableColumns || width() < 2 || fault != null);
    }

    /** The start of its line, for a message. */
    public String quoted() {
        return Printable.quote(line.text().strip().replace('\t', ' '));
    }

    public Row requireSplit() throws BadContentException {
        if (fault != null) {
            throw new BadContentException(fault);
        }
        return this;
    }
}
