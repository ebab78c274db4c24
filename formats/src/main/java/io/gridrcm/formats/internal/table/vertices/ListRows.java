package io.gridrcm.formats.internal.table.vertices;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.table.LabelCells;
import io.gridrcm.formats.internal.table.Numerals;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.RowParser;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a list's file, split so that the matrix's ids stay whole, and counted. Comments are left out. */
final class ListRows {
    private static final String PUNCTUATION = ",;\"[] \t";

    final Operand.Type type;
    final VertexIds ids;
    final Table table;
    final Rows first;

    /** The rows, which need no counting if {@link #first} is empty. */
    long count;
    /** How many rows have the number 0 in their first column, and in their second. */
    final long[] zeros = new long[2];

    /** Takes the rows. */
    interface ListRowVisitor {
        void visit(Row row) throws BadContentException;
    }

    ListRows(Content content, Operand.Type type, VertexIds ids) throws IOException {
        this.type = type;
        this.ids = ids;
        // Below a sample of bare numbers, only a first 0 could be a header, and only the count of rows would show it.
        boolean mayBeHeaded = type != Operand.Type.GROUPS
                && content.head().hasRemaining()
                && content.head().get(0) == '0';
        if (!ids.areOwn() && !mayBeHeaded && NumberLines.start(content, Table.SAMPLE_LINES)) {
            table = new Table(content, ',', new Rows(List.of()), false);
            first = table.sample();
            return;
        }
        Table literal = ids.areOwn() ? Table.literal(content) : null;
        table = literal != null && startsEachLineWithId(literal) ? literal : Table.of(content, this::fit);
        first = table.sample().filter(row -> !isComment(row));
        forEachAfter(null, this::count, this::countNumber);
    }

    private void count(Row row) {
        countNumber(row.naturalAt(0));
        zeros[1] += row.naturalAt(1) == 0 ? 1 : 0;
    }

    private void countNumber(long number) {
        count++;
        zeros[0] += number == 0 ? 1 : 0;
    }

    boolean isId(String field) {
        return ids.areOwn() && ids.vertexOf(field) >= 0;
    }

    boolean holdsIds() {
        return ids.areOwn() && type.namesVertices();
    }

    /** As a spreadsheet, numpy.savetxt or a printed list has them. An id or a group's name stays whole. */
    List<String> itemsOf(Row row) {
        List<String> items = new ArrayList<>();
        for (String field : row.fields()) {
            List<String> words = new ArrayList<>();
            for (StringTokenizer rest = new StringTokenizer(field, PUNCTUATION); rest.hasMoreTokens(); ) {
                words.add(rest.nextToken());
            }
            boolean isName = (holdsIds() || type == Operand.Type.GROUPS)
                    && words.stream().anyMatch(word -> !isId(word) && !Numerals.isNumber(word));
            items.addAll(isName || isId(field) ? List.of(field) : words);
        }
        return items;
    }

    /** Returns the number of the last line. Lines of one bare number may go to {@code numbers} in place of rows. */
    long forEachAfter(@Nullable Row heading, ListRowVisitor visitor, NumberLines.@Nullable Sink numbers)
            throws IOException {
        return new RowParser(table) {
            @Override
            protected void row(Row row) throws BadContentException {
                if (!isComment(row)) {
                    visitor.visit(row.requireSplit());
                }
            }

            @Override
            protected boolean readPlainLines(TextBlock text) throws BadContentException {
                return numbers != null && NumberLines.streamRun(text, numbers);
            }
        }.readInOrder(table.after(heading, Blocks.DEFAULT_BYTES));
    }

    /** Or totals. An id may start with a mark, and so does a spreadsheet's error. */
    private boolean isComment(Row row) {
        boolean totals = LabelCells.meansTotal(row.field(0)) && row.hasNumberAt(1);
        return (totals || row.line().isMarked()) && !isId(row.field(0)) && !row.isMissing(0);
    }

    /** Our own text outputs do, and they quote nothing. */
    private boolean startsEachLineWithId(Table literal) throws IOException {
        boolean[] all = {true};
        literal.forEachAfter(null, row -> all[0] = isId(row.field(0)));
        return all[0];
    }

    /** Blanks must not cut a name such as {@code Zone 1}, so with them only the first field counts. */
    private long fit(Table split) {
        int columns = split.separator() == Table.BLANKS ? 1 : 3;
        return split.sample().list().stream()
                .mapToLong(row -> IntStream.range(0, columns)
                        .filter(column -> row.naturalAt(column) >= 0 || isId(row.field(column)))
                        .map(column -> column == 0 ? 2 : 1)
                        .findFirst()
                        .orElse(0))
                .sum();
    }
}
