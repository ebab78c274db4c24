package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.table.LabelCells;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.RowParser;
import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.table.edges.PlainEdgeLines.Shortcut;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.ParallelScan;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Reads a table's edges: as {@link PlainEdgeLines} where they are such, and otherwise as rows. */
abstract class EdgeParser extends RowParser {
    final EdgeLayout layout;
    private final int usualColumns;
    private final PlainEdgeLines plain;

    /** How many edges were read. */
    long seen;

    long rowsOfTotals;

    EdgeParser(EdgeLayout layout, Shortcut shortcut) {
        super(layout.table);
        this.layout = layout;
        usualColumns = layout.data.usualColumns();
        plain = new PlainEdgeLines(layout, shortcut);
    }

    /** What a reading of all the rows has found. */
    record Counts(long edges, long rowsOfTotals, boolean spansLines) {}

    Counts counts() {
        return new Counts(seen, rowsOfTotals, spansLines());
    }

    /** Takes the first {@code count} ids, of which each two make an edge. Only a single edge has a weight. */
    void numericEdges(long[] ids, int count, String weight) throws BadContentException {}

    abstract void edge(String source, String target, Row row) throws BadContentException;

    /** Gives each thread a parser, and returns them. A row that spans lines is a {@link BadContentException} here. */
    static <P extends EdgeParser> List<P> inParallel(
            TextBody body, FileShare share, int threads, Supplier<P> parser, DoubleConsumer shareRead)
            throws IOException {
        List<P> parsers = new ArrayList<>();
        while (parsers.size() < body.usefulThreads(share, threads)) {
            parsers.add(parser.get());
        }
        try (Blocks blocks = body.blocksOf(share)) {
            ParallelScan.run(blocks, parsers, shareRead);
        }
        return parsers;
    }

    @Override
    protected final void row(Row row) throws BadContentException {
        if (layout.skippedRows.include(row)) {
            rowsOfTotals += !row.line().isMarked() && layout.skippedRows.holdsTotals(row) ? 1 : 0;
            return;
        }
        String source = end(row.requireSplit(), layout.ends.source());
        String target = end(row, layout.ends.target());
        if (row.width() > layout.columns && isTooWide(row)) {
            throw new BadContentException(row.quoted() + " has more fields than the table's " + layout.columns
                    + "; quote any label that holds the separator");
        }
        seen++;
        edge(source, target, row);
    }

    /** Between blanks or under a header, a further word is more likely the rest of a label than a remark. */
    private boolean isTooWide(Row row) {
        boolean words = layout.heading.header() != null
                || (layout.table.separator() == Table.BLANKS
                        && layout.reading.fields().isEmpty()
                        && !row.hasEdgeData());
        return words && !row.hasNumberAt(layout.ends.target()) && row.width() > usualColumns;
    }

    private static String end(Row row, int column) throws BadContentException {
        if (row.isMissing(column)) {
            String field = row.field(column);
            throw new BadContentException("an edge needs two vertices, but one is missing in "
                    + row.quoted()
                    + (field.isEmpty()
                            ? "; fill it in, or remove the row"
                            : "; remove the row, or put " + field + " in quotes if it is a name"));
        }
        return LabelCells.requirePrintable(row.field(column));
    }

    @Override
    protected final boolean readPlainLines(TextBlock text) throws BadContentException {
        int count = plain.read(text);
        if (count > 0) {
            seen += count / 2;
            numericEdges(plain.ends, count, plain.weight);
        }
        return count > 0;
    }
}
