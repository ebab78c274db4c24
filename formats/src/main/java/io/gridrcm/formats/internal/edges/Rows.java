package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.text.Sample;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Consecutive rows of a table, and what their columns look like. */
record Rows(List<Sample.Row> list) {
    int size() {
        return list.size();
    }

    Sample.Row get(int index) {
        return list.get(index);
    }

    /** The rows from that one on. */
    Rows from(int index) {
        return new Rows(list.subList(Math.min(index, size()), size()));
    }

    /** The first rows, up to that many. */
    Rows first(long count) {
        return new Rows(list.subList(0, (int) Math.min(count, size())));
    }

    /** Whether there are rows, and all pass. */
    boolean all(Predicate<Sample.Row> test) {
        return !list.isEmpty() && list.stream().allMatch(test);
    }

    boolean any(Predicate<Sample.Row> test) {
        return list.stream().anyMatch(test);
    }

    /** Whether there are rows, and three in four pass. */
    boolean most(Predicate<Sample.Row> test) {
        return !list.isEmpty() && 4 * list.stream().filter(test).count() >= 3L * size();
    }

    int maxWidth() {
        return list.stream().mapToInt(Sample.Row::width).max().orElse(0);
    }

    long distinctWidths() {
        return list.stream().mapToInt(Sample.Row::width).distinct().count();
    }

    boolean holdsOnlyNaturals() {
        return all(Rows::isNaturals);
    }

    static boolean isNaturals(Sample.Row row) {
        return IntStream.range(0, row.width()).allMatch(field -> row.naturalAt(field) >= 0);
    }

    /** The different fields of the columns from {@code first} up to {@code end}. */
    Set<String> valuesIn(int first, int end) {
        Set<String> values = new HashSet<>();
        for (Sample.Row row : list) {
            values.addAll(row.fields().subList(Math.min(first, row.width()), Math.min(end, row.width())));
        }
        return values;
    }

    Set<String> valuesIn(int column) {
        return valuesIn(column, column + 1);
    }

    boolean firstColumnIsDistinct() {
        return valuesIn(0).size() == size();
    }

    /** Whether the first column is 0, 1, 2... or 1, 2, 3... */
    boolean firstColumnCounts() {
        long first = list.isEmpty() ? -1 : get(0).naturalAt(0);
        return (first == 0 || first == 1)
                && IntStream.range(0, size()).allMatch(index -> get(index).naturalAt(0) == first + index);
    }

    /** Whether the first two columns walk along a path or a ring, whose first column counts by its nature. */
    boolean isPath() {
        return first(Math.max(1, size() - 1)).all(row -> Math.abs(row.naturalAt(1) - row.naturalAt(0)) == 1);
    }

    /** Whether the column holds a number that no vertex is called by. */
    boolean hasFractionIn(int column) {
        return any(row ->
                row.hasNumberAt(column) && !row.field(column).matches("[+-]?\\d++") && row.naturalAt(column) < 0);
    }

    /** Whether at least half of the values are among the others. */
    static boolean overlap(Set<String> values, Set<String> others) {
        return !values.isEmpty() && 2 * values.stream().filter(others::contains).count() >= values.size();
    }
}
