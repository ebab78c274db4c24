package io.gridrcm.ordering.internal.dissection;

import io.gridrcm.cut.internal.Coarsening;
import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;

/**
 * A graph in which neighbours that share all their other neighbours are one vertex, as the unknowns at a point of a
 * mesh are. No good separator parts such twins. Equal hashes are proof enough: a false pair would cost a little fill at
 * worst.
 */
final class CompressedGraph {
    private static final int NONE = -1;

    private final WeightedGraph merged;
    private final int[] firstMember; // by merged vertex
    private final int[] nextMember; // by vertex

    /** Ignores the graph's weights: a merged vertex weighs as much as it has members. */
    CompressedGraph(WeightedGraph graph, Team team) {
        int[] groupOf = new int[graph.vertices()];
        int groups = group(graph, groupOf, team);
        firstMember = new int[groups];
        nextMember = new int[groupOf.length];
        Arrays.fill(firstMember, NONE);
        for (int v = groupOf.length - 1; v >= 0; v--) {
            nextMember[v] = firstMember[groupOf[v]];
            firstMember[groupOf[v]] = v;
        }
        int[] ones = new int[groupOf.length];
        Arrays.fill(ones, 1);
        WeightedGraph plain = new WeightedGraph(graph.start, graph.neighbours, null, ones);
        merged = groups == groupOf.length
                ? plain
                : Coarsening.contract(plain, groupOf, groups, team).coarse().withoutEdgeWeights();
    }

    WeightedGraph merged() {
        return merged;
    }

    int firstMember(int group) {
        return firstMember[group];
    }

    /** Writes the group's members from that position on, and returns the position after them. */
    int place(int group, int[] oldOfNew, int from) {
        int position = from;
        for (int v = firstMember[group]; v != NONE; v = nextMember[v]) {
            oldOfNew[position++] = v;
        }
        return position;
    }

    private static int group(WeightedGraph graph, int[] groupOf, Team team) {
        long[] hashes = new long[groupOf.length];
        team.forSpans(hashes.length, graph.entries(), (from, to) -> {
            for (int v = from; v < to; v++) {
                hashes[v] = neighbourhoodHash(graph, v);
            }
        });
        Arrays.fill(groupOf, NONE);
        int groups = 0;
        for (int v = 0; v < groupOf.length; v++) {
            if (groupOf[v] == NONE) {
                groupOf[v] = groups++;
                for (int at = graph.start[v]; at < graph.start[v + 1]; at++) {
                    int u = graph.neighbours[at];
                    if (hashes[u] == hashes[v] && groupOf[u] == NONE) {
                        groupOf[u] = groupOf[v];
                    }
                }
            }
        }
        return groups;
    }

    private static long neighbourhoodHash(WeightedGraph graph, int v) {
        long hash = scramble(v);
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            hash += scramble(graph.neighbours[at]);
        }
        return hash;
    }

    private static long scramble(int vertex) {
        long bits = (vertex + 1L) * 0x9E3779B97F4A7C15L;
        return (bits ^ (bits >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
}
