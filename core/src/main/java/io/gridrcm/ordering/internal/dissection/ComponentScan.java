package io.gridrcm.ordering.internal.dissection;

import static io.gridrcm.cut.internal.separator.Separators.SEPARATOR;

import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Arrays;

/**
 * Visits what is left of a graph without its separator, a component at a time. Each is numbered breadth first, which
 * keeps neighbours near each other in memory however the input was numbered.
 */
final class ComponentScan {
    private static final int UNSEEN = -1;
    private static final int REMOVED = -2;

    private final WeightedGraph graph;
    private final int[] numberOf; // within its component
    private final int[] members;
    private final int[] lists; // of all components so far, which share them
    private final int[] start; // of this component's lists
    private int filled;
    private int root;
    private int size;

    ComponentScan(WeightedGraph graph, int[] side) {
        this.graph = graph;
        numberOf = new int[side.length];
        members = new int[side.length];
        lists = new int[graph.entries()];
        start = new int[side.length + 1];
        for (int v = 0; v < side.length; v++) {
            numberOf[v] = side[v] == SEPARATOR ? REMOVED : UNSEEN;
        }
    }

    /** Moves to the next component, if there is one. */
    boolean next() {
        while (root < numberOf.length && numberOf[root] != UNSEEN) {
            root++;
        }
        if (root == numberOf.length) {
            return false;
        }
        members[0] = root;
        numberOf[root] = 0;
        size = 1;
        start[0] = filled;
        for (int head = 0; head < size; head++) {
            reachFrom(members[head]);
            start[head + 1] = filled;
        }
        return true;
    }

    /** The members' values, by their numbers in the component. */
    int[] gather(int[] values) {
        int[] gathered = new int[size];
        for (int k = 0; k < size; k++) {
            gathered[k] = values[members[k]];
        }
        return gathered;
    }

    /** The component, without the weights of its edges. */
    WeightedGraph extract() {
        return new WeightedGraph(Arrays.copyOf(start, size + 1), lists, null, gather(graph.vertexWeights));
    }

    private void reachFrom(int v) {
        int[] neighbours = graph.neighbours;
        int[] numberOf = this.numberOf;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = neighbours[at];
            int number = numberOf[u];
            if (number == UNSEEN) {
                number = size++;
                numberOf[u] = number;
                members[number] = u;
            }
            if (number != REMOVED) {
                lists[filled++] = number;
            }
        }
    }
}
