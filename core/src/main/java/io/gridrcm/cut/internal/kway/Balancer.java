package io.gridrcm.cut.internal.kway;

import static io.gridrcm.cut.internal.kway.Assignment.NONE;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.graph.internal.MaxHeap;

/**
 * Moves vertices out of parts that are too heavy, and then into parts that are too light, first those that cost the
 * least cut for their weight. Each goes to the best part that it touches and that may take it, or else to the roomiest
 * of all, so none moves twice in a pass.
 */
final class Balancer {
    private final Assignment state;
    private final Aim aim;
    private final WeightedGraph graph;
    private final MaxHeap candidates;
    private final MaxHeap roomiest;

    private enum Aim {
        REDUCE_EXCESS,
        REDUCE_SHORTFALL;

        int remainder(Assignment state) {
            return this == REDUCE_EXCESS ? state.excess() : state.shortfall();
        }
    }

    private Balancer(Assignment state, Aim aim) {
        this.state = state;
        this.aim = aim;
        graph = state.graph;
        candidates = new MaxHeap(state.movable);
        roomiest = new MaxHeap(state.parts());
    }

    /** Reaches the limits if all vertices may move and weigh the same, and the limits allow it. */
    static void balance(Assignment state) {
        for (Aim aim : Aim.values()) {
            long before = Long.MAX_VALUE;
            // A heavy vertex that moves makes way for others. A pass must halve the remainder to earn another.
            while (aim.remainder(state) > 0 && aim.remainder(state) <= before / 2) {
                before = aim.remainder(state);
                new Balancer(state, aim).pass();
            }
        }
    }

    /** Gives each empty part a vertex that another part can spare. */
    static void fillEmptyParts(Assignment state) {
        int v = 0;
        for (int part = 0; part < state.parts(); part++) {
            for (; state.size(part) == 0 && v < state.movable; v++) {
                if (!state.isAlone(v)) {
                    state.move(v, part);
                }
            }
        }
    }

    private void pass() {
        for (int part = 0; part < state.parts(); part++) {
            roomiest.put(part, state.room(part));
        }
        for (int v = 0; v < state.movable; v++) {
            offer(v);
        }
        while (aim.remainder(state) > 0 && !candidates.isEmpty()) {
            int queued = candidates.topKey();
            int v = candidates.pop();
            if (!shouldLeave(v)) {
                continue;
            }
            if (priority(v) < queued) {
                offer(v);
            } else if (graph.vertexWeights[v] <= roomiest.topKey()) {
                moveOut(v);
            }
        }
    }

    private void moveOut(int v) {
        int from = state.partOf[v];
        int link = bestLink(v);
        int to = link == NONE ? roomiest.top() : state.links.part(link);
        state.move(v, to);
        roomiest.put(from, state.room(from));
        roomiest.put(to, state.room(to));
        for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
            if (state.links.has(graph.neighbours[at])) {
                offer(graph.neighbours[at]);
            }
        }
    }

    private void offer(int v) {
        if (shouldLeave(v)) {
            candidates.put(v, priority(v));
        }
    }

    private boolean shouldLeave(int v) {
        return graph.vertexWeights[v] > 0
                && (aim == Aim.REDUCE_EXCESS ? state.room(state.partOf[v]) < 0 && !state.isAlone(v) : state.isSpare(v));
    }

    private int bestLink(int v) {
        return aim == Aim.REDUCE_EXCESS ? state.bestLink(v) : state.bestLink(v, -1);
    }

    /** Ascends with the gain for each unit of weight, as the bits of a positive float do. */
    private int priority(int v) {
        float gain = (float) gain(v) / graph.vertexWeights[v];
        return gain < 0 ? -Float.floatToIntBits(-gain) : Float.floatToIntBits(gain);
    }

    private int gain(int v) {
        if (state.links.has(v)) {
            int link = bestLink(v);
            return link == NONE ? -state.links.inside(v) : state.gain(v, link);
        }
        int all = 0;
        for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
            all += graph.edgeWeight(at);
        }
        return -all;
    }
}
