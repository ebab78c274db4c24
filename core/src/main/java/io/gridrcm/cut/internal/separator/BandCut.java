package io.gridrcm.cut.internal.separator;

import static io.gridrcm.cut.internal.separator.Separators.SEPARATOR;

import io.gridrcm.cut.internal.WeightedGraph;

/**
 * Replaces a separator by the lightest one within a band around it, as Ashcraft and Liu do by network flow. That
 * straightens long stretches at once, which no sequence of single moves finds.
 */
final class BandCut {
    private static final double MOST_OF_A_SIDE = 0.5;
    private static final int LEAST_DEPTH = 3; // steps into each side
    private static final int MOST_DEPTH = 8;
    private static final double DEEP_SHARE = 0.25; // of the vertices, that a deeper band may hold
    private static final int THIN_SQUARE = 2; // a separator's squared size per vertex, which is 1 in a square mesh

    private final Split split;
    private final WeightedGraph graph;
    private final int depth;
    private final int sourceSide; // the heavier, since the cut that is found lies nearest to it
    private final VertexFlow flow;
    private final int[] allowance = new int[3]; // the weight that each side may still give to the band
    private final int[] band;
    private final int[] sources;
    private int size;
    private int sourceCount;

    private BandCut(Split split, int depth) {
        this.split = split;
        this.depth = depth;
        graph = split.graph;
        sourceSide = split.weight(0) > split.weight(1) ? 0 : 1;
        flow = new VertexFlow(graph, 2 * depth + 1);
        band = new int[graph.vertices()];
        sources = new int[graph.vertices()];
        // No more of a side than the other side could hold.
        for (int side = 0; side < SEPARATOR; side++) {
            allowance[side] =
                    (int) Math.min(MOST_OF_A_SIDE * split.weight(side), split.heaviestSide - split.weight(1 - side));
        }
    }

    /** Returns whether the split got cheaper. */
    static boolean improve(Split split, Runnable checkpoint) {
        BandCut cut = new BandCut(split, depthFor(split));
        cut.gather();
        return cut.flow.saturate(cut.sources, cut.sourceCount, checkpoint) && cut.adoptIfCheaper();
    }

    /** A search seldom goes far around a separator as thin as a flat mesh's, so a deeper band costs little there. */
    private static int depthFor(Split split) {
        long vertices = split.graph.vertices();
        long size = Math.max(1, split.size());
        return size * size > THIN_SQUARE * vertices
                ? LEAST_DEPTH
                : (int) Math.max(LEAST_DEPTH, Math.min(MOST_DEPTH, DEEP_SHARE * vertices / (2 * size)));
    }

    private void gather() {
        for (int k = 0; k < split.size(); k++) {
            if (split.separatorVertex(k) < split.movable) {
                add(split.separatorVertex(k), depth);
            }
        }
        int head = 0;
        for (int step = 1; step <= depth; step++) {
            for (int stop = size; head < stop; head++) {
                addNeighbours(band[head], step);
            }
        }
        for (; head < size; head++) {
            tie(band[head], split.side[band[head]]);
        }
    }

    private void addNeighbours(int v, int step) {
        int leftOut = 0; // a bit for each side
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = graph.neighbours[at];
            if (!flow.has(u)) {
                int side = split.side[u];
                if (u < split.movable && graph.vertexWeights[u] <= allowance[side]) {
                    allowance[side] -= graph.vertexWeights[u];
                    add(u, side == sourceSide ? depth - step : depth + step);
                } else {
                    leftOut |= 1 << side;
                }
            }
        }
        for (int side = 0; side < SEPARATOR; side++) {
            if ((leftOut >> side & 1) != 0) {
                tie(v, side);
            }
        }
    }

    private void add(int v, int layer) {
        band[size++] = v;
        flow.add(v, layer);
    }

    /** Keeps a vertex from going over to the other side. */
    private void tie(int v, int side) {
        if (side == sourceSide) {
            sources[sourceCount++] = v;
        } else {
            flow.makeSink(v);
        }
    }

    private boolean adoptIfCheaper() {
        int[] weights = {split.weight(0), split.weight(1), split.weight(SEPARATOR)};
        for (int k = 0; k < size; k++) {
            weights[split.side[band[k]]] -= graph.vertexWeights[band[k]];
            weights[flow.sideOf(band[k], sourceSide)] += graph.vertexWeights[band[k]];
        }
        if (split.cost(weights[0], weights[1], weights[SEPARATOR]) >= split.cost()) {
            return false;
        }
        for (int k = 0; k < size; k++) {
            int side = flow.sideOf(band[k], sourceSide);
            if (side == SEPARATOR && split.side[band[k]] != SEPARATOR) {
                split.list(band[k]);
            }
            split.move(band[k], side);
        }
        split.relist();
        return true;
    }
}
