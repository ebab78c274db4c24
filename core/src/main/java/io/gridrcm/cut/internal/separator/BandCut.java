package io.gridrcm.cut.internal.separator;

import static io.gridrcm.cut.internal.separator.Separators.SEPARATOR;

import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Arrays;

/**
 * Replaces a separator by the lightest one within a band around it, as Ashcraft and Liu do by network flow. That
 * straightens long stretches at once, which no sequence of single moves finds.
 */
final class BandCut {
    private static final double MOST_OF_A_SIDE = 0.5;

    private final Split split;
    private final WeightedGraph graph;
    private final int[] numberOf; // in the band, from 1; 0 outside it
    private final int[] band;
    private int size;
    private int entries;

    private BandCut(Split split) {
        this.split = split;
        graph = split.graph;
        numberOf = new int[graph.vertices()];
        band = new int[graph.vertices()];
    }

    /** The band reaches {@code depth} steps into each side. Returns whether the split got cheaper. */
    static boolean improve(Split split, int depth, Runnable checkpoint) {
        BandCut cut = new BandCut(split);
        cut.gather(depth);
        VertexFlow flow = cut.network();
        if (!flow.saturate(checkpoint)) {
            return false;
        }
        boolean first = cut.adoptIfCheaper(flow.cutNearest(0));
        return cut.adoptIfCheaper(flow.cutNearest(1)) || first;
    }

    /** Takes no more of a side than the other side could hold. */
    private void gather(int depth) {
        for (int k = 0; k < split.size(); k++) {
            if (split.separatorVertex(k) < split.movable) {
                add(split.separatorVertex(k));
            }
        }
        int[] allowance = new int[3];
        Arrays.setAll(allowance, side -> side == SEPARATOR ? -1 : allowance(side));
        for (int step = 0, head = 0; step < depth; step++) {
            for (int stop = size; head < stop; head++) {
                addNeighbours(band[head], allowance);
            }
        }
    }

    private int allowance(int side) {
        return (int) Math.min(MOST_OF_A_SIDE * split.weight(side), split.heaviestSide - split.weight(1 - side));
    }

    private void addNeighbours(int v, int[] allowance) {
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = graph.neighbours[at];
            if (numberOf[u] == 0 && u < split.movable && graph.vertexWeights[u] <= allowance[split.side[u]]) {
                allowance[split.side[u]] -= graph.vertexWeights[u];
                add(u);
            }
        }
    }

    private void add(int v) {
        band[size++] = v;
        numberOf[v] = size;
        entries += graph.degree(v);
    }

    private VertexFlow network() {
        VertexFlow flow = new VertexFlow(size, entries);
        for (int k = 0; k < size; k++) {
            int v = band[k];
            flow.addVertex(graph.vertexWeights[v], graph.degree(v));
            for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
                int u = graph.neighbours[at];
                if (numberOf[u] == 0 && split.side[u] != SEPARATOR) {
                    flow.tie(k, split.side[u]);
                } else if (numberOf[u] != 0 && numberOf[u] <= k) {
                    flow.addEdge(k, numberOf[u] - 1);
                }
            }
        }
        return flow;
    }

    private boolean adoptIfCheaper(int[] sides) {
        int[] weights = {split.weight(0), split.weight(1), split.weight(SEPARATOR)};
        for (int k = 0; k < size; k++) {
            weights[split.side[band[k]]] -= graph.vertexWeights[band[k]];
            weights[sides[k]] += graph.vertexWeights[band[k]];
        }
        if (split.cost(weights[0], weights[1], weights[SEPARATOR]) >= split.cost()) {
            return false;
        }
        for (int k = 0; k < size; k++) {
            if (sides[k] == SEPARATOR && split.side[band[k]] != SEPARATOR) {
                split.list(band[k]);
            }
            split.move(band[k], sides[k]);
        }
        split.relist();
        return true;
    }
}
