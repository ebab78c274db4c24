package io.gridrcm.cut.internal.kway;

import static io.gridrcm.cut.internal.kway.Assignment.NONE;

import io.gridrcm.cut.internal.WeightedGraph;

/**
 * Moves vertices out of parts that are too heavy, first those that cost the least cut for their weight. Each goes to
 * the best part with room that it touches, or else to the roomiest of all, so none moves twice.
 */
final class Balancer {
    private final Assignment state;
    private final WeightedGraph graph;
    private final MaxQueue leavers;
    private final MaxQueue roomiest;

    private Balancer(Assignment state) {
        this.state = state;
        graph = state.graph;
        leavers = new MaxQueue(state.movable);
        roomiest = new MaxQueue(state.parts());
    }

    /** Leaves an excess only where no vertex of the part fits into another. */
    static void balance(Assignment state) {
        int before = Integer.MAX_VALUE;
        // A part that sheds a heavy vertex gains room for others. A pass must halve the excess to earn another.
        while (state.excess() > 0 && state.excess() <= before / 2) {
            before = state.excess();
            new Balancer(state).shed();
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

    private void shed() {
        for (int part = 0; part < state.parts(); part++) {
            roomiest.put(part, state.room(part));
        }
        for (int v = 0; v < state.movable; v++) {
            offer(v);
        }
        while (state.excess() > 0 && !leavers.isEmpty()) {
            int promised = leavers.topKey();
            int v = leavers.pop();
            if (!shouldLeave(v)) {
                continue;
            }
            if (priority(v) < promised) {
                offer(v);
            } else if (graph.vertexWeights[v] <= roomiest.topKey()) {
                evict(v);
            }
        }
    }

    private void evict(int v) {
        int from = state.partOf[v];
        int link = state.bestLink(v);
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
            leavers.put(v, priority(v));
        }
    }

    private boolean shouldLeave(int v) {
        return state.room(state.partOf[v]) < 0 && graph.vertexWeights[v] > 0 && !state.isAlone(v);
    }

    /** Ascends with the gain for each unit of weight, as the bits of a positive float do. */
    private int priority(int v) {
        float gain = (float) gain(v) / graph.vertexWeights[v];
        return gain < 0 ? -Float.floatToIntBits(-gain) : Float.floatToIntBits(gain);
    }

    private int gain(int v) {
        if (state.links.has(v)) {
            int link = state.bestLink(v);
            return link == NONE ? -state.links.inside(v) : state.gain(v, link);
        }
        int all = 0;
        for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
            all += graph.edgeWeight(at);
        }
        return -all;
    }
}
