package io.gridrcm.ordering.internal.degree;

import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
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
        Adjacency lists = HubsFirst.onOnePage(neighbours, Arrays.copyOfRange(start, 1, start.length));
        return oldOfNew(lists, ordered, score, checkpoint);
    }

    /** The same for a graph's own lists. */
    public static int[] oldOfNew(Adjacency lists, int ordered, Score score, Runnable checkpoint) {
        int longest = DenseLists.longestVariable(lists.lists(), lists.entries(), lists.lists());
        int[] oldOfNew;
        if (ordered == lists.lists() && HubsFirst.pays(lists)) {
            Permutation numbering = HubsFirst.numbering(ordered, lists::length);
            QuotientGraph graph = withoutDenseRows(HubsFirst.renumbered(lists, numbering, numbering), longest);
            oldOfNew = HubsFirst.restored(Elimination.oldOfNew(graph, ordered, score, checkpoint), numbering);
        } else {
            oldOfNew = Elimination.oldOfNew(withoutDenseRows(lists, longest), ordered, score, checkpoint);
        }
        sortDenseRows(oldOfNew, lists, vertex -> lists.length(vertex) > longest);
        return oldOfNew;
    }

    /** By how many dense neighbours each has, so that a hub of hubs does not join them all into a clique. */
    private static void sortDenseRows(int[] oldOfNew, Adjacency lists, IntPredicate isDense) {
        int first = oldOfNew.length;
        while (first > 0 && isDense.test(oldOfNew[first - 1])) {
            first--;
        }
        long[] keys = new long[oldOfNew.length - first];
        for (int k = 0; k < keys.length; k++) {
            int vertex = oldOfNew[first + k];
            int[] page = lists.page(vertex);
            long degree = 0;
            for (int at = lists.start(vertex); at < lists.end(vertex); at++) {
                degree += isDense.test(page[at]) ? 1 : 0;
            }
            keys[k] = degree << Integer.SIZE | vertex;
        }
        Arrays.sort(keys);
        for (int k = 0; k < keys.length; k++) {
            oldOfNew[first + k] = (int) keys[k];
        }
    }

    private static QuotientGraph withoutDenseRows(Adjacency lists, int longest) {
        QuotientGraph graph = new QuotientGraph(lists.lists(), lists.lists(), lists.entries());
        for (int vertex = 0; vertex < lists.lists(); vertex++) {
            int[] page = lists.page(vertex);
            int start = lists.start(vertex);
            int length = lists.end(vertex) - start;
            if (length <= longest) {
                graph.addVariable(vertex, length);
                System.arraycopy(page, start, graph.pool, graph.start(vertex), length);
                graph.setLength(vertex, length);
                graph.setDegree(vertex, graph.degree(vertex) + length);
            } else {
                for (int at = start; at < start + length; at++) {
                    graph.setDegree(page[at], graph.degree(page[at]) - 1);
                }
            }
        }
        return graph;
    }
}
