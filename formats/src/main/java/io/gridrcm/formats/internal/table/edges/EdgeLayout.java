package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.table.edges.ColumnNames.Ends;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a table's edges start, and which columns hold their ends. */
final class EdgeLayout {
    final Table table;
    final Reading reading;
    final EdgeHeading heading;
    final OpeningComments comments;
    /** The header's, or else those of a last comment that has one a column, as SNAP and {@code savetxt} write it. */
    final ColumnNames names;

    final Ends ends;
    /** The sample's rows after the heading, without comments and totals. The first may still be a size. */
    final Rows data;
    /** How many columns the table has. */
    final int columns;

    final List<String> warnings = new ArrayList<>();

    final SkippedRows skippedRows;

    private volatile @Nullable List<String> lastFields;

    EdgeLayout(Table table, Reading reading) throws IOException {
        this.reading = reading;
        this.table = table;
        heading = EdgeHeading.of(table, reading);
        Rows rows = after(heading.last(), table.rows());
        List<Row> marked = table.sample().list().stream()
                .takeWhile(row ->
                        rows.size() == 0 || !row.line().equals(rows.get(0).line()))
                .filter(row -> row.line().isMarked())
                .toList();
        comments = new OpeningComments(
                Stream.concat(marked.stream(), heading.titles().stream()).toList());
        columns = heading.header() == null
                ? rows.usualColumns()
                : heading.names().names().size();
        names = heading.header() == null ? namesIn(marked) : heading.names();
        ends = reading.fields().isEmpty() ? findEnds(rows) : chosenEnds(rows);
        skippedRows = new SkippedRows(this, rows);
        data = dataOf(table);
        if (names.likelyEnds() == null && reading.fields().isEmpty() && reading.header() == null) {
            Stream.concat(heading.titles().stream(), Stream.ofNullable(heading.header()))
                    .filter(row -> !OpeningComments.statesSize(row))
                    .forEach(row -> warn(row, row.quoted() + " was read as a heading"));
        }
    }

    /** Whether only their place says that the first two columns are the ends. */
    boolean isGuessed() {
        return reading.fields().isEmpty() && names.statedEnds() == null && ends.equals(Ends.from(0));
    }

    /** A size has no place under a header. Between blanks, unknown words may be a title all the same. */
    boolean mayStateSize() {
        boolean titled = table.separator() == Table.BLANKS && names.likelyEnds() == null && reading.header() == null;
        return ends.equals(Ends.from(0)) && (heading.header() == null || titled);
    }

    /** The column of the user's field number {@code index}. */
    int chosenColumn(int index) {
        return names.columnOf(reading.fields().get(index));
    }

    /** The column as {@code --fields} takes it. */
    String nameOf(int column) {
        Row header = heading.header();
        String name = header == null
                ? ""
                : header.field(column - (columns - header.columns())).replace(' ', '_');
        return name.matches("\\p{L}[\\p{L}\\d_.-]{0,39}") ? name : Integer.toString(column + 1);
    }

    /** The option that chooses the ends alone. */
    String endsOption() {
        return "--fields " + nameOf(ends.source()) + "," + nameOf(ends.target());
    }

    /** The lines after the heading and that many rows of data. */
    TextBody body(int rowsSkipped) {
        return table.after(rowsSkipped == 0 ? heading.last() : data.get(rowsSkipped - 1), reading.blockBytes());
    }

    /** Some thousands of rows of data. */
    Rows moreData() throws IOException {
        return dataOf(table.longer());
    }

    /** Whether that many rows follow the first row of data, as far as some thousands can show. */
    boolean isFollowedBy(long rows) throws IOException {
        Table longer = table.longer();
        long following = dataOf(longer).size() - 1L;
        return longer.whole() ? rows == following : rows >= following;
    }

    /** Whether the file's last row has the same fields. */
    boolean isLast(Row row) {
        if (lastFields == null) {
            try {
                Rows last = table.lastRows(1);
                lastFields = last.size() == 0 ? List.of() : last.get(0).fields();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return row.fields().equals(lastFields);
    }

    /** Refuses the table at its first row of data. */
    void refuseIf(boolean faulty, String cause) {
        if (faulty) {
            throw table.refusal(data.get(0), cause);
        }
    }

    void warn(Row row, String what) {
        warnings.add(
                Printable.of(table.content().name() + ", line " + row.line().number() + ": " + what));
    }

    /** A row that is refused stays, since the reading of all the rows will name it. */
    private Rows dataOf(Table sampled) {
        return after(heading.last(), sampled.sample()).filter(row -> {
            try {
                return !skippedRows.include(row);
            } catch (BadContentException twoReadings) {
                return true;
            }
        });
    }

    private static Rows after(@Nullable Row heading, Rows rows) {
        return rows.filter(
                row -> heading == null || row.line().number() > heading.line().number());
    }

    private ColumnNames namesIn(List<Row> marked) throws IOException {
        if (marked.isEmpty()) {
            return ColumnNames.NONE;
        }
        Row words = table.split(marked.get(marked.size() - 1).line().text().replaceFirst("^[#% ]++", ""));
        ColumnNames named = ColumnNames.of(words.fields());
        boolean fits = words.width() == columns && (named.statedEnds() != null || named.startWithAttribute());
        return fits ? named : ColumnNames.NONE;
    }

    /** A first column numbers the rows if it has no name, or counts them before labels, as in {@code 1,ann,bob}. */
    private Ends findEnds(Rows rows) {
        if (names.plainPairs().size() > 1) {
            throw table.refusal(
                    Objects.requireNonNullElse(heading.header(), table.sample().get(0)),
                    "several pairs of columns could be the ends; choose one with --fields A,B");
        }
        Ends named = names.likelyEnds();
        if (named != null) {
            return named;
        }
        boolean unnamed = columns > 2 && names.names().indexOf("") == 0;
        boolean counts = rows.size() > 2
                && rows.firstColumnCounts()
                && rows.all(row -> row.width() > 2 && !row.hasNumberAt(1) && !row.hasEdgeData())
                && !Collections.disjoint(rows.valuesIn(1), rows.valuesIn(2));
        return Ends.from(unnamed || counts ? 1 : 0);
    }

    private Ends chosenEnds(Rows rows) {
        String given = "--fields " + Printable.quote(String.join(",", reading.fields()));
        int[] chosen = IntStream.range(0, reading.fields().size())
                .map(this::chosenColumn)
                .toArray();
        int most = Math.max(columns, rows.maxWidth());
        if (IntStream.of(chosen).anyMatch(column -> column < 0)) {
            String first =
                    table.rows().size() == 0 ? "" : table.rows().get(0).line().text();
            throw new BadInputException(
                    table.content().name(),
                    given + " must be numbers from 1 or names in the header, and the file starts with "
                            + Printable.quote(first));
        }
        if (IntStream.of(chosen).filter(column -> column < most).distinct().count() < chosen.length) {
            throw new BadInputException(
                    table.content().name(),
                    given + " must be different columns among the " + most + " that the file has");
        }
        return new Ends(chosen[0], chosen[1]);
    }
}
