package io.gridrcm.formats.internal.lists;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.lists.ListOutline.Line;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.values.NumberWords;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the list in a text file: bare items, a Matrix Market array, or a table's column under a header. A second column
 * is passed over only if it is plainly the table's own index, since pairs could be meant in either direction.
 */
final class ListText {
    private static final String PUNCTUATION = ",;\"[]";

    /** What pandas and R call an index, also after reading it back. */
    private static final Set<String> INDEX_NAMES = Set.of("", "index", "Unnamed: 0", "X", "...1");

    /** What spreadsheets, pandas and R write in a cell that has no value. */
    private static final Pattern MISSING_VALUE =
            Pattern.compile("(?i)\"\"|#?n/a|<?na>?|null|none|#(div/0|value|ref|num|null)!|#name\\?");

    private final Content content;
    private final ListOutline outline;
    private final Listing list;
    private long firstIndex;

    private interface LineReader {
        /** Takes the line under the cursor, which is before its first word. */
        void read(TextBlock text) throws BadContentException;
    }

    ListText(Content content, ListOutline outline, Listing list) {
        this.content = content;
        this.outline = outline;
        this.list = list;
    }

    void read() throws IOException {
        if (!outline.banner().isEmpty()) {
            readArray();
            return;
        }
        int heading = 0;
        while (heading + 1 < outline.first().size() && isHeading(heading)) {
            heading++;
        }
        Line header = heading == 0 ? null : outline.first().get(heading - 1);
        boolean itemALine =
                list.isSubset() ? isTable(heading) : outline.lines() - heading == list.rows() && list.rows() > 0;
        if (header != null && startsIndexedTable(header, heading)) {
            readAfter(header, line -> readIndexed(line, header.separator()));
        } else if (itemALine && hasSeveralFields(outline.first().get(heading))) {
            char separator = outline.first().get(heading).separator();
            requireIndexColumn(header, outline.first().get(heading));
            readAfter(header, line -> readIndexed(line, separator));
        } else {
            readAfter(header, this::readItems);
        }
    }

    private void readArray() throws IOException {
        if (!outline.banner().contains("array") || outline.first().isEmpty()) {
            throw new BadInputException(
                    content.name(),
                    "a permutation in Matrix Market must be an array of one column;"
                            + " a permutation matrix could be meant in either direction");
        }
        Line size = outline.first().get(0);
        if (!list.isSubset()) {
            requireSize(size, list.rows());
        }
        readAfter(size, this::readItems);
        requireSize(size, list.count());
    }

    private void requireSize(Line size, int length) {
        String rows = Integer.toString(length);
        if (!List.of(List.of(rows), List.of(rows, "1"), List.of("1", rows)).contains(size.fields())) {
            throw new BadInputException(
                    content.name(),
                    size.number(),
                    "the array's size is " + Printable.quote(size.text().strip()) + ", not " + rows + " by 1");
        }
    }

    /** Where no length tells a table from a wrapped list, lines of one width are a table's. */
    private boolean isTable(int firstRow) {
        List<Line> rows = outline.first().subList(firstRow, outline.first().size());
        return outline.first().size() > 1
                && !rows.get(0).text().contains("[")
                && rows.stream().map(row -> row.fields().size()).distinct().count() == 1;
    }

    private boolean isHeading(int index) {
        Line line = outline.first().get(index);
        long linesLeft = outline.lines() - index - 1;
        List<String> fields = line.fields();
        if (isUnnamedColumn(fields) && (linesLeft == list.rows() || (list.isSubset() && fields.size() == 2))) {
            return true;
        }
        if (mayBeFaultyVertex(index, line)) {
            return false;
        }
        // A word that is no label may be a misspelt one, unless the list is whole without it.
        if (list.isId(line.text().strip()) || (list.holdsIds() && linesLeft < list.rows())) {
            return false;
        }
        // Below a header, this is a row with a faulty cell.
        if (index > 0 && fields.size() == 2 && fields.stream().anyMatch(NumberWords::isNumber)) {
            return false;
        }
        return !fields.stream().allMatch(field -> field.isEmpty() || list.isId(field) || holdsItems(field));
    }

    /** In a list of some vertices, no length would show that it was skipped. */
    private boolean mayBeFaultyVertex(int index, Line line) {
        return list.isSubset()
                && (index > 0 || line.text().chars().anyMatch(Character::isDigit) || isMissingValue(line));
    }

    /** pandas calls such a column 0. Unless a second 0 follows, that could also be the start of a longer list. */
    private boolean isUnnamedColumn(List<String> fields) {
        boolean noItem =
                (outline.zeros() > 1 && list.type() != Operand.Type.GROUPS) || (list.holdsIds() && !list.isId("0"));
        return fields.equals(List.of("", "0")) || (fields.equals(List.of("0")) && noItem);
    }

