package io.gridrcm.ordering.internal.component;

import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Cuts an RCM order into its components, and lets each be reordered within its own positions. Nothing here costs more
 * than the component that it concerns.
 */
public final class OrderedComponents {
    private static final int BYTES_PER_ROW = 112;

    private final Adjacency graph;
    private final int[] oldOfNew;
    private final int[] newOfOld; // of the order as it was given

    public OrderedComponents(Adjacency graph, Permutation swept) {
        this.graph = graph;
        oldOfNew = swept.oldOfNew().clone();
        newOfOld = swept.newOfOld();
    }

    /** About how much heap it takes to improve an order, beyond the graph and its sweeps. */
    public static long bytesToImprove(long rows, long entries) {
        return BYTES_PER_ROW * rows + Integer.BYTES * entries;
    }

    public static int[] reversed(int[] order) {
        int[] reversed = new int[order.length];
        Arrays.setAll(reversed, k -> order[order.length - 1 - k]);
        return reversed;
    }

    /** The whole order as it stands, in a shared array. */
    public int[] oldOfNew() {
        return oldOfNew;
    }

    /** Visits the components that are wider than a path, since no order improves on a bandwidth of 1. */
    public void forEachImprovable(Consumer<ComponentRange> action) {
        int from = 0;
        int reach = 0;
        int bandwidth = 0;
        long entries = 0;
        for (int position = 0; position < oldOfNew.length; position++) {
            int last = lastNeighbour(position);
            reach = Math.max(reach, last);
            bandwidth = Math.max(bandwidth, last - position);
            entries += graph.length(oldOfNew[position]);
            if (reach == position) {
                if (bandwidth > 1) {
                    action.accept(new ComponentRange(from, position + 1 - from, entries, bandwidth));
                }
                from = position + 1;
                bandwidth = 0;
                entries = 0;
            }
        }
    }

    /** Copies a component that is not yet reordered. Its vertex {@code k} is the one at {@code range.from() + k}. */
    public Component copyOf(ComponentRange range) {
        int[][] neighbours = new int[range.size()][];
        for (int local = 0; local < range.size(); local++) {
            int vertex = oldOfNew[range.from() + local];
            int[] list = Arrays.copyOfRange(graph.page(vertex), graph.start(vertex), graph.end(vertex));
            for (int k = 0; k < list.length; k++) {
                list[k] = newOfOld[list[k]] - range.from();
            }
            Arrays.sort(list);
            neighbours[local] = list;
        }
        return new Component(neighbours, range.entries());
    }

    /** Gives the range's positions to the vertices of its copy, in that order. */
    public void reorder(ComponentRange range, int[] order) {
        int[] vertices = new int[range.size()];
        for (int k = 0; k < vertices.length; k++) {
            vertices[k] = oldOfNew[range.from() + order[k]];
        }
        System.arraycopy(vertices, 0, oldOfNew, range.from(), vertices.length);
    }

    private int lastNeighbour(int position) {
        int vertex = oldOfNew[position];
        int[] page = graph.page(vertex);
        int last = position;
        for (int k = graph.start(vertex), end = graph.end(vertex); k < end; k++) {
            last = Math.max(last, newOfOld[page[k]]);
        }
        return last;
    }

    /** The positions of one component, with its entries and its bandwidth there. */
    public record ComponentRange(int from, int size, long entries, int bandwidth) {
        /** The steps of one pass over the component. */
        public long passSteps() {
            return Component.passSteps(size, entries);
        }
    }
}
