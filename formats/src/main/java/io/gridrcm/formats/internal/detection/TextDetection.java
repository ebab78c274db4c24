package io.gridrcm.formats.internal.detection;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.format.metis.Census;
import io.gridrcm.formats.internal.format.metis.GraphHeader;
import io.gridrcm.formats.internal.format.metis.MetisReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.table.edges.ColumnNames;
import io.gridrcm.formats.internal.table.edges.ForeignTable;
import io.gridrcm.formats.internal.text.LineCensus;
import io.gridrcm.formats.internal.text.Opening;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart the text formats that have no mark, by their first line and what follows it:
 *
 * <ol>
 *   <li>{@code n n k} and {@code k} entries are Matrix Market;
 *   <li>{@code n m [flags]} and {@code n} adjacency lines that agree with it are METIS;
 *   <li>what has neither the keywords nor the shape of anything else is an edge list.
 * </ol>
 *
 * The name decides where the content fits two of them. Without its help such a file is refused, and so is one that
 * looks like a damaged file of an earlier kind, because any lines of numbers would pass for edges.
 */
final class TextDetection {
    private static final int SAMPLE_LINES = 1000;
    private static final String WAY_OUT = "if it is an edge list, give --format edge-list";
    private static final Detection.Found MATRIX = new Detection.Found(Format.MATRIX_MARKET, null);
    private static final Detection.Found EDGES = new Detection.Found(Format.EDGE_LIST, null);

    private final Opening opening;
    private final List<Long> numbers;
    private final Reading reading;
    private final @Nullable Format byName;
    private final LineCensus sample;

    private TextDetection(Opening opening, Reading reading) throws IOException {
        this.opening = opening;
        this.numbers = opening.numbers();
        this.reading = reading;
        this.byName = Format.suggestedBy(opening.content().name());
        this.sample = table(SAMPLE_LINES);
    }

    static Detection.Found of(Content content, Reading reading) throws IOException {
        Opening opening = Opening.of(content);
        if (!reading.fields().isEmpty()) {
            ForeignText.refuseBinary(opening);
            return EDGES;
        }
        if (!opening.numbers().isEmpty() && !Objects.equals(reading.header(), false)) {
            ForeignText.refuse(opening);
            return new TextDetection(opening, reading).detect();
        }
        // Under a header that names the ends, a label may look like any other format's keyword.
        Table table = Table.of(content);
        if (!ColumnNames.nameEnds(table)) {
            ForeignText.refuse(opening);
            refuseWordsUnderMatrixName(opening, table.rows());
        }
        ForeignTable.refuse(table, reading);
        return EDGES;
    }

    /** A failed download keeps the name that was asked for. A graph of labels may well be called .graph. */
    private static void refuseWordsUnderMatrixName(Opening opening, Rows rows) {
        Format named = Format.suggestedBy(opening.content().name());
        boolean promised = named != null && named != Format.EDGE_LIST && (named != Format.METIS || rows.size() == 1);
        if (named != null && promised && !rows.any(Row::hasNumericEnds)) {
            throw opening.refusal("the file is named as "
                    + (named == Format.MATRIX_MARKET ? "Matrix Market" : named.label)
                    + ", but holds no matrix: it starts with " + Printable.quote(opening.text()) + "; " + WAY_OUT);
        }
    }

    private Detection.Found detect() throws IOException {
        LineCensus entries = possibleEntries();
        Census graph = possibleGraph();
        boolean wholeGraph = graph != null && graph.fault() == null;
        boolean rivalled = wholeGraph && (byName == Format.METIS || !sample.isRegular());
        if (entries != null && isWholeMatrix(entries) && !rivalled) {
            return byName == Format.EDGE_LIST && sample.hasOnlyWidth(numbers.size()) ? EDGES : MATRIX;
        }
        if (graph != null && wholeGraph && graph.agreesWithHeader() && isGraph(graph)) {
            return new Detection.Found(Format.METIS, new MetisReader(graph, reading.dropZeros()));
        }
        refuseOtherThanEdges(entries, graph);
        return EDGES;
    }

    /** A graph that starts well is damaged METIS, whatever else its shape resembles. */
    private void refuseOtherThanEdges(@Nullable LineCensus entries, @Nullable Census graph) throws IOException {
        boolean suspect = byName != Format.EDGE_LIST;
        if (suspect
                && graph != null
                && graph.fault() != null
                && (graph.startsMirrored() || graph.listsEachEdgeTwice())) {
            refuseIfDamaged(null, graph);
        }
        ForeignTable.refuse(Table.of(opening.content()), reading);
        if (suspect) {
            refuseIfDamaged(entries, graph);
        }
    }

