package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.Coarsening;
import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Coarsens by a round of label propagation under a bound on the clusters' weight, after Meyerhenke, Sanders and Schulz.
 * Where degrees are skewed, grown clusters hide the communities and merge few edges. Vertices take turns by ascending
 * degree, and each joins the cluster with room that it has most edges to.
 */
final class LabelPropagation {
    private static final int NONE = -1;

    private final WeightedGraph graph;
    private final int heaviest;
    private final int[] clusterOf;
    private final int[] weights;
    private final int[] favoured; // the cluster that each vertex would join if all had room
    private final int[] connection; // the weight of the current vertex's edges to each cluster
    private final int[] touched;

    private LabelPropagation(WeightedGraph graph, int heaviest) {
        this.graph = graph;
        this.heaviest = heaviest;
        clusterOf = new int[graph.vertices()];
        Arrays.setAll(clusterOf, v -> v);
        weights = graph.vertexWeights.clone();
        favoured = new int[clusterOf.length];
        connection = new int[clusterOf.length];
        touched = new int[clusterOf.length + 1];
    }

    static Coarsening of(WeightedGraph graph, int heaviest, SplittableRandom random, Team team) {
        LabelPropagation propagation = new LabelPropagation(graph, heaviest);
        for (int v : byDegree(graph, random)) {
            propagation.choose(v);
        }
        propagation.mergeSingletons();
        return propagation.contract(team);
    }

    /** Whether the degrees deviate from their mean by more than that mean. */
    static boolean suits(WeightedGraph graph) {
        double squares = 0;
        for (int v = 0; v < graph.vertices(); v++) {
            squares += (double) graph.degree(v) * graph.degree(v);
        }
        return squares * graph.vertices() > 2.0 * graph.entries() * graph.entries();
    }

    /** A counting sort, whose ties begin at a random vertex. */
    private static int[] byDegree(WeightedGraph graph, SplittableRandom random) {
        int[] turns = new int[graph.vertices()];
        int[] next = new int[turns.length + 1];
        for (int v = 0; v < turns.length; v++) {
            next[graph.degree(v) + 1]++;
        }
        for (int degree = 1; degree < next.length; degree++) {
            next[degree] += next[degree - 1];
        }
        int offset = random.nextInt(turns.length);
        for (int k = 0; k < turns.length; k++) {
            int v = (k + offset) % turns.length;
            turns[next[graph.degree(v)]++] = v;
        }
        return turns;
    }

    private void choose(int v) {
        int count = 0;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int cluster = clusterOf[graph.neighbours[at]];
            touched[count] = cluster;
            count += connection[cluster] == 0 ? 1 : 0;
            connection[cluster] += graph.edgeWeight(at);
        }
        int weight = graph.vertexWeights[v];
        int best = clusterOf[v];
        int bestConnection = connection[best];
        int strongest = 0;
        weights[best] -= weight;
        favoured[v] = clusterOf.length;
        for (int k = 0; k < count; k++) {
            int cluster = touched[k];
            boolean better = connection[cluster] > bestConnection
                    || (connection[cluster] == bestConnection && weights[cluster] < weights[best]);
            if (better && weights[cluster] + weight <= heaviest) {
                best = cluster;
                bestConnection = connection[cluster];
            }
            if (connection[cluster] > strongest) {
                favoured[v] = cluster;
                strongest = connection[cluster];
            }
            connection[cluster] = 0;
        }
        clusterOf[v] = best;
        weights[best] += weight;
    }

    /** Joins the vertices that are still alone to others with the same favoured cluster, or with no neighbour. */
    private void mergeSingletons() {
        int[] openAt = new int[clusterOf.length + 1];
        Arrays.fill(openAt, NONE);
        for (int v = 0; v < clusterOf.length; v++) {
            int weight = graph.vertexWeights[v];
            if (weights[clusterOf[v]] == weight) {
                int open = openAt[favoured[v]];
                if (open != NONE && weights[open] <= heaviest - weight) {
                    weights[clusterOf[v]] = 0;
                    weights[open] += weight;
                    clusterOf[v] = open;
                } else {
                    openAt[favoured[v]] = clusterOf[v];
                }
            }
        }
    }

    private Coarsening contract(Team team) {
        int[] numberOf = new int[clusterOf.length];
        Arrays.fill(numberOf, NONE);
        int clusters = 0;
        for (int v = 0; v < clusterOf.length; v++) {
            if (numberOf[clusterOf[v]] == NONE) {
                numberOf[clusterOf[v]] = clusters++;
            }
            clusterOf[v] = numberOf[clusterOf[v]];
        }
        return Coarsening.contract(graph, clusterOf, clusters, team);
    }
}