    private boolean holdsItems(String field) {
        return Collections.list(new StringTokenizer(field, PUNCTUATION + " ")).stream()
                .map(String::valueOf)
                .allMatch(item -> list.isId(item) || NumberWords.isNumber(item));
    }

    /** Such a table is read by rows even if it lacks some, or their values: its index alone would be a permutation. */
    private boolean startsIndexedTable(Line header, int firstRow) {
        List<String> names = header.fields();
        return names.size() == 2
                && INDEX_NAMES.contains(names.get(0))
                && outline.first().size() > firstRow + 1
                && outline.first().stream()
                        .skip(firstRow)
                        .map(row -> row.fields(header.separator()))
                        .anyMatch(row ->
                                List.of(1, 2).contains(row.size()) && row.get(0).matches("[012]"));
    }

    private boolean hasSeveralFields(Line line) {
        return !list.isId(line.text().strip())
                && line.fields().stream()
                                .filter(field -> !field.matches("[\\[\\]]?"))
                                .count()
                        > 1;
    }

    private void requireIndexColumn(@Nullable Line header, Line row) {
        int columns = row.fields().size();
        List<String> names = header == null ? List.of() : header.fields(row.separator());
        // R's write.table leaves the header one field short.
        boolean indexed = names.size() == 1 || (names.size() == 2 && INDEX_NAMES.contains(names.get(0)));
        if (columns != 2 || !indexed) {
            throw new BadInputException(
                    content.name(),
                    row.number(),
                    "the table has " + columns + " columns, and nothing says which one is the list; keep only that,"
                            + " and give --inverse if it holds each row's new position");
        }
    }

    private void readAfter(@Nullable Line header, LineReader reader) throws IOException {
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, 0, Blocks.DEFAULT_BYTES)) {
            while (blocks.nextLine(text)) {
                if (header == null || text.lineNumber() > header.number()) {
                    reader.read(text);
                }
            }
            requireWhole(header);
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
    }

    /** What was skipped may have been a faulty first item. */
    private void requireWhole(@Nullable Line header) throws BadContentException {
        try {
            list.requireWhole();
        } catch (BadContentException e) {
            if (header == null) {
                throw e;
            }
            throw new BadContentException(e.getMessage() + "; line " + header.number() + ", "
                    + Printable.quote(header.text().strip()) + ", was taken for a header");
        }
    }

    private void readIndexed(TextBlock line, char separator) throws BadContentException {
        if (!line.nextWord() || ListOutline.isEmptyRow(line)) {
            return;
        }
        List<String> fields = ListOutline.lineAt(line).fields(separator);
        if (fields.size() != 2) {
            throw new BadContentException("the row "
                    + Printable.quote(ListOutline.lineAt(line).text().strip()) + " is not an index and one item");
        }
        long index = Listing.wholeNumber(fields.get(0));
        if (list.count() == 0) {
            firstIndex = index == 1 ? 1 : 0;
        }
        if (index != firstIndex + list.count()) {
            throw new BadContentException("the first column holds " + index + ", not " + (firstIndex + list.count())
                    + ", so it does not count the rows and either column may be the list; keep only that");
        }
        list.add(fields.get(1));
    }

    private void readItems(TextBlock line) throws BadContentException {
        if (list.holdsIds() && addIfId(ListOutline.lineAt(line))) {
            return;
        }
        if (list.isSubset()) {
            refuseMissingValue(line);
        }
        while (line.nextWord()) {
            long plain = list.holdsIds() ? -1 : line.natural();
            if (plain >= 0) {
                list.add(plain);
            } else if (list.isId(line.word())) {
                list.add(line.word());
            } else {
                // As a spreadsheet, numpy.savetxt or a printed list has them.
                for (StringTokenizer items = new StringTokenizer(line.word(), PUNCTUATION); items.hasMoreTokens(); ) {
                    list.add(items.nextToken());
                }
            }
        }
    }

    /** Some pass for a comment or an empty row, and the list would be one vertex short. */
    private static void refuseMissingValue(TextBlock text) throws BadContentException {
        ByteBuffer bytes = text.line();
        if (bytes.hasRemaining() && !Character.isDigit(bytes.get()) && isMissingValue(ListOutline.lineAt(text))) {
            throw new BadContentException(
                    Printable.quote(ListOutline.lineAt(text).text().strip()) + " is no vertex");
        }
    }

    private static boolean isMissingValue(Line line) {
        return MISSING_VALUE.matcher(line.text().strip()).matches();
    }

    /** A label may hold spaces, may be quoted, and may look like a comment. */
    private boolean addIfId(Line line) throws BadContentException {
        String whole = line.text().trim();
        List<String> fields = list.isId(whole) ? List.of(whole) : line.fields();
        boolean isId = fields.size() == 1 && list.isId(fields.get(0));
        if (isId) {
            list.add(fields.get(0));
        }
        return isId;
    }
}