    private void refuseIfDamaged(@Nullable LineCensus entries, @Nullable Census graph) throws IOException {
        String flaw = entries == null ? null : flawOfMatrix(entries);
        if (flaw != null) {
            throw opening.refusal("this looks like Matrix Market with no banner, but it " + flaw + "; " + WAY_OUT);
        }
        if (graph == null) {
            return;
        }
        BadInputException fault = graph.fault();
        if (fault != null && isDamagedGraph(graph)) {
            throw new BadInputException(fault.getMessage() + " (read as METIS; " + WAY_OUT + ")");
        }
        if (fault == null && !isCountedList() && (byName == Format.METIS || !sample.isRegular())) {
            throw opening.refusal("this could be a METIS graph, but its lines list neither the " + numbers.get(1)
                    + " edges declared nor each edge from both sides; give --format metis or --format edge-list");
        }
    }

    /** The lines, up to one too many, that could be the entries which a first line of three numbers declares. */
    private @Nullable LineCensus possibleEntries() throws IOException {
        return numbers.size() == 3 && (isSquare() || sample.holdsEntries()) ? tableBeyond(numbers.get(2)) : null;
    }

    private @Nullable Census possibleGraph() throws IOException {
        GraphHeader header = GraphHeader.of(numbers);
        if (header == null) {
            return null;
        }
        boolean bare = header.vertices() == 0 || (sample.lines() == 0 && header.edges() > 0);
        return bare && byName != Format.METIS ? null : Census.take(header, opening, reading.blockBytes());
    }

    private boolean isWholeMatrix(LineCensus entries) {
        return isSquare() && entries.lines() == numbers.get(2) && entries.holdsEntries();
    }

    /** Null if the lines are likelier to be weighted edges, of which the first may well be {@code 1 1 1}. */
    private @Nullable String flawOfMatrix(LineCensus entries) {
        long declared = numbers.get(2);
        boolean telling = byName == Format.MATRIX_MARKET || (declared > 1 && numbers.get(0) > 1);
        if (entries.lines() == declared && telling) {
            if (entries.holdsEntries()) {
                return "is not square: " + numbers.get(0) + " rows, " + numbers.get(1) + " columns";
            }
            return isSquare() && entries.countsFromZero() ? null : "has an index out of range";
        }
        if (!isSquare() || !entries.holdsEntries()) {
            return null;
        }
        if (entries.lines() < declared) {
            return "is cut off, with fewer entries than declared: " + entries.lines() + " of " + declared;
        }
        return telling && declared > 0 && sample.isRegular()
                ? "has more entries than the " + declared + " declared"
                : null;
    }

    private boolean isGraph(Census graph) throws IOException {
        boolean flawless = graph.listsEachEdgeTwice() && !graph.hasLoops();
        if (byName != Format.METIS && (!flawless || byName == Format.EDGE_LIST) && sample.lines() > 0) {
            boolean sameWidth = sample.hasOnlyWidth(numbers.size());
            if (isCountedList() || (sameWidth && (graph.hasLoops() || byName == Format.EDGE_LIST))) {
                return false;
            }
            if (sameWidth) {
                throw opening.refusal("this could be an edge list, or a METIS graph that does not list its edges"
                        + " from both sides; give --format edge-list or --format metis");
            }
        }
        return true;
    }

    private boolean isDamagedGraph(Census graph) throws IOException {
        if (sample.hasText()) {
            return byName == Format.METIS && sample.distinctWidths() > 1;
        }
        if (graph.hasBadLine()) {
            boolean aLineEach = Math.abs(sample.lines() - numbers.get(0)) <= 1;
            return graph.listsEachEdgeTwice()
                    || sample.distinctWidths() > (aLineEach || byName == Format.METIS ? 1 : 2);
        }
        boolean hinted = byName == Format.METIS || graph.startsMirrored();
        return (hinted || !(sample.hasOnlyWidth(numbers.size()) || isSizeAboveEntries())) && !isCountedList();
    }

    /** Whether the first line is {@code n m}, and {@code m} lines of one width follow. */
    private boolean isCountedList() throws IOException {
        long edges = numbers.get(1);
        return numbers.size() == 2
                && edges > 0
                && sample.isRegular()
                && tableBeyond(edges).lines() == edges;
    }

    private boolean isSizeAboveEntries() {
        return isSquare() && sample.isRegular() && sample.lines() > 0;
    }

    private boolean isSquare() {
        return numbers.get(0).equals(numbers.get(1));
    }

    /** The table of all the lines, or of more than that many. */
    private LineCensus tableBeyond(long lines) throws IOException {
        return sample.lines() < SAMPLE_LINES || lines < SAMPLE_LINES ? sample : table(lines + 1);
    }

    private LineCensus table(long maxLines) throws IOException {
        return LineCensus.after(opening, maxLines, Census.MAX_LINE_BYTES);
    }
}
