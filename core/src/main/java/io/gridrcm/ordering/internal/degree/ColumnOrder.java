package io.gridrcm.ordering.internal.degree;

import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import java.util.function.IntUnaryOperator;

/**
 * Orders the columns of any matrix for little fill in the factor of {@code A^T A}, which bounds those of QR and of LU
 * with row pivoting. Each row is a clique of {@code A^T A}, so the rows serve as a quotient graph's first elements and
 * the product is never formed (Davis, Gilbert, Larimore and Ng). Dense columns come last, and dense rows are ignored.
 */
public final class ColumnOrder {
    private final Adjacency rows;
    private final int columns;
    private final QuotientGraph graph;

    private ColumnOrder(Adjacency rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        graph = new QuotientGraph(columns, Math.addExact(columns, rows.lists()), 2 * rows.entries());
    }

    /** The checkpoint runs every few milliseconds of the elimination, and may throw to cancel. */
    public static int[] oldOfNew(Adjacency rows, int columns, Runnable checkpoint) {
        int[] lengths = columnLengths(rows, columns);
        if (!HubsFirst.pays(rows)) {
            QuotientGraph graph = new ColumnOrder(rows, columns).build(column -> lengths[column], checkpoint);
            return Elimination.oldOfNew(graph, columns, Score.DEGREE, checkpoint);
        }
        Permutation ofColumns = HubsFirst.numbering(columns, column -> lengths[column]);
        Permutation ofRows = HubsFirst.numbering(rows.lists(), rows::length);
        QuotientGraph graph = new ColumnOrder(HubsFirst.renumbered(rows, ofRows, ofColumns), columns)
                .build(column -> lengths[ofColumns.oldOf(column)], checkpoint);
        return HubsFirst.restored(Elimination.oldOfNew(graph, columns, Score.DEGREE, checkpoint), ofColumns);
    }

    private static int[] columnLengths(Adjacency rows, int columns) {
        int[] lengths = new int[columns];
        for (int row = 0; row < rows.lists(); row++) {
            int[] page = rows.page(row);
            for (int at = rows.start(row), end = rows.end(row); at < end; at++) {
                lengths[page[at]]++;
            }
        }
        return lengths;
    }

    private QuotientGraph build(IntUnaryOperator columnLength, Runnable checkpoint) {
        placeSparseColumns(columnLength);
        checkpoint.run();
        addSparseRows();
        return graph;
    }

    /** Gives each column that is not dense its weight, and room for its rows. */
    private void placeSparseColumns(IntUnaryOperator length) {
        int longest = DenseLists.longestVariable(rows.lists(), rows.entries(), columns);
        for (int column = 0; column < columns; column++) {
            if (length.applyAsInt(column) <= longest) {
                graph.addVariable(column, length.applyAsInt(column));
            }
        }
    }

    private void addSparseRows() {
        int longest = DenseLists.longestElement(columns);
        for (int row = 0; row < rows.lists(); row++) {
            int[] page = rows.page(row);
            int end = graph.used;
            for (int at = rows.start(row), last = rows.end(row); at < last; at++) {
                if (graph.weight[page[at]] > 0) {
                    graph.pool[end++] = page[at];
                }
            }
            int length = end - graph.used;
            if (length > 1 && length <= longest) {
                addElement(columns + row, length);
            }
        }
    }

    /** Makes an element of the columns at the start of the free pool, and enters it in their lists. */
    private void addElement(int element, int length) {
        graph.setStart(element, graph.used);
        graph.setLength(element, length);
        graph.setDegree(element, length);
        graph.used += length;
        for (int at = graph.start(element); at < graph.used; at++) {
            int column = graph.pool[at];
            graph.pool[graph.start(column) + graph.length(column)] = element;
            graph.setLength(column, graph.length(column) + 1);
            graph.setElements(column, graph.elements(column) + 1);
            graph.setDegree(column, Math.min(graph.degree(column) + length - 1, columns - 1));
        }
    }
}
