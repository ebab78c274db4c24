package io.gridrcm.cut.internal.kway;

import static io.gridrcm.cut.internal.kway.Assignment.NONE;

import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A part that is outside its limits gives a vertex, or nothing, for one of another part, so that the two parts' weights
 * draw together. Of the swaps that help most, it takes the vertex whose move costs the least cut.
 */
final class VertexSwap {
    private final Assignment state;
    private final WeightedGraph graph;
    private final int part;
    private final int sign; // of the weight that the part must gain
    private final NavigableMap<Long, Integer> offers = new TreeMap<>(); // its least connected vertex of each weight
    private int given = NONE;
    private int taken = NONE;
    private long bestHelp = 1;
    private long bestGain = Long.MIN_VALUE;

    private VertexSwap(Assignment state, int part) {
        this.state = state;
        this.part = part;
        graph = state.graph;
        sign = state.room(part) < 0 ? -1 : 1;
        for (int v = 0; v < state.movable; v++) {
            if (state.partOf[v] == part) {
                offers.merge((long) graph.vertexWeights[v], v, this::looser);
            }
        }
        offers.put(0L, NONE);
    }

    /** Returns whether there was one that helps. */
    static boolean make(Assignment state, int part) {
        return new VertexSwap(state, part).make();
    }

    private boolean make() {
        for (int u = 0; u < state.movable; u++) {
            long gap = sign * ((long) state.room(part) - state.room(state.partOf[u]));
            if (gap >= 2 * bestHelp) {
                long ideal = graph.vertexWeights[u] - sign * Math.min(state.violation(part), gap / 2);
                consider(u, offers.floorEntry(ideal), gap);
                consider(u, offers.higherEntry(ideal), gap);
            }
        }
        if (taken == NONE) {
            return false;
        }
        if (given != NONE) {
            state.move(given, state.partOf[taken]);
        }
        state.move(taken, part);
        return true;
    }

    /** A swap helps by as much as it brings the worse of the two parts nearer to the limit. */
    private void consider(int u, Map.@Nullable Entry<Long, Integer> offer, long gap) {
        if (offer == null) {
            return;
        }
        long shift = sign * (graph.vertexWeights[u] - offer.getKey());
        long help = Math.min(state.violation(part), Math.min(shift, gap - shift));
        if (help >= bestHelp) {
            long gain = (long) edgesInto(u, part) - edgesInto(u, state.partOf[u]);
            if (help > bestHelp || gain > bestGain) {
                taken = u;
                given = offer.getValue();
                bestHelp = help;
                bestGain = gain;
            }
        }
    }

    private int looser(int u, int v) {
        return edgesInto(v, part) < edgesInto(u, part) ? v : u;
    }

    private int edgesInto(int v, int target) {
        int weight = 0;
        for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
            weight += state.partOf[graph.neighbours[at]] == target ? graph.edgeWeight(at) : 0;
        }
        return weight;
    }
}
