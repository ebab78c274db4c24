package io.gridrcm.cut.internal;

import io.gridrcm.threads.internal.Team;

/**
 * Coarsens a graph by small, compact clusters. Each grows from one vertex, by the free neighbour that has the heaviest
 * edges into it for its weight; of equals, by the one met first. The next begins beside an earlier one, so few vertices
 * are left over, and the coarse graph has neighbours near each other in memory however the fine one is numbered.
 *
 * <p>A vertex without a free neighbour joins the cluster at its heaviest edge. If that is full, as around a hub, it
 * joins the others that were turned away there (LaSalle and others, 2015).
 */
public final class GrownClusters {
    private static final int NONE = -1;
    // The most that a cluster weighs as it grows, and once lone vertices have joined it, in mean clusters.
    private static final double GROWN = 1.1;
    private static final double JOINED = 2;

    private final WeightedGraph graph;
    private final int size;
    private final int usualWeight;
    private final int heaviest;
    private final int[] state; // a free vertex's edge weight into the growing cluster, or the complement of its cluster
    private final int[] candidates; // the neighbours of the growing cluster, some of which it has taken
    private final int[] waiting; // the vertices beside earlier clusters, in the order in which they were met
    private final boolean[] hasWaited;
    private final int[] weights; // by cluster
    private final int[] overflow; // by cluster plus 1: the cluster of those that it turned away, plus 1
    private int candidateCount;
    private int waitingCount;
    private int clusters;

    private GrownClusters(WeightedGraph graph, int size, int heaviest) {
        int n = graph.vertices();
        this.graph = graph;
        this.size = size;
        double mean = (double) size * graph.totalWeight() / n;
        usualWeight = (int) Math.min(heaviest, GROWN * mean + 1);
        this.heaviest = (int) Math.min(heaviest, JOINED * mean + 1);
        state = new int[n];
        candidates = new int[n];
        waiting = new int[n];
        hasWaited = new boolean[n];
        weights = new int[n];
        overflow = new int[n + 1];
    }

    /** Clusters grow to {@code size} members, at least 2. None of several members weighs more than {@code heaviest}. */
    public static Coarsening of(WeightedGraph graph, int size, int heaviest, int firstVertex, Team team) {
        GrownClusters growth = new GrownClusters(graph, size, heaviest);
        return Coarsening.contract(graph, growth.cover(firstVertex), growth.clusters, team);
    }

    private int[] cover(int firstVertex) {
        int n = state.length;
        for (int k = 0, next = 0; k < n; k++) {
            enqueue(k < n - firstVertex ? firstVertex + k : k - (n - firstVertex));
            for (; next < waitingCount; next++) {
                if (state[waiting[next]] == 0) {
                    growFrom(waiting[next]);
                }
            }
        }
        for (int v = 0; v < n; v++) {
            state[v] = ~state[v];
        }
        return state;
    }

    private void enqueue(int v) {
        if (!hasWaited[v]) {
            hasWaited[v] = true;
            waiting[waitingCount++] = v;
        }
    }

    private void growFrom(int first) {
        int weight = 0;
        int members = 0;
        for (int v = first; v != NONE; v = bestCandidate(usualWeight - weight)) {
            state[v] = ~clusters;
            weight += graph.vertexWeights[v];
            if (++members == size) {
                break;
            }
            addCandidates(v);
        }
        if (candidateCount == 0) {
            placeLone(first);
        } else {
            weights[clusters++] = weight;
            releaseCandidates();
        }
    }

    private void addCandidates(int v) {
        int[] neighbours = graph.neighbours;
        int[] state = this.state;
        int[] candidates = this.candidates;
        int count = candidateCount;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = neighbours[at];
            int known = state[u];
            // Masks, since no branch could guess whether the neighbour is free, or new.
            int isFree = ~known >> (Integer.SIZE - 1);
            candidates[count] = u;
            count -= isFree & ((known - 1) >> (Integer.SIZE - 1));
            state[u] = known + (graph.edgeWeight(at) & isFree);
        }
        candidateCount = count;
    }

    private int bestCandidate(int room) {
        int[] vertexWeights = graph.vertexWeights;
        int[] state = this.state;
        int[] candidates = this.candidates;
        int best = NONE;
        long bestEdges = 0;
        long bestWeight = 1;
        for (int k = 0, count = candidateCount; k < count; k++) {
            int u = candidates[k];
            int weight = vertexWeights[u];
            if (state[u] * bestWeight > bestEdges * (weight + 1L) && weight <= room) {
                best = u;
                bestEdges = state[u];
                bestWeight = weight + 1L;
            }
        }
        return best;
    }

    private void releaseCandidates() {
        for (int k = 0; k < candidateCount; k++) {
            int u = candidates[k];
            if (state[u] > 0) {
                state[u] = 0;
                enqueue(u);
            }
        }
        candidateCount = 0;
    }

    private void placeLone(int v) {
        int favoured = NONE;
        for (int at = graph.start[v], end = graph.start[v + 1], most = 0; at < end; at++) {
            if (graph.edgeWeight(at) > most) {
                most = graph.edgeWeight(at);
                favoured = ~state[graph.neighbours[at]];
            }
        }
        int weight = graph.vertexWeights[v];
        int cluster = favoured;
        if (cluster == NONE || weights[cluster] > heaviest - weight) {
            cluster = overflow[favoured + 1] - 1;
        }
        if (cluster == NONE || weights[cluster] > heaviest - weight) {
            cluster = clusters++;
            overflow[favoured + 1] = clusters;
        }
        state[v] = ~cluster;
        weights[cluster] += weight;
    }
}
