package io.gridrcm.cut.internal.separator;

import static io.gridrcm.cut.internal.separator.Separators.SEPARATOR;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.graph.internal.MaxHeap;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Improves a separator in the manner of Fiduccia and Mattheyses, as Ashcraft and Liu adapt it to vertices. A move gives
 * a vertex of the separator to one side, and pulls its neighbours on the other side into the separator. A pass makes
 * the best moves towards one side, bad ones too, and then goes back to the cheapest split that it met. As all its moves
 * go one way, it reads no list more than twice.
 */
final class VertexMoves {
    private static final int MOST_PASSES = 3;
    private static final int LEAST_PATIENCE = 30;
    private static final int MOST_PATIENCE = 300;
    private static final double PATIENCE_PER_VERTEX = 2;

    private final MaxHeap queue;
    private final int[] log; // the vertices that changed places in this pass, each twice at most
    private int logged;

    /** For graphs of up to that many vertices. */
    VertexMoves(int capacity) {
        queue = new MaxHeap(capacity);
        log = new int[2 * capacity];
    }

    /** Grows side 0 from a random vertex, and from another whenever a component is used up. */
    Split grow(WeightedGraph graph, SplittableRandom random) {
        int[] side = new int[graph.vertices()];
        Arrays.fill(side, 1);
        Split split = new Split(graph, side, side.length);
        int first = random.nextInt(side.length);
        for (int k = 0; k < side.length && split.weight(1) > split.heaviestSide; k++) {
            int seed = (first + k) % side.length;
            if (side[seed] == 1) {
                split.move(seed, SEPARATOR);
                split.list(seed);
                pass(split, 0, side.length);
            }
        }
        return split;
    }

    /** Alternates the sides, the lighter first, until neither gains. */
    void improve(Split split) {
        int to = split.weight(0) < split.weight(1) ? 0 : 1;
        for (int passes = 0, idle = 0; passes < MOST_PASSES && idle < 2; passes++, to = 1 - to) {
            int patience = (int) Math.min(MOST_PATIENCE, LEAST_PATIENCE + PATIENCE_PER_VERTEX * split.size());
            idle = pass(split, to, patience) ? 1 : idle + 1;
        }
    }

    /** Gives up after {@code patience} moves in a row without a new best. Returns whether the split got cheaper. */
    private boolean pass(Split split, int to, int patience) {
        for (int k = 0; k < split.size(); k++) {
            offer(split, split.separatorVertex(k), 1 - to, 0);
        }
        double best = split.cost();
        int kept = 0;
        for (int idle = 0; idle < patience && !queue.isEmpty(); idle++) {
            int v = queue.pop();
            if (split.weight(to) + split.graph.vertexWeights[v] <= split.heaviestSide) {
                give(split, v, to);
                double cost = split.cost();
                if (cost < best) {
                    best = cost;
                    kept = logged;
                    idle = -1;
                }
            }
        }
        keepOnly(split, kept, to);
        return kept > 0;
    }

    private void give(Split split, int v, int to) {
        WeightedGraph graph = split.graph;
        int from = 1 - to;
        split.move(v, to);
        log[logged++] = v;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = graph.neighbours[at];
            if (split.side[u] == from) {
                split.move(u, SEPARATOR);
                log[logged++] = ~u;
                offer(split, u, from, graph.vertexWeights[u]);
            }
        }
    }

    /**
     * Queues a vertex of the separator, unless its move would disturb a fixed vertex. If it has just left the side
     * {@code from}, its neighbours in the separator have {@code relief} less to pull.
     */
    private void offer(Split split, int v, int from, int relief) {
        WeightedGraph graph = split.graph;
        int gain = graph.vertexWeights[v];
        int highest = v;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = graph.neighbours[at];
            int side = split.side[u];
            if (side == from) {
                gain -= graph.vertexWeights[u];
                highest = Math.max(highest, u);
            } else if (relief > 0 && side == SEPARATOR && queue.contains(u)) {
                queue.put(u, queue.keyOf(u) + relief);
            }
        }
        if (highest < split.movable) {
            queue.put(v, gain);
        }
    }

    /** Undoes all but the first changes of the log, in which a vertex that was pulled in is complemented. */
    private void keepOnly(Split split, int kept, int to) {
        while (logged > kept) {
            int change = log[--logged];
            split.move(change < 0 ? ~change : change, change < 0 ? 1 - to : SEPARATOR);
        }
        for (int k = 0; k < kept; k++) {
            if (log[k] < 0) {
                split.list(~log[k]);
            }
        }
        split.relist();
        queue.clear();
        logged = 0;
    }
}
