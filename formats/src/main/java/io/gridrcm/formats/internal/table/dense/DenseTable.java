package io.gridrcm.formats.internal.table.dense;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.table.Numerals;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's names and cells are. Words are names. Numbers are names only if they look it, and the table is square
 * without them. Rows are given without their {@link LastColumn}.
 */
final class DenseTable {

    /** The lines before the table: titles, and perhaps its size. */
    final List<Row> titles;

    /** The first rows, without a header. */
    final Rows sample;

    /** Empty if there is no header. */
    final List<String> columnNames;

    final boolean namesRows;

    /** Whether the header has no name for the rows' names, as when pandas and R add them. */
    final boolean hasBareCorner;

    final int columns;

    /** The rows, or one too many if there are more than columns. */
    final int rows;

    private final Table table;
    private final @Nullable Row lastHeading;
    private final LastColumn lastColumn;

    /** Takes the user's word on whether there is a header, if any. */
    DenseTable(Content content, @Nullable Boolean hasHeader) throws IOException {
        table = Table.of(content);
        Rows read = table.rows();
        if (read.size() == 0) {
            throw new BadInputException(content.name(), "the file holds no data");
        }
        lastColumn = LastColumn.of(read);
        Rows all = new Rows(read.list().stream().map(lastColumn::arranged).toList());
        int cellWidth = Math.max(1, all.filter(DenseTable::holdsCells).maxWidth());
        int top = countTitles(all, cellWidth);
        titles = all.first(top).list();
        Row first = all.get(top);
        Rows others = all.from(top + 1);
        int width = Math.max(cellWidth, first.width());
        int lines = 1 + countRows(first, width + 1);
        hasBareCorner = !Objects.equals(hasHeader, false) && hasBareCorner(first, others, width);
        boolean header = Objects.requireNonNullElse(hasHeader, hasBareCorner || isHeader(first, others, lines));
        sample = header ? others : all.from(top);
        rows = header ? lines - 1 : lines;
        lastHeading = header ? first : top > 0 ? all.get(top - 1) : null;
        namesRows =
                hasBareCorner || startWithWords(sample) || (rows == width - 1 && startWithIds(header ? first : null));
        columns = namesRows ? width - 1 : width;
        columnNames = header ? first.fields().subList(Math.max(0, first.width() - columns), first.width()) : List.of();
    }

    String name() {
        return table.content().name();
    }

    BadInputException refusal(String cause) {
        return table.refusal(sample.get(0), cause);
    }

    /** Visits the rows that hold cells. */
    void forEachRow(Table.Visitor visitor) throws IOException {
        forEachAfter(lastHeading, visitor);
    }

    List<String> cellsOf(Row row) {
        return namesRows ? row.fields().subList(1, row.width()) : row.fields();
    }

    Numerals numerals(@Nullable Character decimalMark) {
        return new Numerals(table, decimalMark, row -> cellsOf(lastColumn.arranged(row)));
    }

    /** Whether the first rows are named as columns are. */
    boolean namesAgree() {
        return namesRows && DenseNames.areAmong(sample.column(0), columnNames);
    }

    /** Whether the line could give a table's size, as {@code n} or as {@code rows columns}. */
    static boolean isSize(Row row) {
        return row.line().text().matches("\\s*+\\d{1,9}+([\\s,;|]++\\d{1,9}+)?[\\s,;|]*+");
    }

    /** The numbers in a line that {@link #isSize}. */
    static List<Integer> sizeIn(Row row) {
        return Pattern.compile("\\d++")
                .matcher(row.line().text())
                .results()
                .map(number -> Integer.valueOf(number.group()))
                .toList();
    }

    static boolean holdsCells(Row row) {
        return row.fields().stream().skip(1).allMatch(DenseCells::isCell);
    }

    private int countTitles(Rows all, int cellWidth) {
        int top = 0;
        while (top < Math.min(Table.MAX_TITLES, all.size() - 1) && isTitle(all.get(top), all.get(top + 1), cellWidth)) {
            top++;
        }
        return top;
    }

    private boolean isTitle(Row row, Row next, int width) {
        if (isSize(row)) {
            List<Integer> size = sizeIn(row);
            int stated = size.get(size.size() - 1);
            boolean namesTwo = row.width() == 2 && width == 3 && DenseNames.count(row.fields());
            return row.width() < width && !namesTwo && (stated == width || stated == width - 1);
        }
        boolean sentence = table.separator() == Table.BLANKS && (row.width() > width || !holdsCells(next));
        return !DenseCells.isCell(row.fields().get(0))
                && (row.width() < Math.max(2, width - 1) || (sentence && !holdsCells(row)));
    }

    private static boolean hasBareCorner(Row first, Rows others, int width) {
        return (first.width() == width - 1 && isShortHeader(first, others))
                || (first.field(0).isEmpty() && (!holdsCells(first) || areDistinct(first.fields())));
    }

    private static boolean isShortHeader(Row first, Rows others) {
        return !holdsCells(first)
                || DenseNames.count(first.fields())
                || DenseNames.areAmong(others.column(0), first.fields());
    }

    private static boolean isHeader(Row first, Rows others, int lines) {
        if (!holdsCells(first)) {
            return true;
        }
        if (!DenseCells.isCell(first.fields().get(0))) {
            return others.size() > 0 && !startWithWords(others);
        }
        return lines == first.width() + 1 && areIds(first.fields(), others);
    }

    private boolean startWithIds(@Nullable Row header) {
        List<String> ids = sample.column(0);
        if (header == null) {
            return areIds(ids, sample);
        }
        List<String> names = header.fields();
        return !DenseNames.count(names)
                && (DenseNames.count(ids) || DenseNames.areAmong(ids, names.subList(1, names.size())));
    }

    /** Numbers are ids if they count, or if they all differ while the cells are zeros and ones. */
    private static boolean areIds(List<String> numbers, Rows rows) {
        return DenseNames.count(numbers)
                || (numbers.size() > 2
                        && areDistinct(numbers)
                        && rows.list().stream()
                                .flatMap(row -> row.fields().stream().skip(1))
                                .mapToDouble(DenseCells::valueOf)
                                .allMatch(value -> value == 0 || value == 1));
    }

    private static boolean areDistinct(List<String> fields) {
        return Set.copyOf(fields).size() == fields.size();
    }

    /** One word among many numbers is a bad cell. */
    private static boolean startWithWords(Rows rows) {
        return 2 * rows.count(row -> !DenseCells.isCell(row.field(0))) >= Math.max(1, rows.size());
    }

    /** Without names a row cannot start with a mark. A row of totals has a name that no column has. */
    private void forEachAfter(@Nullable Row heading, Table.Visitor visitor) throws IOException {
        List<String> names = heading == null || holdsCells(heading) ? List.of() : heading.fields();
        boolean headed = !names.isEmpty();
        table.forEachAfter(heading, read -> {
            Row row = lastColumn.arranged(read);
            boolean comment = headed
                    ? read.isCommentAmong(lastColumn.columns())
                    : read.line().isMarked();
            boolean totals = headed && LastColumn.isTotal(row.field(0)) && !names.contains(row.field(0));
            return comment || totals || visitor.visit(row);
        });
    }

    /** Stops at the limit, so that a long edge list costs nothing. */
    private int countRows(Row after, int limit) throws IOException {
        int[] count = {0};
        forEachAfter(after, row -> ++count[0] < limit);
        return count[0];
    }
}
