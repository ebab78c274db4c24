package io.gridrcm.metrics;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;

/**
 * How many rows a frontal solver holds at once. The wavefront at step {@code i} counts row {@code i}, and the later
 * rows with an entry in a column up to {@code i}. Both figures are 0 for a matrix without rows.
 *
 * @param max over all steps, which decides the solver's memory
 * @param rms the root mean square over all steps, whose square decides its time
 */
public record Wavefront(int max, double rms) {
    /** Measures the graph in its input order. */
    public static Wavefront of(Graph graph) {
        return of(graph, Permutation.identity(graph.vertices()));
    }

    /** Measures the graph as the permutation reorders it. */
    public static Wavefront of(Graph graph, Permutation permutation) {
        ReorderedRows rows = new ReorderedRows(graph, permutation);
        int[] entering = new int[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            entering[rows.first(row)]++;
        }
        int front = 0;
        int max = 0;
        SumOfSquares squares = new SumOfSquares();
        for (int count : entering) {
            front += count;
            max = Math.max(max, front);
            squares.add(front);
            front--;
        }
        return new Wavefront(max, Math.sqrt(squares.total().doubleValue() / Math.max(1, rows.size())));
    }
}
