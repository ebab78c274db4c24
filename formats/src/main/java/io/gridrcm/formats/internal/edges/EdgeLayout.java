package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.text.LineFields;
import io.gridrcm.formats.internal.text.Sample;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out from a sample where a file's edges start and how they are written. Whatever it guesses, it warns of. */
final class EdgeLayout {
    /** More rows than this before the first edge are no title. */
    private static final int MAX_HEADINGS = 8;

    private static final Pattern POINTED = Pattern.compile("[1-9]\\d{0,2}\\.000");
    private static final Pattern SPACED = Pattern.compile("^\\d{1,3} \\d{3}\t|^\\d+\t\\d{1,3} \\d{3}(\t|$)");

    final List<String> warnings = new ArrayList<>();
    final Dialect dialect;

    private final Content content;
    private final char separator;
    private final List<Sample.Row> headings;
    private final List<Sample.Row> edges;

    EdgeLayout(Content content) throws IOException {
        Sample sample = Sample.of(content);
        List<Sample.Row> rows = sample.rows();
        this.content = content;
        this.separator = sample.separator();
        int header = namedHeader(rows);
        refuseAdjacencyTable(rows);
        boolean indexed = header < 0 && hasIndexColumn(rows);
        int firstEdge = header >= 0 ? header + 1 : indexed ? 1 : guessHeadings(rows);
        headings = rows.subList(0, firstEdge);
        edges = rows.subList(firstEdge, rows.size());
        Dialect named =
                header >= 0 ? Dialect.ofHeader(separator, rows.get(header).fields()) : null;
        Dialect columns = named == null ? Dialect.positional(separator, indexed ? 1 : 0) : named;
        boolean weighted = edges.stream().anyMatch(row -> row.hasNumberAt(columns.weight()));
        dialect = weighted ? columns : columns.unweighted();
        if (indexed) {
            warn(rows.get(0).line().number(), "the first column has no name, and was skipped as the rows' numbers");
        } else if (named == null) {
            refuseProse();
            warnOfGuesses();
        }
        warnOfSpareColumns();
        warnOfThousands();
    }

    /** The lines from the first edge on. */
    TextBody body(int blockBytes) {
        return headings.isEmpty()
                ? new TextBody(content, 0, 0, blockBytes)
                : after(headings.get(headings.size() - 1), blockBytes);
    }

    TextBody after(Sample.Row row, int blockBytes) {
        return new TextBody(content, row.line().end(), row.line().number(), blockBytes);
    }

    /** The first row of data, if it could as well be the counts of vertices and edges. */
    Sample.@Nullable Row possibleCounts() {
        if (edges.isEmpty() || !dialect.startsWithEnds()) {
            return null;
        }
        Sample.Row first = edges.get(0);
        return first.width() == 2 && first.fields().stream().allMatch(field -> field.matches("\\d{1,18}"))
                ? first
                : null;
    }

    void warn(long line, String what) {
        warnings.add(Printable.of(content.name() + ", line " + line + ": " + what));
    }

    /** The index of the row that names the ends' columns, or -1. */
    private int namedHeader(List<Sample.Row> rows) {
        for (int index = 0; index < Math.min(MAX_HEADINGS, rows.size()); index++) {
            Sample.Row row = rows.get(index);
            boolean sentence = separator == LineFields.BLANKS
                    && index + 1 < rows.size()
                    && row.width() > rows.get(index + 1).width();
            if (!sentence && Dialect.ofHeader(separator, row.fields()) != null) {
                return index;
            }
            if (row.hasNumericEnds()) {
                break;
            }
        }
        return -1;
    }

    /** By default pandas and R number a table's rows, in a first column that has no name. */
    private static boolean hasIndexColumn(List<Sample.Row> rows) {
        if (!hasEmptyCorner(rows)) {
            return false;
        }
        List<String> index = firstColumn(rows);
        return index.stream().allMatch(field -> field.matches("\\d+"))
                && index.stream().distinct().count() == index.size();
    }

    /** Its zeros and ones would pass for vertices. */
    private void refuseAdjacencyTable(List<Sample.Row> rows) {
        if (hasEmptyCorner(rows)
                && rows.size() > 2
                && rows.size() <= rows.get(0).width()
                && firstColumn(rows).equals(rows.get(0).fields().subList(1, rows.size()))) {
            throw new BadInputException(
                    content.name(),
                    rows.get(0).line().number(),
                    "this is a table with a row and a column for each vertex; save it with a line for each edge");
        }
    }

