package io.gridrcm.metrics;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import java.util.Arrays;

/**
 * A bandwidth that no order of a graph can go below. The best order may well be wider.
 *
 * <p>Under a bandwidth {@code b}, the vertices within {@code k} edges of a vertex stand within {@code k * b} positions
 * of it, so there are at most {@code 2 * k * b} of them. For the first vertex of a component there are at most {@code k
 * * b}. The first rule is tried from a few vertices of each component. The second needs a search from every vertex,
 * which small components get until a fixed number of steps is spent.
 */
public final class BandwidthBound {
    private static final long STEPS_FOR_ALL_ROOTS = 50_000_000;
    private static final int UNSEEN = -1;

    private final Adjacency graph;
    private final int[] distance;
    private final int[] queue;
    private int found; // by the last search
    private long stepsLeft = STEPS_FOR_ALL_ROOTS;
    private int bound;

    private BandwidthBound(Adjacency graph) {
        this.graph = graph;
        distance = new int[graph.lists()];
        queue = new int[graph.lists()];
        Arrays.fill(distance, UNSEEN);
    }

    /** Takes linear time. */
    public static int of(Graph graph) {
        BandwidthBound search = new BandwidthBound(Graphs.adjacencyOf(graph));
        for (int vertex = 0; vertex < graph.vertices(); vertex++) {
            if (search.distance[vertex] == UNSEEN) {
                search.boundComponent(vertex);
            }
        }
        return search.bound;
    }

    private void boundComponent(int member) {
        found = 0;
        search(member);
        if (found - 1 <= bound) {
            return;
        }
        int hub = member;
        int lowestDegree = Integer.MAX_VALUE;
        long steps = found;
        for (int k = 0; k < found; k++) {
            hub = graph.length(queue[k]) > graph.length(hub) ? queue[k] : hub;
            lowestDegree = Math.min(lowestDegree, graph.length(queue[k]));
            steps += graph.length(queue[k]);
        }
        if (steps <= stepsLeft / found) {
            stepsLeft -= steps * found;
            searchFromAll();
        } else {
            bound = Math.max(bound, lowestDegree);
            search(queue[found - 1]);
            search(halfwayBack(queue[found - 1]));
            search(hub);
        }
    }

    private void searchFromAll() {
        int asFirst = Integer.MAX_VALUE;
        for (int root : Arrays.copyOf(queue, found)) {
            asFirst = Math.min(asFirst, search(root));
        }
        bound = Math.max(bound, asFirst);
    }

    /** Raises the bound by the first rule, and returns the least bandwidth of an order that begins with the root. */
    private int search(int root) {
        for (int k = 0; k < found; k++) {
            distance[queue[k]] = UNSEEN;
        }
        distance[root] = 0;
        queue[0] = root;
        found = 1;
        int asFirst = 0;
        for (int next = 0; next < found; next++) {
            int vertex = queue[next];
            int childDistance = distance[vertex] + 1;
            int[] page = graph.page(vertex);
            for (int k = graph.start(vertex), end = graph.end(vertex); k < end; k++) {
                if (distance[page[k]] == UNSEEN) {
                    distance[page[k]] = childDistance;
                    queue[found++] = page[k];
                }
            }
            if (found - 1 > (long) asFirst * childDistance) {
                asFirst = (found - 2) / childDistance + 1;
            }
        }
        bound = Math.max(bound, (asFirst + 1) / 2);
        return asFirst;
    }

    /** The middle of a shortest path from the last search's root to that vertex. */
    private int halfwayBack(int far) {
        int vertex = far;
        while (distance[vertex] > distance[far] / 2) {
            int[] page = graph.page(vertex);
            int k = graph.start(vertex);
            while (distance[page[k]] >= distance[vertex]) {
                k++;
            }
            vertex = page[k];
        }
        return vertex;
    }
}
