package io.gridrcm.ordering.internal.degree;

/**
 * Orders a graph for little fill in its Cholesky factor, by approximate minimum degree or minimum mean fill. Vertices
 * with dense rows take no part and come last. The others come in a postorder of their assembly tree.
 */
public final class MinimumDegree {
    private MinimumDegree() {}

    /**
     * Orders the vertices below {@code ordered}. The others are a halo, which counts in degrees and is never
     * eliminated. The arrays are only read.
     *
     * @param start of each list, with one more entry for the end of the last
     * @param neighbours symmetric lists in any order, without loops or duplicates
     * @param checkpoint runs every few milliseconds, and may throw to cancel
     */
    public static int[] oldOfNew(int[] start, int[] neighbours, int ordered, Score score, Runnable checkpoint) {
        return Elimination.oldOfNew(withoutDenseRows(start, neighbours), ordered, score, checkpoint);
    }

    private static QuotientGraph withoutDenseRows(int[] start, int[] neighbours) {
        int vertices = start.length - 1;
        QuotientGraph graph = new QuotientGraph(vertices, vertices, start[vertices]);
        graph.used = start[vertices];
        System.arraycopy(neighbours, 0, graph.pool, 0, graph.used);
        int longest = Density.longestVariable(vertices, start[vertices], vertices);
        for (int vertex = 0; vertex < vertices; vertex++) {
            int length = start[vertex + 1] - start[vertex];
            if (length <= longest) {
                graph.weight[vertex] = 1;
                graph.setStart(vertex, start[vertex]);
                graph.setLength(vertex, length);
                graph.setDegree(vertex, graph.degree(vertex) + length);
            } else {
                for (int at = start[vertex]; at < start[vertex + 1]; at++) {
                    graph.setDegree(neighbours[at], graph.degree(neighbours[at]) - 1);
                }
            }
        }
        return graph;
    }
}
