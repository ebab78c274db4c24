package io.gridrcm.formats.internal.lists;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.values.NumberWords;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the list in a text file. After titles, a header or a count, it is bare items, or a table that may start with
 * the index of pandas or R. Of two further columns, one names the vertex and the other its group or its mark. A
 * permutation has no such form but Scotch's, since pairs could be meant in either direction.
 */
final class ListText {
    private static final int NONE = -1;
    private static final int MAX_HEADINGS = 8;
    private static final String PUNCTUATION = ",;\"[] \t";
    /** What pandas and R call an index, also after reading it back. */
    private static final Set<String> INDEX_NAMES = Set.of("", "index", "Unnamed: 0", "X", "...1");

    private static final Pattern VERTEX_NAME =
            Pattern.compile("(?i)(vertex|vertices|nodes?|ids?|names?|labels?)([ _]?(id|name)s?)?|x|v1");

    private final ListRows rows;
    private final Operand.Type type;
    private final VertexIds ids;
    private final boolean isArray;
    private final boolean isScotch;
    private final @Nullable Row heading;
    private final Rows body;

    private boolean indexed;
    private int keyColumn = NONE;
    /** {@link #NONE} if every field is an item. */
    private int itemColumn = NONE;

    ListText(Content content, Operand.Type type, VertexIds ids) throws IOException {
        this.rows = new ListRows(content, ids);
        this.type = type;
        this.ids = ids;
        isArray = hasArrayBanner();
        isScotch = !isArray && type != Operand.Type.VERTICES && countsPairs();
        int headings = isArray || isScotch ? 1 : 0;
        while (!isArray
                && !isScotch
                && headings < Math.min(MAX_HEADINGS, rows.first.size() - 1)
                && isHeading(headings)) {
            headings++;
        }
        heading = headings == 0 ? null : rows.first.get(headings - 1);
        body = rows.first.from(headings);
        if (isScotch) {
            keyColumn = 0;
            itemColumn = 1;
        } else if (!isArray && body.size() > 0) {
            findColumns(rows.count - headings);
        }
    }

    /** Whether it is what Scotch writes: the number of vertices, then each with its new position or its part. */
    boolean isScotch() {
        return isScotch;
    }

    /** A column that holds every number once has its least for its base. */
    int baseOf(int column) {
        return rows.zeros[column] > 0 ? 0 : 1;
    }

    /** Makes the vertices of a table the list, now that their values have turned out to be no marks. */
    void takeVertices() {
        if (keyColumn != NONE && vertexColumn() == NONE) {
            throw severalColumns();
        }
        itemColumn = keyColumn == NONE ? itemColumn : keyColumn;
        keyColumn = NONE;
    }

    void streamTo(ItemSink sink) throws IOException {
        Reader reader = new Reader(sink);
        long lastLine = rows.forEachAfter(heading, reader);
        if (isArray) {
            requireSize(reader.items);
        }
        try {
            sink.end();
        } catch (BadContentException e) {
            // What was skipped may have been a faulty first item.
            String skipped = heading == null || isArray
                    ? ""
                    : "; line " + heading.line().number() + ", " + quoted(heading) + ", was taken for a header";
            throw new BadInputException(rows.table.content().name(), lastLine, e.getMessage() + skipped);
        }
    }

    private boolean hasArrayBanner() {
        Rows start = rows.table.sample().first(1);
        String banner = start.size() == 0 ? "" : start.get(0).line().text().toLowerCase(Locale.ROOT);
        if (!banner.matches("\\s*+%++matrixmarket\\s.*")) {
            return false;
        }
        if (!banner.contains("array") || rows.first.size() == 0) {
            throw rows.table.refusal(
                    start.get(0),
                    "a list in Matrix Market must be an array of one column;"
                            + " a permutation matrix could be meant in either direction");
        }
        return true;
    }

    private void requireSize(long items) {
        Row size = rows.first.get(0);
        String length = Long.toString(type == Operand.Type.VERTICES ? items : ids.size());
        if (!size.line().text().strip().matches("(1\\s++)?" + length + "|" + length + "\\s++1")) {
            throw rows.table.refusal(size, "the array's size is " + quoted(size) + ", not " + length + " by 1");
        }
    }

