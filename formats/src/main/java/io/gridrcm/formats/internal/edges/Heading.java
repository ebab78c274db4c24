package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.text.LineFields;
import io.gridrcm.formats.internal.text.Sample;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows before a table's data: titles, and perhaps a header.
 *
 * @param rows how many they are
 * @param dialect where the data has its ends and its weight
 * @param evidence what the dialect rests on
 */
record Heading(int rows, ColumnNames names, Dialect dialect, Evidence evidence) {
    /** More rows than this before the first edge are no title. */
    private static final int MAX_ROWS = 8;

    enum Evidence {
        /** The header or the user says which columns are the ends. */
        STATED,
        /** The header gives two columns like names. */
        ALIKE,
        /** The first column has no name, and numbers the rows. */
        ROW_NUMBERS,
        NONE
    }

    static Heading of(Rows table, char separator) {
        for (int index = 0; index < Math.min(MAX_ROWS, table.size()); index++) {
            Heading heading = withHeaderAt(index, table, separator);
            if (heading != null) {
                return heading;
            }
            if (table.get(index).hasNumericEnds() || startsWithLabelledEdge(table.from(index))) {
                break;
            }
        }
        int rows = unlikeTheRest(table);
        ColumnNames names = namesAbove(rows, table);
        return new Heading(rows, names, names.withEnds(separator, 0, 1), Evidence.NONE);
    }

    /** The heading of a table whose columns the user has chosen, or null if it has none of those names. */
    static @Nullable Heading of(Rows table, char separator, List<String> fields) {
        Dialect numbered = chosen(ColumnNames.NONE, separator, fields);
        if (numbered != null) {
            Heading named = of(table, separator);
            int rows = named.evidence != Evidence.NONE
                    ? named.rows
                    : unlikeTheRest(new Rows(
                            table.list().stream().map(numbered::project).toList()));
            return new Heading(rows, namesAbove(rows, table), numbered, Evidence.STATED);
        }
        for (int index = 0; index < Math.min(MAX_ROWS, table.size()); index++) {
            ColumnNames names = namesAt(index, table);
            Dialect dialect = chosen(names, separator, fields);
            if (dialect != null) {
                return new Heading(index + 1, names, dialect, Evidence.STATED);
            }
        }
        return null;
    }

    /** A title's words do not come again as vertices. No header follows an edge, whatever a later line says. */
    private static boolean startsWithLabelledEdge(Rows rows) {
        return rows.distinctWidths() == 1
                && rows.maxWidth() > 1
                && !rows.any(Sample.Row::hasNumericEnds)
                && Rows.overlap(rows.first(1).valuesIn(0, 2), rows.from(1).valuesIn(0, 2));
    }

    private static @Nullable Dialect chosen(ColumnNames names, char separator, List<String> fields) {
        int[] columns = fields.stream().mapToInt(names::columnOf).toArray();
        return IntStream.of(columns).anyMatch(column -> column < 0)
                ? null
                : new Dialect(separator, columns[0], columns[1], columns.length > 2 ? columns[2] : Dialect.NONE);
    }

    private static @Nullable Heading withHeaderAt(int index, Rows table, char separator) {
        Sample.Row row = table.get(index);
        Rows data = table.from(index + 1);
        if (separator == LineFields.BLANKS
                && data.size() > 0
                && row.width() > data.get(0).width()) {
            return null; // a sentence
        }
        ColumnNames names = namesAt(index, table);
        Dialect stated = names.statedEnds(separator);
        if (stated != null && !isEdge(row, stated, data)) {
            return new Heading(index + 1, names, stated, Evidence.STATED);
        }
        Dialect alike = names.likelyEnds(separator);
        if (alike != null && !isEdge(row, alike, data)) {
            return new Heading(index + 1, names, alike, Evidence.ALIKE);
        }
        boolean rowNumbers = names.names().size() > 2
                && names.names().lastIndexOf("") == 0
                && data.all(edge -> edge.naturalAt(0) >= 0)
                && data.firstColumnIsDistinct();
        return rowNumbers ? new Heading(index + 1, names, names.withEnds(separator, 1, 2), Evidence.ROW_NUMBERS) : null;
    }

