package io.gridrcm.formats.internal.table.dense;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.edges.ColumnNames;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.Opening;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a table from an edge list, by the first rows. Each reading is held against what speaks for it: a matrix has
 * many zeros, or is symmetric; an edge list starts with two ids, and seldom repeats them. A few lines of a few numbers
 * that show nothing of a matrix are edges, even if they happen to form a square.
 */
final class DenseDetection {
    /** An edge with a weight and a timestamp. */
    private static final int USUAL_EDGE_FIELDS = 4;

    /** No square of more columns is an edge list by chance. */
    private static final int MOST_EDGE_FIELDS = 8;

    /** More lines than a narrow table has with all its titles. */
    private static final int MANY_LINES = 16;

    private final DenseTable table;
    private final List<List<String>> cells;

    private DenseDetection(DenseTable table) {
        this.table = table;
        this.cells = table.sample.list().stream().map(row -> table.cellsOf(row)).toList();
    }

    /** Gives one also for a table that is not square, so that it is refused as one. */
    static @Nullable DenseTable layoutIfTable(Content content, @Nullable Boolean hasHeader) throws IOException {
        DenseTable table = isLongAndNarrow(Opening.of(content)) ? null : new DenseTable(content, hasHeader);
        return table != null && new DenseDetection(table).decide() ? table : null;
    }

