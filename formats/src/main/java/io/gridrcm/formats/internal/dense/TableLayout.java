package io.gridrcm.formats.internal.dense;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.LineFields;
import io.gridrcm.formats.internal.text.Sample;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's names and cells are. Words are names. Numbers are names only if they look it, and the table is square
 * without them.
 */
final class TableLayout {
    private static final int MAX_TITLES = 8;

    final Content content;
    final char separator;

    /** The lines before the table: titles, and perhaps its size. */
    final List<Sample.Row> titles;

    /** The first rows, without a header. */
    final List<Sample.Row> sample;

    /** Empty if there is no header. */
    final List<String> columnNames;

    final boolean namesRows;

    /** Whether the header has no name for the rows' names, as when pandas and R add them. */
    final boolean hasBareCorner;

    final int columns;

    /** The rows, or one too many if there are more than columns. */
    final int rows;

    private final Sample.@Nullable Row lastHeading;

    TableLayout(Content content) throws IOException {
        Sample start = Sample.of(content);
        this.content = content;
        this.separator = start.separator();
        List<Sample.Row> all = start.rows();
        if (all.isEmpty()) {
            throw new BadInputException(content.name(), "the file holds no data");
        }
        int cellWidth = all.stream()
                .filter(TableLayout::holdsCells)
                .mapToInt(Sample.Row::width)
                .max()
                .orElse(1);
        int top = countTitles(all, cellWidth);
        titles = all.subList(0, top);
        Sample.Row first = all.get(top);
        List<Sample.Row> others = all.subList(top + 1, all.size());
        int width = Math.max(cellWidth, first.width());
        int lines = 1 + countRows(after(first), width + 1);
        boolean oneShort = first.width() == width - 1 && isShortHeader(first, others);
        hasBareCorner = oneShort || hasEmptyCorner(first);
        boolean header = hasBareCorner || isHeader(first, others, lines);
        sample = header ? others : all.subList(top, all.size());
        rows = header ? lines - 1 : lines;
        lastHeading = header ? first : top > 0 ? all.get(top - 1) : null;
        namesRows =
                hasBareCorner || startWithWords(sample) || (rows == width - 1 && startWithIds(header ? first : null));
        columns = namesRows ? width - 1 : width;
        columnNames = header ? first.fields().subList(Math.max(0, first.width() - columns), first.width()) : List.of();
    }

    /** The lines of the rows. */
    TextBody body() {
        return lastHeading == null ? new TextBody(content, 0, 0, Blocks.DEFAULT_BYTES) : after(lastHeading);
    }

    List<String> cellsOf(List<String> fields) {
        return namesRows ? fields.subList(1, fields.size()) : fields;
    }

    /** Whether the first rows are named as columns are. */
    boolean namesAgree() {
        return namesRows && Names.areAmong(firstFields(sample), columnNames);
    }

    /** Whether the line could give a table's size, as {@code n} or as {@code rows columns}. */
    static boolean isSize(Sample.Row row) {
        return row.line().text().matches("\\s*+\\d{1,9}+([\\s,;|]++\\d{1,9}+)?[\\s,;|]*+");
    }

    /** The numbers in a line that {@link #isSize}. */
    static List<Integer> sizeIn(Sample.Row row) {
        return Pattern.compile("\\d++")
                .matcher(row.line().text())
                .results()
                .map(number -> Integer.valueOf(number.group()))
                .toList();
    }

    static boolean holdsCells(Sample.Row row) {
        return row.fields().stream().skip(1).allMatch(Cells::isCell);
    }

    private int countTitles(List<Sample.Row> all, int cellWidth) {
        int top = 0;
        while (top < Math.min(MAX_TITLES, all.size() - 1) && isTitle(all.get(top), all.get(top + 1), cellWidth)) {
            top++;
        }
        return top;
    }

    private boolean isTitle(Sample.Row row, Sample.Row next, int width) {
        if (isSize(row)) {
            List<Integer> size = sizeIn(row);
            int stated = size.get(size.size() - 1);
            boolean namesTwo = row.width() == 2 && width == 3 && Names.count(row.fields());
            return row.width() < width && !namesTwo && (stated == width || stated == width - 1);
        }
        boolean sentence = separator == LineFields.BLANKS && (row.width() > width || !holdsCells(next));
        return !Cells.isCell(row.fields().get(0))
                && (row.width() < Math.max(2, width - 1) || (sentence && !holdsCells(row)));
    }

    private static boolean hasEmptyCorner(Sample.Row first) {
        return first.fields().get(0).isEmpty() && (!holdsCells(first) || areDistinct(first.fields()));
    }

    private static boolean isShortHeader(Sample.Row first, List<Sample.Row> others) {
        return !holdsCells(first) || Names.count(first.fields()) || Names.areAmong(firstFields(others), first.fields());
    }

    private static boolean isHeader(Sample.Row first, List<Sample.Row> others, int lines) {
        if (!holdsCells(first)) {
            return true;
        }
        if (!Cells.isCell(first.fields().get(0))) {
            return !others.isEmpty() && !startWithWords(others);
        }
        return lines == first.width() + 1 && areIds(first.fields(), others);
    }

    private boolean startWithIds(Sample.@Nullable Row header) {
        List<String> ids = firstFields(sample);
        if (header == null) {
            return areIds(ids, sample);
        }
        List<String> names = header.fields();
        return !Names.count(names) && (Names.count(ids) || Names.areAmong(ids, names.subList(1, names.size())));
    }

    /** Numbers are ids if they count, or if they all differ while the cells are zeros and ones. */
    private static boolean areIds(List<String> numbers, List<Sample.Row> rows) {
        return Names.count(numbers)
                || (numbers.size() > 2
                        && areDistinct(numbers)
                        && rows.stream()
                                .flatMap(row -> row.fields().stream().skip(1))
                                .mapToDouble(Cells::valueOf)
                                .allMatch(value -> value == 0 || value == 1));
    }

    private static boolean areDistinct(List<String> fields) {
        return Set.copyOf(fields).size() == fields.size();
    }

    /** One word among many numbers is a bad cell. */
    private static boolean startWithWords(List<Sample.Row> rows) {
        return 2
                        * firstFields(rows).stream()
                                .filter(field -> !Cells.isCell(field))
                                .count()
                >= Math.max(1, rows.size());
    }

    private static List<String> firstFields(List<Sample.Row> rows) {
        return rows.stream().map(row -> row.fields().get(0)).toList();
    }

    private TextBody after(Sample.Row row) {
        return new TextBody(content, row.line().end(), row.line().number(), Blocks.DEFAULT_BYTES);
    }

    /** Stops at the limit, so that a long edge list costs nothing. */
    private int countRows(TextBody body, int limit) throws IOException {
        int count = 0;
        TextBlock text = new TextBlock(body.linesBefore());
        try (StreamBlocks blocks = body.inOrder()) {
            while (count < limit && blocks.nextLine(text)) {
                String line = LineFields.lineOf(text);
                count += line != null && line.chars().anyMatch(Character::isLetterOrDigit) ? 1 : 0;
            }
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
        return count;
    }
}
