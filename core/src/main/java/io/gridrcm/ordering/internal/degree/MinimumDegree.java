package io.gridrcm.ordering.internal.degree;

import java.util.Arrays;
import java.util.function.IntPredicate;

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
        int vertices = start.length - 1;
        int longest = DenseLists.longestVariable(vertices, start[vertices], vertices);
        int[] oldOfNew = Elimination.oldOfNew(withoutDenseRows(start, neighbours, longest), ordered, score, checkpoint);
        sortDenseRows(oldOfNew, start, neighbours, vertex -> start[vertex + 1] - start[vertex] > longest);
        return oldOfNew;
    }

    /** By how many dense neighbours each has, so that a hub of hubs does not join them all into a clique. */
    private static void sortDenseRows(int[] oldOfNew, int[] start, int[] neighbours, IntPredicate isDense) {
        int first = oldOfNew.length;
        while (first > 0 && isDense.test(oldOfNew[first - 1])) {
            first--;
        }
        long[] keys = new long[oldOfNew.length - first];
        for (int k = 0; k < keys.length; k++) {
            int vertex = oldOfNew[first + k];
            long degree = Arrays.stream(neighbours, start[vertex], start[vertex + 1])
                    .filter(isDense)
                    .count();
            keys[k] = degree << Integer.SIZE | vertex;
        }
        Arrays.sort(keys);
        for (int k = 0; k < keys.length; k++) {
            oldOfNew[first + k] = (int) keys[k];
        }
    }

    private static QuotientGraph withoutDenseRows(int[] start, int[] neighbours, int longest) {
        int vertices = start.length - 1;
        QuotientGraph graph = new QuotientGraph(vertices, vertices, start[vertices]);
        graph.used = start[vertices];
        System.arraycopy(neighbours, 0, graph.pool, 0, graph.used);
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