    /** Spares most edge lists and METIS graphs the closer look. */
    private static boolean isLongAndNarrow(Opening opening) throws IOException {
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks =
                opening.rest(LineCursor.GLANCE_BYTES, TextBlock.MAX_LINE_BYTES).inOrder()) {
            for (int line = 0; line < MANY_LINES; line++) {
                if (!blocks.nextDataLine(text)) {
                    return false;
                }
            }
        } catch (BadContentException leftToTheOtherReaders) {
            return true;
        }
        int fields = mostFields(text.line());
        List<Long> size = opening.numbers();
        return fields <= USUAL_EDGE_FIELDS || size.size() > 2 || (size.size() == 2 && size.get(1) > fields);
    }

    private static int mostFields(ByteBuffer line) {
        int fields = 1;
        for (byte last = ' '; line.hasRemaining(); ) {
            byte next = line.get();
            fields += ",;|\t".indexOf(next) >= 0 || (next == ' ' && last != ' ') ? 1 : 0;
            last = next;
        }
        return fields;
    }

    private boolean hasRealNamesOnBothSides() {
        return table.namesAgree()
                && table.columnNames.stream().noneMatch(DenseCells::isCell)
                && !DenseNames.count(table.columnNames);
    }

    private boolean decide() {
        if (table.columns < 2 || cells.size() < (table.columns > MOST_EDGE_FIELDS ? 1 : 2) || shareOfCells() < 0.5) {
            return false;
        }
        if (hasRealNamesOnBothSides()) {
            return true;
        }
        boolean square = table.rows == table.columns;
        boolean numeric = most(DenseTable::holdsCells) || (square && shareOfCells() > 0.85);
        boolean regular = most(row -> table.cellsOf(row).size() == table.columns);
        if (!numeric || !regular || couldBeAnotherFormat()) {
            return false;
        }
        return square ? decideSquare() : isCrossTable() || isPlainlyMatrix();
    }

    private boolean decideSquare() {
        if (endsAreNoIds() || table.columns == 2) {
            return endsAreNoIds();
        }
        refuseIfNumbersMayBeNames();
        boolean narrow = table.columns <= USUAL_EDGE_FIELDS;
        if (table.columns > MOST_EDGE_FIELDS || ends().anyMatch(end -> DenseCells.valueOf(end) < 0)) {
            return true;
        }
        if (!looksLikeMatrix()) {
            if (narrow || values().anyMatch(value -> value != Math.rint(value))) {
                return false;
            }
        } else if (!narrow || isBinary() || repeatsAnEdge() || table.namesAgree()) {
            return true;
        }
        throw table.refusal("this could be a matrix of " + table.rows + " rows and columns, or a list of edges;"
                + " give --format dense or --format edge-list");
    }

    /** A header of numbers over a table that lacks a row is square too, and so is one with a number in its corner. */
    private void refuseIfNumbersMayBeNames() {
        List<String> first = cells.get(0);
        if (table.columnNames.isEmpty()
                && table.columns > USUAL_EDGE_FIELDS
                && DenseNames.count(first.subList(1, first.size()))) {
            throw table.refusal(
                    "this line counts the columns; if it is a header, the table lacks a row or needs an empty"
                            + " corner, and if it is the first row, give --format dense");
        }
    }

    private boolean isCrossTable() {
        return table.hasBareCorner && !table.sample.any(row -> row.hasNumberAt(0));
    }

    private boolean isPlainlyMatrix() {
        if (table.columns <= USUAL_EDGE_FIELDS) {
            return cells.size() > 2 && table.columns > 2 && isBinary() && (table.namesRows || table.columns > 3);
        }
        long startWithZeros = IntStream.range(0, cells.size())
                .filter(row -> at(row, 0) == 0 && at(row, 1) == 0)
                .count();
        return endsAreNoIds()
                || isBinary()
                || startWithZeros > 1
                || (cells.size() > 2 && isSymmetric())
                || (table.columns > 2 * MOST_EDGE_FIELDS && table.rows < table.columns && looksLikeMatrix());
    }

    private boolean couldBeAnotherFormat() {
        return ColumnNames.describeEdges(table.columnNames) || startsWithCounts() || couldBeMeshOrCsr();
    }

    /** Whether the first line could be the header of a METIS graph, or of Matrix Market with no banner. */
    private boolean startsWithCounts() {
        boolean entries = table.columns == 3 && at(0, 0) == at(0, 1) && at(0, 2) == table.rows - 1;
        return !table.namesRows
                && table.columnNames.isEmpty()
                && (cells.get(0).size() < Math.min(table.columns, USUAL_EDGE_FIELDS + 1)
                        || (entries
                                && ends().mapToDouble(DenseCells::valueOf)
                                        .allMatch(end -> end >= 1 && end <= at(0, 0))));
    }

    /** Triangle's tables give the number of their lines and then count them. CSR as text is three unequal lines. */
    private boolean couldBeMeshOrCsr() {
        if (table.namesRows || !table.columnNames.isEmpty()) {
            return false;
        }
        if (table.columns <= USUAL_EDGE_FIELDS) {
            return table.columns == USUAL_EDGE_FIELDS
                    && at(0, 0) == table.rows - 1
                    && DenseNames.count(table.sample.from(1).column(0));
        }
        return table.rows == 3 && !isBinary() && cells.stream().anyMatch(row -> row.size() != table.columns);
    }

    /** The fields that an edge list would take for the ends of its edges. */
    private List<String> endsOf(Row row) {
        return row.fields().stream().skip(table.hasBareCorner ? 1 : 0).limit(2).toList();
    }

    private Stream<String> ends() {
        return table.sample.list().stream().flatMap(row -> endsOf(row).stream());
    }

    private boolean endsAreNoIds() {
        return ends().anyMatch(end ->
                DenseCells.isTruth(end) || DenseCells.isComplex(end) || Math.abs(DenseCells.valueOf(end) % 1) > 0);
    }

    private boolean repeatsAnEdge() {
        return table.sample.list().stream().map(this::endsOf).distinct().count() < cells.size();
    }

    private boolean looksLikeMatrix() {
        return 3 * values().filter(value -> value == 0).count() > values().count()
                || isBinary()
                || isSymmetric()
                || everyPair((row, column) -> !row.equals(column) || at(row, column) == 0)
                || everyPair((row, column) -> row <= column || at(row, column) == 0);
    }

    private boolean isBinary() {
        return values().allMatch(value -> value == 0 || value == 1);
    }

    private boolean isSymmetric() {
        return everyPair((row, column) -> row.equals(column) || at(row, column) == at(column, row));
    }

    /** Tests the square that the first rows cover. */
    private boolean everyPair(BiPredicate<Integer, Integer> test) {
        int size = Math.min(cells.size(), table.columns);
        return IntStream.range(0, size)
                .allMatch(row -> IntStream.range(0, size).allMatch(column -> test.test(row, column)));
    }

    /** The real numbers among the cells, with 0 for one that is missing. */
    private DoubleStream values() {
        return cells.stream()
                .flatMap(List::stream)
                .mapToDouble(DenseDetection::valueOf)
                .filter(value -> !Double.isNaN(value));
    }

    private double at(int row, int column) {
        return column < cells.get(row).size() ? valueOf(cells.get(row).get(column)) : Double.NaN;
    }

    private static double valueOf(String cell) {
        return DenseCells.isMissing(cell) ? 0 : DenseCells.valueOf(cell);
    }

    private double shareOfCells() {
        return cells.stream()
                .flatMap(List::stream)
                .mapToInt(field -> DenseCells.isCell(field) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The others are faults, which the reader will name. */
    private boolean most(Predicate<Row> test) {
        return 3 * table.sample.count(test) >= 2 * cells.size();
    }
}
