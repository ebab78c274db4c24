package io.gridrcm.cut.internal.separator;

import static io.gridrcm.cut.internal.separator.Separators.SEPARATOR;

import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Arrays;

/**
 * Two sides of a graph and the separator between them, as they are being improved. The cost is the separator's weight
 * over the product of the sides', so balance gives way where that buys a smaller separator, up to a limit.
 */
final class Split {
    private static final double HEAVIEST_SHARE = 0.7;
    private static final double UNBALANCED = 8; // times the heavier side, more than any cost within the limit

    final WeightedGraph graph;
    final int[] side;
    final int movable; // the vertices from here on stay where they are
    final int heaviestSide;
    private final int[] weights = new int[3];
    private int[] separator = new int[16];
    private int size;

    /** Shares {@code side}, and changes it. */
    Split(WeightedGraph graph, int[] side, int movable) {
        this.graph = graph;
        this.side = side;
        this.movable = movable;
        for (int v = 0; v < side.length; v++) {
            weights[side[v]] += graph.vertexWeights[v];
            if (side[v] == SEPARATOR) {
                list(v);
            }
        }
        heaviestSide = (int) (HEAVIEST_SHARE * (weights[0] + weights[1] + weights[SEPARATOR]));
    }

    int weight(int ofSide) {
        return weights[ofSide];
    }

    double cost() {
        return cost(weights[0], weights[1], weights[SEPARATOR]);
    }

    /** Of a split of this graph with those weights. The halves tell empty separators apart, and empty sides. */
    double cost(int one, int other, int between) {
        int heavier = Math.max(one, other);
        if (heavier > heaviestSide) {
            return UNBALANCED * heavier + between / (1.0 + one + other + between);
        }
        return (between + 0.5) / ((one + 0.5) * (other + 0.5));
    }

    /** The number of vertices in the separator, as of the last {@link #relist}. */
    int size() {
        return size;
    }

    int separatorVertex(int k) {
        return separator[k];
    }

    void move(int vertex, int to) {
        weights[side[vertex]] -= graph.vertexWeights[vertex];
        weights[to] += graph.vertexWeights[vertex];
        side[vertex] = to;
    }

    /** Forgets the listed vertices that have left the separator. */
    void relist() {
        int kept = 0;
        for (int k = 0; k < size; k++) {
            if (side[separator[k]] == SEPARATOR) {
                separator[kept++] = separator[k];
            }
        }
        size = kept;
    }

    /** Notes a vertex that has entered the separator. */
    void list(int vertex) {
        if (size == separator.length) {
            separator = Arrays.copyOf(separator, 2 * size);
        }
        separator[size++] = vertex;
    }
}