    private static boolean hasEmptyCorner(List<Sample.Row> rows) {
        return rows.size() > 1
                && rows.get(0).width() > 2
                && rows.get(0).fields().lastIndexOf("") == 0;
    }

    private static List<String> firstColumn(List<Sample.Row> rows) {
        return rows.stream().skip(1).map(row -> row.fields().get(0)).toList();
    }

    /** How many rows differ in kind from all that follow them. */
    private static int guessHeadings(List<Sample.Row> rows) {
        int text = leading(rows, row -> !row.hasNumberAt(0));
        int rest = rows.size() - text;
        if (rest > 0
                && rest >= text - 1
                && rows.get(text).hasNumericEnds()
                && mostHaveNumericEnds(rows.subList(text, rows.size()))) {
            return text;
        }
        int titles = leading(rows, Sample.Row::couldBeTitle);
        if (titles + 1 >= rows.size()) {
            return titles < rows.size() ? titles : 0;
        }
        Sample.Row first = rows.get(titles);
        List<Sample.Row> others = rows.subList(titles + 1, rows.size());
        boolean namesAColumn = first.width() > 2
                && !first.hasEdgeData()
                && !first.hasNumericEnds()
                && others.stream().allMatch(row -> row.width() == 2 || row.hasNumberAt(2));
        return namesAColumn ? titles + 1 : titles;
    }

    private static int leading(List<Sample.Row> rows, Predicate<Sample.Row> test) {
        return (int) rows.stream().limit(MAX_HEADINGS).takeWhile(test).count();
    }

    private static boolean mostHaveNumericEnds(List<Sample.Row> rows) {
        return 4 * rows.stream().filter(Sample.Row::hasNumericEnds).count() >= 3L * rows.size();
    }

    /** Any text has words between blanks, so words make an edge list only when they stand in columns. */
    private void refuseProse() {
        boolean columns = edges.size() > 1
                && edges.stream().allMatch(row -> row.width() == edges.get(0).width());
        for (Sample.Row row : edges) {
            if (separator == LineFields.BLANKS
                    && !columns
                    && row.width() > 2
                    && !row.hasNumberAt(0)
                    && !row.hasEdgeData()) {
                throw new BadInputException(
                        content.name(),
                        row.line().number(),
                        Printable.quote(row.line().text()) + " is no edge; quote any label that holds a space, "
                                + "or give --format");
            }
        }
    }

    private void warnOfGuesses() {
        for (Sample.Row heading : headings) {
            warn(heading.line().number(), Printable.quote(heading.line().text()) + " was skipped as a heading");
        }
        if (edges.size() > 1 && separator != LineFields.BLANKS && looksLikeNames(edges.get(0))) {
            Sample.Line line = edges.get(0).line();
            warn(
                    line.number(),
                    Printable.quote(line.text()) + " was read as an edge; if it is a header, start it with #");
        }
    }

    private boolean looksLikeNames(Sample.Row first) {
        if (first.width() < 2 || first.hasNumberAt(0) || first.hasEdgeData()) {
            return false;
        }
        List<String> ends = first.fields().subList(0, 2);
        return edges.stream().skip(1).allMatch(row -> Collections.disjoint(ends, row.fields()));
    }

    /** A spreadsheet may print the id 5000 as 5.000 or 5 000, both of which start with a good 5. */
    private void warnOfThousands() {
        for (Sample.Row row : edges) {
            boolean pointed = IntStream.of(dialect.source(), dialect.target())
                    .anyMatch(end -> end < row.width()
                            && POINTED.matcher(row.fields().get(end)).matches());
            if (pointed
                    || (separator == LineFields.BLANKS
                            && SPACED.matcher(row.line().text()).find())) {
                warn(row.line().number(), "a point or a space in an id was not read as a thousands separator");
                return;
            }
        }
    }

    /** These may be the second half of a weight with a decimal comma, or the rest of a dense matrix's row. */
    private void warnOfSpareColumns() {
        int expected = Math.max(
                3, headings.isEmpty() ? 0 : headings.get(headings.size() - 1).width());
        edges.stream()
                .filter(row -> row.hasNumberAt(expected - 1) && row.hasNumberAt(expected))
                .findFirst()
                .ifPresent(row -> warn(
                        row.line().number(), "read as an edge list, without the fields after the first " + expected));
    }
}
