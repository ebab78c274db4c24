package io.gridrcm.cut.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A graph's next coarser version, in which pairs of vertices are one, after Karypis and Kumar. Each vertex in turn
 * takes the free neighbour with the heaviest edge for its weight. Where that leaves many over, as around a hub, those
 * that share a neighbour or have none are paired too (LaSalle and others, 2015). The seed alone decides the ties.
 *
 * @param coarseOf each fine vertex's coarse one; coarse vertices ascend with their lowest members
 */
@SuppressWarnings("ArrayRecordComponent") // shared, and never compared
public record Coarsening(WeightedGraph coarse, int[] coarseOf) {
    private static final int FREE = -1;
    /** Vertices take turns in a shuffled order within runs of this many, which keeps a good numbering in the cache. */
    private static final int RUN = 256;

    /** No pair weighs more than {@code heaviest}. */
    public static Coarsening of(WeightedGraph fine, int heaviest, long seed) {
        int[] mate = new int[fine.vertices()];
        Arrays.fill(mate, FREE);
        if (matchNeighbours(fine, mate, heaviest, new SplittableRandom(seed)) < mate.length / 3) {
            matchTwoHops(fine, mate, heaviest);
        }
        int[] coarseOf = new int[mate.length];
        int groups = 0;
        for (int v = 0; v < mate.length; v++) {
            coarseOf[v] = mate[v] == FREE || mate[v] > v ? groups++ : coarseOf[mate[v]];
        }
        return contract(fine, coarseOf, groups);
    }

    /** Merges the vertices of each group, numbered from 0, and adds up their weights and those of their edges. */
    public static Coarsening contract(WeightedGraph fine, int[] groupOf, int groups) {
        int[] first = new int[groups];
        int[] next = new int[groupOf.length];
        int[] weights = new int[groups];
        Arrays.fill(first, FREE);
        for (int v = groupOf.length - 1; v >= 0; v--) {
            next[v] = first[groupOf[v]];
            first[groupOf[v]] = v;
            weights[groupOf[v]] += fine.vertexWeights[v];
        }
        int[] start = new int[groups + 1];
        int[] neighbours = new int[fine.entries() + 1];
        int[] edgeWeights = new int[neighbours.length];
        int[] placeOf = new int[groups]; // a place before the list that is being written is stale
        int end = 0;
        Arrays.fill(placeOf, FREE);
        for (int group = 0; group < groups; group++) {
            int begin = end;
            placeOf[group] = fine.entries(); // the spare place takes the loops
            for (int v = first[group]; v != FREE; v = next[v]) {
                for (int at = fine.start[v], stop = fine.start[v + 1]; at < stop; at++) {
                    int other = groupOf[fine.neighbours[at]];
                    int isNew =
                            (placeOf[other] - begin) >> (Integer.SIZE - 1); // a mask, since no branch could guess it
                    int place = (end & isNew) | (placeOf[other] & ~isNew);
                    placeOf[other] = place;
                    neighbours[place] = other;
                    edgeWeights[place] += fine.edgeWeight(at);
                    end -= isNew;
                }
            }
            placeOf[group] = FREE;
            start[group + 1] = end;
        }
        return new Coarsening(
                new WeightedGraph(start, Arrays.copyOf(neighbours, end), Arrays.copyOf(edgeWeights, end), weights),
                groupOf);
    }

    /** Gives each fine vertex its coarse one's value. */
    public int[] project(int[] coarseValues) {
        int[] values = new int[coarseOf.length];
        Arrays.setAll(values, v -> coarseValues[coarseOf[v]]);
        return values;
    }

    /** Returns the number of pairs. */
    private static int matchNeighbours(WeightedGraph graph, int[] mate, int heaviest, SplittableRandom random) {
        int pairs = 0;
        int[] turns = new int[Math.min(RUN, mate.length)];
        for (int from = 0; from < mate.length; from += RUN) {
            int size = Math.min(RUN, mate.length - from);
            for (int k = 0; k < size; k++) {
                int other = random.nextInt(k + 1);
                turns[k] = turns[other];
                turns[other] = from + k;
            }
            for (int k = 0; k < size; k++) {
                int v = turns[k];
                int best = mate[v] == FREE ? bestNeighbour(graph, v, mate, heaviest - graph.vertexWeights[v]) : FREE;
                if (best != FREE) {
                    mate[v] = best;
                    mate[best] = v;
                    pairs++;
                }
            }
        }
        return pairs;
    }

    /** Rates an edge by the square of its weight over the neighbour's, as Holtgrewe, Sanders and Schulz do. */
    private static int bestNeighbour(WeightedGraph graph, int v, int[] mate, int room) {
        int best = FREE;
        float bestRating = -1;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = graph.neighbours[at];
            if (mate[u] == FREE && graph.vertexWeights[u] <= room) {
                float edge = graph.edgeWeight(at);
                float rating = edge * edge / Math.max(1, graph.vertexWeights[u]);
                if (rating > bestRating) {
                    best = u;
                    bestRating = rating;
                }
            }
        }
        return best;
    }

    private static void matchTwoHops(WeightedGraph graph, int[] mate, int heaviest) {
        int[] waitingAt = new int[mate.length + 1]; // by first neighbour; the last place is for those without one
        Arrays.fill(waitingAt, FREE);
        for (int v = 0; v < mate.length; v++) {
            if (mate[v] == FREE) {
                int meeting = graph.degree(v) == 0 ? mate.length : graph.neighbours[graph.start[v]];
                int u = waitingAt[meeting];
                boolean pairs = u != FREE && graph.vertexWeights[u] <= heaviest - graph.vertexWeights[v];
                if (pairs) {
                    mate[u] = v;
                    mate[v] = u;
                }
                waitingAt[meeting] = pairs ? FREE : v;
            }
        }
    }
}
