package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.table.edges.ColumnNames.Ends;
import io.gridrcm.formats.internal.text.NumberWords;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows before a table's edges: titles, and perhaps a header. The first row that is no title is the header if
 *
 * <ul>
 *   <li>the user says so, or names its columns;
 *   <li>it calls two columns by the names of an edge's ends;
 *   <li>it has a word above a column of numbers; or
 *   <li>it is what pandas writes for columns without names.
 * </ul>
 *
 * Any other row is an edge. Where only words show that, it is {@link #inDoubt} until one of its ends comes again.
 *
 * @param names one for each column, which R's header is not
 */
record EdgeHeading(List<Row> titles, @Nullable Row header, ColumnNames names, boolean inDoubt) {

    private static final Pattern DIGITS = Pattern.compile("\\d++");

    static EdgeHeading of(Table table, Reading reading) {
        Rows rows = table.rows();
        int top = countTitles(rows, reading);
        List<Row> titles = rows.first(top).list();
        if (top == rows.size()) {
            return new EdgeHeading(titles, null, ColumnNames.NONE, false);
        }
        Row first = rows.get(top);
        Rows rest = rows.from(top + 1);
        Boolean said = reading.header();
        boolean isSize = Rows.isNaturals(first) && first.width() <= 2 && !isPandas(first, rest);
        if (said == null
                ? isHeader(first, rest, reading.fields())
                : (said && !(isSize && rest.all(Row::hasNumericEnds)))) {
            return new EdgeHeading(titles, first, namesOf(first, rest), false);
        }
        return new EdgeHeading(titles, null, ColumnNames.NONE, said == null && showsNoEdge(first, rest));
    }

    /** The last row that is no data, or null. */
    @Nullable
    Row last() {
        return header != null || titles.isEmpty() ? header : titles.get(titles.size() - 1);
    }

    /** All that stands above a known header is a title, unless it looks like an edge. */
    private static int countTitles(Rows rows, Reading reading) {
        int limit = Math.min(Table.MAX_TITLES, rows.size() - 1);
        for (int top = 0; top <= limit && !Objects.equals(reading.header(), false); top++) {
            Row row = rows.get(top);
            Rows rest = rows.from(top + 1);
            if (isNamed(row, rest, reading.fields()) && (top == 0 || !recurs(row, rest))) {
                return top;
            }
            if (row.hasNumericEnds() || recurs(row, rest)) {
                break;
            }
        }
        int top = 0;
        while (top < limit && isTitle(rows.get(top), rows.from(top + 1))) {
            top++;
        }
        return top;
    }

    /** A lone word is one. Above numbers, so is any text but a last row that could name their columns. */
    private static boolean isTitle(Row row, Rows rest) {
        if (row.hasNumberAt(0) || row.fault() != null) {
            return OpeningComments.statesSize(row);
        }
        long filled = row.fields().stream().filter(field -> !field.isEmpty()).count();
        Rows numbers = rest.from(rest.first(Table.MAX_TITLES)
                .filter(next -> !next.hasNumberAt(0))
                .size());
        boolean namesColumns = numbers.size() == rest.size()
                && !row.hasNumberAt(1)
                && namesOf(row, rest).names().size() == rest.get(0).columns();
        return filled < 2
                || OpeningComments.statesSize(row)
                || (numbers.most(Row::hasNumericEnds)
                        && !namesColumns
                        && !recurs(row, rest)
                        && !(row.hasNumberAt(1) && row.columns() == numbers.usualColumns() && isOneWord(row.field(0)))
                        && !isPandas(row, rest)
                        && numbers.size() >= rest.size() - numbers.size());
    }

    /** Unlike the {@code Year:} of a title. */
    private static boolean isOneWord(String field) {
        return !field.endsWith(":") && !field.contains(" ");
    }

    private static boolean isHeader(Row first, Rows rest, List<String> fields) {
        if (isNamed(first, rest, fields) || isPandas(first, rest)) {
            return true;
        }
        if (hasNumber(first)) {
            return false;
        }
        ColumnNames names = namesOf(first, rest);
        int shift = names.names().size() - first.columns();
        boolean aboveNumbers = IntStream.range(recurs(first, rest) ? 2 : 0, first.width())
                .filter(column -> !first.isMissing(column) && !NumberWords.isNumber(first.field(column)))
                .anyMatch(column -> rest.filter(row -> !row.isMissing(column + shift))
                        .most(row -> row.hasAmountAt(column + shift)));
        Ends ends = names.likelyEnds();
        return aboveNumbers || shift > 0 || (ends != null && !isCalledAlike(first, rest, ends));
    }

    /** Whether it has the names that the user gave, or plain ones. A flow network's {@code start end 5} has neither. */
    private static boolean isNamed(Row row, Rows rest, List<String> fields) {
        ColumnNames names = namesOf(row, rest);
        if (fields.stream().anyMatch(field -> ColumnNames.NONE.columnOf(field) < 0)) {
            return fields.stream().allMatch(field -> names.columnOf(field) >= 0);
        }
        boolean sentence = rest.size() > 0
                && row.width() > rest.usualColumns()
                && row.line().text().contains(" ");
        return names.plainEnds() != null
                && !(hasNumber(row) && recurs(row, rest))
                && !(sentence && rest.maxWidth() <= 2);
    }

    /** pandas leaves the index's name out. It calls other columns 0, 1 and 2, which show above labels or fractions. */
    private static boolean isPandas(Row first, Rows rest) {
        if (first.width() > 2 && first.fields().lastIndexOf("") == 0) {
            return rest.all(row -> row.naturalAt(0) >= 0) && rest.firstColumnIsDistinct();
        }
        return first.line().text().matches("0[,;\t]1([,;\t]2)?")
                && rest.size() > 1
                && (rest.all(row -> !row.hasNumberAt(0) && !row.hasNumberAt(1))
                        || (first.width() == 3 && rest.all(row -> row.field(2).contains("."))));
    }

    /** Whether the row has only words, and labels like {@code P1} above {@code P7} do not show them to be vertices. */
    private static boolean showsNoEdge(Row first, Rows rest) {
        Set<String> forms =
                rest.valuesIn(0, 2).stream().map(EdgeHeading::formOf).collect(Collectors.toSet());
        boolean numbered = Stream.of(first.field(0), first.field(1))
                .allMatch(end -> DIGITS.matcher(end).find() && forms.contains(formOf(end)));
        return rest.size() > 0
                && !hasNumber(first)
                && !(numbered && ColumnNames.of(first.fields()).statedEnds() == null);
    }

    /** Whether the supposed names differ only in their ending from some label, as {@code node1} from {@code node7}. */
    private static boolean isCalledAlike(Row first, Rows rest, Ends ends) {
        String stem = stemOf(first.field(ends.source()));
        return rest.filter(row -> !row.fields().equals(first.fields()))
                .any(row -> stemOf(row.field(ends.source())).equals(stem)
                        || stemOf(row.field(ends.target())).equals(stem)
                        || row.fields().contains(first.field(ends.source()))
                        || row.fields().contains(first.field(ends.target())));
    }

    private static String formOf(String label) {
        return DIGITS.matcher(label).replaceAll("0");
    }

    private static String stemOf(String label) {
        return formOf(label).replaceFirst("\\p{Lower}$", "a").replaceFirst("\\p{Upper}$", "A");
    }

    private static boolean hasNumber(Row row) {
        return row.hasEdgeData() || IntStream.range(0, row.width()).anyMatch(row::hasNumberAt);
    }

    /** Whether one of the first two fields comes again in another edge. A repeated header is none. */
    private static boolean recurs(Row row, Rows rest) {
        Rows others = rest.filter(other -> !other.fields().equals(row.fields()));
        return row.width() > 1
                && !Collections.disjoint(row.fields().subList(0, 2), others.valuesIn(0, 2))
                && !row.field(0).isEmpty();
    }

    /** R leaves the column of row names out of its header. Here it gets an empty name, as pandas gives it. */
    private static ColumnNames namesOf(Row header, Rows rest) {
        boolean rowNames = header.width() >= 2
                && !header.hasNumericEnds()
                && rest.all(row -> row.naturalAt(0) >= 0 && row.columns() == header.columns() + 1)
                && rest.firstColumnIsDistinct()
                && (rest.all(row -> row.line().text().startsWith("\""))
                        || (rest.firstColumnCounts() && !rest.isPath() && !rest.hasFractionIn(2)));
        return ColumnNames.of(IntStream.range(rowNames ? -1 : 0, header.columns())
                .mapToObj(header::field)
                .toList());
    }
}
