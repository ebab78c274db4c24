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
    private int root;
    private int size;

    ComponentScan(WeightedGraph graph, int[] side) {
        this.graph = graph;
        numberOf = new int[side.length];
        members = new int[side.length];
        Arrays.setAll(numberOf, v -> side[v] == SEPARATOR ? REMOVED : UNSEEN);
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
        for (int head = 0; head < size; head++) {
            reachFrom(members[head]);
        }
        return true;
    }

    int size() {
        return size;
    }

    int member(int number) {
        return members[number];
    }

    WeightedGraph extract() {
        return graph.induced(members, size, numberOf);
    }

    private void reachFrom(int v) {
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = graph.neighbours[at];
            if (numberOf[u] == UNSEEN) {
                numberOf[u] = size;
                members[size++] = u;
            }
        }
    }
}
