package io.gridrcm.formats.internal.table.vertices;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the list in a text file. Below its heading, it is bare items, or a table that may start with the index of
 * pandas or R. Of two further columns, one names the vertex and the other its group or its mark. A permutation has no
 * such form but Scotch's, since pairs could be meant in either direction.
 */
final class ListLayout {
    private static final int NONE = -1;
    private static final Set<String> GROUP_NAMES = Set.of("part", "group", "component", "community", "cluster");

    private final ListRows rows;
    private final Operand.Type type;
    private final ListHeading.ListForm form;
    private final @Nullable Row header;
    private final Rows body;

    private boolean indexed;
    private int keyColumn = NONE;
    /** {@link #NONE} if every field is an item. */
    private int itemColumn = NONE;

    ListLayout(Content content, Operand.Type type, VertexIds ids) throws IOException {
        this.rows = new ListRows(content, type, ids);
        this.type = type;
        ListHeading heading = ListHeading.of(rows);
        form = heading.form();
        header = heading.rows() == 0 ? null : rows.first.get(heading.rows() - 1);
        body = rows.first.from(heading.rows());
        if (isScotch()) {
            keyColumn = 0;
            itemColumn = 1;
        } else if (form == ListHeading.ListForm.WORDS && body.size() > 0) {
            findColumns(rows.count - heading.rows());
        }
    }

    boolean isScotch() {
        return form == ListHeading.ListForm.SCOTCH;
    }

    /** A column that holds every number once has its least for its base. */
    int baseOf(int column) {
        return rows.zeros[Math.min(1, column)] > 0 ? 0 : 1;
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
        RowItems pass = new RowItems(sink);
        long lastLine = rows.forEachAfter(header, pass, itemColumn == NONE ? pass : null);
        if (header != null && form == ListHeading.ListForm.ARRAY) {
            requireSize(header, type == Operand.Type.VERTICES ? pass.items : rows.ids.size());
        }
        try {
            sink.end();
        } catch (BadContentException e) {
            // What was skipped may have been a faulty first item.
            String skipped = header == null || form != ListHeading.ListForm.WORDS
                    ? ""
                    : "; line " + header.line().number() + ", " + header.quoted() + ", was taken for a header";
            throw new BadInputException(rows.table.content().name(), lastLine, e.getMessage() + skipped);
        }
    }

    private void requireSize(Row size, long length) {
        if (!size.line().text().strip().matches("(1\\s++)?" + length + "|" + length + "\\s++1")) {
            throw rows.table.refusal(size, "the array's size is " + size.quoted() + ", not " + length + " by 1");
        }
    }

    private void findColumns(long lines) {
        Row first = body.get(0);
        boolean hasIndex = header != null && ListHeading.hasIndex(header, body);
        indexed = hasIndex && (body.firstColumnCounts() || first.width() > 2 || type != Operand.Type.GROUPS);
        boolean printed = first.line().text().startsWith("[") && !rows.isId(first.field(0));
        boolean wide = rows.itemsOf(first).size() > 1 && body.maxWidth() > 1 && !printed;
        if (hasIndex || namesBothColumns() || (wide && isTable(lines))) {
            chooseColumns(indexed ? 1 : 0, lines);
        } else if (type == Operand.Type.GROUPS && !printed) {
            requireGroupALine(lines);
        }
    }

    private void chooseColumns(int from, long lines) {
        int columns = Math.max(2, body.maxWidth()) - from;

        boolean keyed = type == Operand.Type.GROUPS || (type == Operand.Type.VERTICES && lines == rows.ids.size());
        if (columns == 1) {
            itemColumn = from;
        } else if (namesBothColumns()) {
            keyColumn = vertexColumn();
            itemColumn = groupColumn();
        } else if (columns == 2 && keyed) {
            keyColumn = Math.max(from, vertexColumn());
            itemColumn = keyColumn == from ? from + 1 : from;
        } else if (type == Operand.Type.VERTICES && vertexColumn() != NONE) {
            itemColumn = vertexColumn();
        } else {
            throw severalColumns();
        }
    }