    /** A bare list may be wrapped into such lines too, but it has only as many numbers as the matrix has rows. */
    private boolean countsPairs() {
        long pairs = rows.count - 1;
        boolean counts = rows.first.from(1).all(row -> row.line().text().matches("\\s*+\\d++\\s++\\d++\\s*+"))
                && rows.first.get(0).line().text().strip().equals(Long.toString(pairs));
        if (counts && pairs != ids.size() && 2 * pairs + 1 != ids.size() && 2 * pairs != ids.size()) {
            throw rows.table.refusal(
                    rows.first.get(0),
                    "this Scotch " + (type == Operand.Type.GROUPS ? "mapping" : "ordering") + " has " + pairs
                            + " vertices, but the matrix has " + ids.size() + " rows");
        }
        return counts && pairs == ids.size();
    }

    /** A word may be a misspelt item. It is a heading if the list is whole without it, or can hold no words. */
    private boolean isHeading(int index) {
        Row row = rows.first.get(index);
        long left = rows.count - index - 1;
        boolean named = VERTEX_NAME.matcher(row.field(0)).matches();
        if (row.fields().equals(List.of("", "0")) || (row.fields().equals(List.of("0")) && isSpareZero(left))) {
            return true;
        }
        boolean hasWord = tokensOf(row).stream().anyMatch(token -> !rows.isId(token) && !NumberWords.isNumber(token));
        if (type == Operand.Type.VERTICES) {
            boolean amongNumbers =
                    rows.first.get(1).hasNumberAt(0) && row.line().text().matches("\\D*+") && !row.isMissing(0);
            return index == 0
                    && hasWord
                    && (named
                            || amongNumbers
                            || (row.width() > 1 && INDEX_NAMES.contains(row.field(0)))
                            || isAboveIndex(row));
        }
        boolean faultyPair = index > 0 && row.width() == 2 && (row.hasNumberAt(0) || row.hasNumberAt(1));
        boolean holdsWords = Listing.holdsIds(type, ids)
                || (type == Operand.Type.GROUPS && rows.first.from(index + 1).all(next -> !next.hasNumberAt(0)));
        return (named && left == ids.size()) || (hasWord && !faultyPair && (left >= ids.size() || !holdsWords));
    }

    /** pandas calls an unnamed column 0. Unless that can be no item, it could also start a list that is too long. */
    private boolean isSpareZero(long left) {
        return left == ids.size()
                && type != Operand.Type.GROUPS
                && (rows.zeros[0] > 1 || (Listing.holdsIds(type, ids) && !rows.isId("0")));
    }

    /** R's write.table leaves the header one field short. */
    private boolean isAboveIndex(Row header) {
        Rows below =
                rows.first.filter(row -> row.line().number() > header.line().number());
        return below.all(row -> row.width() == header.width() + 1) && below.firstColumnCounts();
    }

    private void findColumns(long lines) {
        Row first = body.get(0);
        boolean hasIndex = heading != null
                && (isAboveIndex(heading) || (heading.width() > 1 && INDEX_NAMES.contains(heading.field(0))));
        indexed = hasIndex && (body.firstColumnCounts() || first.width() > 2 || type != Operand.Type.GROUPS);
        int from = indexed ? 1 : 0;
        int columns = Math.max(hasIndex ? 2 : 1, tokensOf(first).size() > 1 ? first.width() : 1) - from;
        boolean wrapped = first.line().text().startsWith("[") && !rows.isId(first.field(0));
        if (columns == 1 || (!hasIndex && (wrapped || !isTable(lines)))) {
            itemColumn = indexed ? 1 : NONE;
        } else if (columns == 2
                && (type == Operand.Type.GROUPS || (type == Operand.Type.VERTICES && lines == ids.size()))) {
            keyColumn = Math.max(from, vertexColumn());
            itemColumn = keyColumn == from ? from + 1 : from;
        } else if (type == Operand.Type.VERTICES && vertexColumn() != NONE) {
            itemColumn = vertexColumn();
        } else {
            throw severalColumns();
        }
        if (type == Operand.Type.GROUPS
                && heading == null
                && !wrapped
                && lines > 1
                && lines < ids.size()
                && body.maxWidth() > 1) {
            throw rows.table.refusal(
                    first,
                    "each line must hold one vertex's group, but there are " + lines + " lines for " + ids.size()
                            + " vertices; if they list each group's members, write a line for each member");
        }
    }