    /** Whether the supposed names are labels like those below them, as {@code node1} is above {@code node7}. */
    private static boolean isEdge(Sample.Row row, Dialect dialect, Rows data) {
        if (row.width() < data.maxWidth() && dialect.source() > 0) {
            return false;
        }
        Set<String> kinds = Stream.of(dialect.source(), dialect.target())
                .map(end -> kindOf(row.field(end)))
                .collect(Collectors.toSet());
        return row.hasNumberAt(dialect.weight())
                || (kinds.size() == 1
                        && data.any(edge -> kinds.contains(kindOf(edge.field(dialect.source())))
                                || kinds.contains(kindOf(edge.field(dialect.target())))));
    }

    private static String kindOf(String label) {
        return label.matches("\\p{Lower}") ? "a" : label.matches("\\p{Upper}") ? "A" : label.replaceAll("\\d++", "0");
    }

    private static ColumnNames namesAbove(int index, Rows table) {
        boolean header =
                index > 0 && table.get(index - 1).width() >= table.from(index).maxWidth();
        return header ? namesAt(index - 1, table) : ColumnNames.NONE;
    }

    /** R leaves the column of row names out of its header. Here it gets an empty name, as pandas gives it. */
    private static ColumnNames namesAt(int index, Rows table) {
        Sample.Row header = table.get(index);
        Rows data = table.from(index + 1);
        boolean rowNames = header.width() >= 2
                && !header.hasNumericEnds()
                && data.maxWidth() == header.width() + 1
                && data.all(row -> row.naturalAt(0) >= 0 && row.width() > 2)
                && data.firstColumnIsDistinct()
                && !data.hasFractionIn(2)
                && (data.all(row -> row.line().text().startsWith("\""))
                        || (data.firstColumnCounts() && !data.isPath()));
        return ColumnNames.of(
                rowNames
                        ? Stream.concat(Stream.of(""), header.fields().stream()).toList()
                        : header.fields());
    }

    /** How many rows differ in kind from all that follow them. */
    private static int unlikeTheRest(Rows table) {
        int text = leading(table, row -> !row.hasNumberAt(0) || Remarks.statesSize(row.line()));
        Rows rest = table.from(text);
        if (rest.size() >= text - 1
                && rest.most(Sample.Row::hasNumericEnds)
                && (rest.get(0).hasNumericEnds() || rest.get(0).width() == 1)) {
            return text + (isDefaultHeader(rest) ? 1 : 0);
        }
        int titles = leading(table, row -> row.couldBeTitle() || Remarks.statesSize(row.line()));
        if (titles + 1 >= table.size()) {
            return titles < table.size() ? titles : 0;
        }
        return titles
                + (namesColumns(table.get(titles), table.from(titles + 1)) || isDefaultHeader(table.from(titles))
                        ? 1
                        : 0);
    }

    /** Whether the row has words where all the others have a number, or a label with one in it. */
    private static boolean namesColumns(Sample.Row first, Rows others) {
        if (first.width() < 2 || first.hasEdgeData() || first.hasNumericEnds()) {
            return false;
        }
        Predicate<String> hasDigit = Pattern.compile("\\d").asPredicate();
        return (first.width() > 2 && others.all(row -> row.width() == 2 || row.hasNumberAt(2)))
                || (others.size() > 2
                        && !hasDigit.test(first.field(0) + first.field(1))
                        && others.all(row -> hasDigit.test(row.field(0)) && hasDigit.test(row.field(1))));
    }

    /** pandas calls unnamed columns 0, 1 and 2, which only show above labels, or above weights with a point. */
    private static boolean isDefaultHeader(Rows table) {
        Sample.Row first = table.get(0);
        Rows rest = table.from(1);
        return first.line().text().matches("0[,;\t]1([,;\t]2)?")
                && rest.size() > 1
                && (rest.all(row -> !row.hasNumberAt(0) && !row.hasNumberAt(1))
                        || (first.width() == 3 && rest.all(row -> row.field(2).contains("."))));
    }

    private static int leading(Rows table, Predicate<Sample.Row> test) {
        return (int) table.list().stream().limit(MAX_ROWS).takeWhile(test).count();
    }
}