    private void requireGroupALine(long lines) {
        if (lines > 1
                && lines < rows.ids.size()
                && body.any(row -> rows.itemsOf(row).size() > 1)) {
            throw rows.table.refusal(
                    body.get(0),
                    "each line must hold one vertex's group, but there are " + lines + " lines for " + rows.ids.size()
                            + " vertices; if they list each group's members, write a line for each member");
        }
    }

    /** Unlike a list that is only wrapped. Where no length tells, lines of one width are a table's. */
    private boolean isTable(long lines) {
        return switch (type) {
            case VERTICES ->
                rows.first.size() > 1 && (body.distinctWidths() == 1 || (header != null && header.width() > 1));
            case GROUPS -> lines == rows.ids.size() || (header != null && lines > 1);
            default -> lines == rows.ids.size();
        };
    }

    private boolean namesBothColumns() {
        return type == Operand.Type.GROUPS && groupColumn() != NONE && vertexColumn() != NONE;
    }

    private int groupColumn() {
        return columnNamed(name -> GROUP_NAMES.contains(name.toLowerCase(Locale.ROOT)));
    }

    /** By its name, or as labels beside numbers. */
    private int vertexColumn() {
        boolean labels = header == null && !body.get(0).hasNumberAt(0) && body.all(row -> row.hasNumberAt(1));
        return labels ? 0 : columnNamed(ListHeading::namesVertices);
    }

    private int columnNamed(Predicate<String> test) {
        for (int column = 0; header != null && column < header.width(); column++) {
            if (test.test(header.field(column)) && !(indexed && column == 0 && header.width() > 1)) {
                return ListHeading.isShort(header, body) ? column + 1 : column;
            }
        }
        return NONE;
    }

    private BadInputException severalColumns() {
        return rows.table.refusal(
                body.get(0),
                "the table has " + body.maxWidth() + " columns, and nothing says which one is the list; keep only that"
                        + (type.reorders() ? ", and give --inverse if it holds each row's new position" : ""));
    }

    private final class RowItems implements ListRows.ListRowVisitor, NumberLines.Sink {
        private final ItemSink sink;
        private final int columns =
                itemColumn == NONE ? 0 : Math.max(body.maxWidth(), header == null ? 0 : header.width());
        private long items;

        RowItems(ItemSink sink) {
            this.sink = sink;
        }

        @Override
        public void add(long number) throws BadContentException {
            sink.add(number);
            items++;
        }

        @Override
        public void visit(Row row) throws BadContentException {
            int column = Math.max(0, itemColumn);
            if (row.missing().contains(column) && !rows.isId(row.field(column))) {
                throw new BadContentException(Printable.quote(row.field(column))
                        + (type == Operand.Type.GROUPS ? " is no group" : " is no vertex") + ", but a missing value");
            }
            if (itemColumn != NONE && (row.field(itemColumn).isEmpty() || row.width() > columns)) {
                throw new BadContentException("the row " + row.quoted() + " is not "
                        + (keyColumn == NONE ? "an index" : "a vertex") + " and one item");
            }
            if (indexed && keyColumn == NONE && columns <= 2) {
                requireIndex(CheckedList.wholeNumber(row.field(0)));
            }
            for (String item : itemColumn == NONE ? rows.itemsOf(row) : List.of(row.field(itemColumn))) {
                sink.add(keyColumn == NONE ? ItemSink.NEXT : vertexOf(row.field(keyColumn)), item);
                items++;
            }
        }

        private void requireIndex(long index) throws BadContentException {
            long expected = (body.get(0).naturalAt(0) == 1 ? 1 : 0) + items;
            if (index != expected) {
                throw new BadContentException("the first column holds " + index + ", not " + expected
                        + ", so it does not count the rows and either column may be the list; keep only that");
            }
        }

        private int vertexOf(String key) throws BadContentException {
            return rows.ids.areOwn()
                    ? CheckedList.vertexOf(key, rows.ids)
                    : CheckedList.indexOf(CheckedList.wholeNumber(key), baseOf(keyColumn), rows.ids.size());
        }
    }
}
