package io.gridrcm.formats.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Consecutive rows of a table, and what their columns look like. */
public record Rows(List<Row> list) {
    public int size() {
        return list.size();
    }

    public Row get(int index) {
        return list.get(index);
    }

    /** The rows from that one on. */
    public Rows from(int index) {
        return new Rows(list.subList(Math.min(index, size()), size()));
    }

    /** The first rows, up to that many. */
    public Rows first(long count) {
        return new Rows(list.subList(0, (int) Math.min(count, size())));
    }

    /** Whether there are rows, and all pass. */
    public boolean all(Predicate<Row> test) {
        return !list.isEmpty() && list.stream().allMatch(test);
    }

    public boolean any(Predicate<Row> test) {
        return list.stream().anyMatch(test);
    }

    /** Whether there are rows, and three in four pass. */
    public boolean most(Predicate<Row> test) {
        return !list.isEmpty() && 4 * count(test) >= 3 * size();
    }

    public int maxWidth() {
        return list.stream().mapToInt(Row::width).max().orElse(0);
    }

    /** The number of columns that the most rows have, and on a tie the later row's. */
    public int usualColumns() {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Row row : list) {
            usual = counts.merge(row.columns(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)
                    ? row.columns()
                    : usual;
        }
        return usual;
    }

    public Rows filter(Predicate<Row> test) {
        return new Rows(list.stream().filter(test).toList());
    }

    public long distinctWidths() {
        return list.stream().mapToInt(Row::width).distinct().count();
    }

    public boolean holdsOnlyNaturals() {
        return all(Rows::isNaturals);
    }

    public static boolean isNaturals(Row row) {
        return IntStream.range(0, row.width()).allMatch(field -> row.naturalAt(field) >= 0);
    }

    public List<String> column(int column) {
        return list.stream().map(row -> row.field(column)).toList();
    }

    public int count(Predicate<Row> test) {
        return (int) list.stream().filter(test).count();
    }

    /** The different fields of the columns from {@code first} up to {@code end}. */
    public Set<String> valuesIn(int first, int end) {
        Set<String> values = new HashSet<>();
        for (Row row : list) {
            values.addAll(row.fields().subList(Math.min(first, row.width()), Math.min(end, row.width())));
        }
        return values;
    }

    public Set<String> valuesIn(int column) {
        return valuesIn(column, column + 1);
    }

    public boolean firstColumnIsDistinct() {
        return valuesIn(0).size() == size();
    }

    /** Whether the first column is 0, 1, 2... or 1, 2, 3... */
    public boolean firstColumnCounts() {
        long first = list.isEmpty() ? -1 : get(0).naturalAt(0);
        return (first == 0 || first == 1)
                && IntStream.range(0, size()).allMatch(index -> get(index).naturalAt(0) == first + index);
    }

    /** Whether the first two columns walk along a path or a ring, whose first column counts by its nature. */
    public boolean isPath() {
        return first(Math.max(1, size() - 1)).all(row -> Math.abs(row.naturalAt(1) - row.naturalAt(0)) == 1);
    }

    /** Whether the column holds a number that no vertex is called by. */
    public boolean hasFractionIn(int column) {
        return any(row ->
                row.hasNumberAt(column) && !row.field(column).matches("[+-]?\\d++") && row.naturalAt(column) < 0);
    }

    /** Whether at least half of the values are among the others. */
    public static boolean overlap(Set<String> values, Set<String> others) {
        return !values.isEmpty() && 2 * values.stream().filter(others::contains).count() >= values.size();
    }
}