    /** Unlike a list that is only wrapped. Where no length tells, lines of one width are a table's. */
    private boolean isTable(long lines) {
        return switch (type) {
            case VERTICES -> rows.first.size() > 1 && body.distinctWidths() == 1;
            case GROUPS -> lines == ids.size() || (heading != null && lines > 1);
            default -> lines == ids.size();
        };
    }

    private int vertexColumn() {
        int shift = heading == null || !isAboveIndex(heading) ? 0 : 1;
        for (int column = 0; heading != null && column < heading.width(); column++) {
            if (VERTEX_NAME.matcher(heading.field(column)).matches()) {
                return column + shift;
            }
        }
        return heading == null && !body.get(0).hasNumberAt(0) && body.all(row -> row.hasNumberAt(1)) ? 0 : NONE;
    }

    private BadInputException severalColumns() {
        boolean reorders = type == Operand.Type.PERMUTATION || type == Operand.Type.POSITIONS;
        return rows.table.refusal(
                body.get(0),
                "the table has " + body.get(0).width()
                        + " columns, and nothing says which one is the list; keep only that"
                        + (reorders ? ", and give --inverse if it holds each row's new position" : ""));
    }

    /** As a spreadsheet, numpy.savetxt or a printed list has them. An id or a group's name stays whole. */
    private List<String> tokensOf(Row row) {
        List<String> tokens = new ArrayList<>();
        for (String field : row.fields()) {
            if (rows.isId(field) || (type == Operand.Type.GROUPS && field.matches(".*\\p{L}.*"))) {
                tokens.add(field);
            } else {
                Collections.list(new StringTokenizer(field, PUNCTUATION))
                        .forEach(token -> tokens.add(token.toString()));
            }
        }
        return tokens;
    }

    private static String quoted(Row row) {
        return Printable.quote(row.line().text().strip());
    }

    /** One pass over the rows. */
    private final class Reader implements ListRows.Visitor {
        private final ItemSink sink;
        private final boolean checksIndex = indexed && keyColumn == NONE && body.maxWidth() <= 2;
        private long items;

        Reader(ItemSink sink) {
            this.sink = sink;
        }

        @Override
        public boolean visitNumber(long number) throws BadContentException {
            if (itemColumn == NONE) {
                sink.add(number);
                items++;
            }
            return itemColumn == NONE;
        }

        @Override
        public void visit(Row row) throws BadContentException {
            int column = Math.max(0, itemColumn);
            if (row.missing().contains(column) && !rows.isId(row.field(column))) {
                throw new BadContentException(Printable.quote(row.field(column))
                        + (type == Operand.Type.GROUPS ? " is no group" : " is no vertex") + ", but a missing value");
            }
            if (itemColumn == NONE) {
                for (String token : tokensOf(row)) {
                    sink.add(ItemSink.NEXT, token);
                    items++;
                }
                return;
            }
            if (row.field(itemColumn).isEmpty() || row.width() > body.get(0).columns()) {
                throw new BadContentException("the row " + quoted(row) + " is not "
                        + (keyColumn == NONE ? "an index" : "a vertex") + " and one item");
            }
            if (checksIndex) {
                requireIndex(Listing.wholeNumber(row.field(0)));
            }
            sink.add(keyColumn == NONE ? ItemSink.NEXT : vertexOf(row.field(keyColumn)), row.field(itemColumn));
            items++;
        }

        private void requireIndex(long index) throws BadContentException {
            long expected = (body.get(0).naturalAt(0) == 1 ? 1 : 0) + items;
            if (index != expected) {
                throw new BadContentException("the first column holds " + index + ", not " + expected
                        + ", so it does not count the rows and either column may be the list; keep only that");
            }
        }

        private int vertexOf(String key) throws BadContentException {
            return ids.areOwn()
                    ? Listing.vertexOf(key, ids)
                    : Listing.indexOf(Listing.wholeNumber(key), baseOf(Math.min(1, keyColumn)), ids.size());
        }
    }
}
