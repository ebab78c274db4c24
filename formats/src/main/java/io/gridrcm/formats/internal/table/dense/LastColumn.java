package io.gridrcm.formats.internal.table.dense;

import io.gridrcm.formats.internal.table.LabelCells;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What a table has in its last column in place of cells.
 *
 * @param columns of the file's rows, with that one
 */
record LastColumn(int columns, boolean holdsNames, boolean holdsTotals) {
    /** No edge has as many numbers before a label. */
    private static final int WIDE = 5;

    static LastColumn of(Rows rows) {
        int last = rows.usualColumns() - 1;
        return new LastColumn(last + 1, endWithNames(rows, last), endWithTotals(rows, last));
    }

    /** pandas calls its totals All. */
    static boolean isTotal(String name) {
        return LabelCells.meansTotal(name) || name.equals("All");
    }

    /** The row with its name first, and without its total. */
    Row arranged(Row row) {
        if (row.width() != columns || (!holdsNames && !holdsTotals)) {
            return row;
        }
        List<String> fields = new ArrayList<>(holdsNames ? List.of(row.field(columns - 1)) : List.of());
        fields.addAll(row.fields().subList(0, columns - 1));
        return new Row(row.line(), row.last(), fields, fields.size(), Set.of(), null);
    }

    /** Whether each row of cells ends with a word, for which the header has a column, or the cells are square. */
    private static boolean endWithNames(Rows rows, int last) {
        Rows named = rows.filter(row -> row.width() == last + 1 && DenseCells.isCell(row.field(0)));
        List<String> names = named.column(last);
        return named.size() > 1
                && names.stream().noneMatch(DenseCells::isCell)
                && named.all(row -> row.fields().subList(0, last).stream().allMatch(DenseCells::isCell))
                && ((last >= WIDE && named.valuesIn(last).size() == last)
                        || rows.first(Table.MAX_TITLES).any(row -> DenseNames.areAmong(names, row.fields())));
    }

    /** Whether the column is called so, and the rows add up to it. */
    private static boolean endWithTotals(Rows rows, int last) {
        return rows.any(row -> last > 2 && isTotal(row.field(last)))
                && rows.filter(row -> row.hasNumberAt(last)).all(row -> {
                    double sum = row.fields().subList(1, last).stream()
                            .mapToDouble(DenseCells::valueOf)
                            .sum();
                    return Math.abs(sum - DenseCells.valueOf(row.field(last))) <= Math.abs(sum) / 1000;
                });
    }
}
