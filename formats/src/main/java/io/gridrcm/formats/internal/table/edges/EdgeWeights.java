package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.table.Numerals;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.edges.PlainEdgeLines.Shortcut;
import io.gridrcm.formats.internal.text.NumberWords;
import java.util.List;
import java.util.regex.Matcher;

/** Reads the edges' values from their {@link WeightColumn}. A missing one is refused. */
final class EdgeWeights {
    final WeightColumn column;

    private final EdgeLayout layout;
    private final int index;
    private final Numerals numerals;

    EdgeWeights(WeightColumn column) {
        this.column = column;
        layout = column.layout;
        index = column.index;
        numerals = new Numerals(layout.table, layout.reading.decimalMark(), row -> List.of(row.field(column.index)));
    }

    Shortcut shortcut() {
        if (index == WeightColumn.NONE) {
            return Shortcut.BARE_LINES;
        }
        return index == layout.ends.target() + 1 && !column.complex ? Shortcut.WEIGHTED_LINES : Shortcut.NONE;
    }

    /** Gives the sink an edge's value. */
    void put(ValueSink sink, int source, int target, Row row) throws BadContentException {
        requireUncut(row);
        column.requireNoRival(row);
        if (column.complex) {
            sink.complex(source, target, realAt(index, row), imaginaryPartOf(row));
        } else {
            put(sink, source, target, index == WeightColumn.NONE ? "" : numberAt(index, row));
        }
    }

    /** The same for an edge that came by the {@link #shortcut}. */
    void put(ValueSink sink, int source, int target, String weight) throws BadContentException {
        if (index == WeightColumn.NONE) {
            sink.pattern(source, target);
            return;
        }
        String plain = numerals.plain(weight);
        try {
            NumberWords.putIntegerOrReal(sink, source, target, plain);
        } catch (BadContentException e) {
            throw new BadContentException(
                    e.getMessage() + "; write plain numbers, or leave the weights out with " + layout.endsOption());
        }
    }

    boolean isZero(Row row) throws BadContentException {
        return !row.isMissing(index) && realAt(index, row) == 0 && (!column.complex || imaginaryPartOf(row) == 0);
    }

    /** A field too many may be the rest of a number that a comma has cut. */
    private void requireUncut(Row row) throws BadContentException {
        int columns = Math.max(layout.columns, index + (column.complex ? 2 : 1));
        if (index != WeightColumn.NONE
                && row.width() > columns
                && (layout.heading.header() != null
                        || (layout.table.separator() == ','
                                && row.hasNumberAt(columns)
                                && layout.reading.fields().isEmpty()))) {
            throw new BadContentException(row.quoted() + " has more than the table's " + columns
                    + " fields; quote a number that has a decimal comma or a thousands separator");
        }
    }

    /** As in NetworkX, an edge whose attributes name no weight has the weight 1. */
    private String numberAt(int at, Row row) throws BadContentException {
        String field = row.field(at);
        if (field.startsWith("{")) {
            Matcher attribute = WeightColumn.ATTRIBUTE.matcher(field);
            return attribute.find() ? attribute.group(1) : "1";
        }
        if (row.isMissing(at) && !field.equalsIgnoreCase("nan")) {
            throw new BadContentException("the weight is missing in " + row.quoted()
                    + "; fill it in, or leave all weights out with " + layout.endsOption());
        }
        return field;
    }

    private double realAt(int at, Row row) throws BadContentException {
        return NumberWords.real(numerals.plain(numberAt(at, row)));
    }

    private double imaginaryPartOf(Row row) throws BadContentException {
        return row.field(index + 1).isEmpty() ? 0 : realAt(index + 1, row);
    }
}
