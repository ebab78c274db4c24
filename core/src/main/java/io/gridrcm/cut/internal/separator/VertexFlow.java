package io.gridrcm.cut.internal.separator;

import static io.gridrcm.cut.internal.separator.Separators.SEPARATOR;

import java.util.Arrays;

/**
 * The lightest sets of vertices that part the sources from the sinks, by Dinic's maximum flow. Vertex {@code v} is two
 * nodes, an entrance {@code 2v} and an exit {@code 2v + 1}, and its weight limits the flow between them. An edge leads
 * from each end's exit to the other's entrance, without limit.
 */
final class VertexFlow {
    private static final int UNLIMITED = Integer.MAX_VALUE;
    private static final int UNREACHED = -1;
    private static final int MOST_PHASES = 100; // keeps the time linear

    private final int[] start; // of each vertex's places, with room to spare
    private final int[] end;
    private final int[] other; // by place: a neighbour, or the vertex itself
    private final int[] twin; // by place: that of the same edge at its other end
    private final int[] room; // by arc: twice the place, plus 1 if it leaves an exit
    private final boolean[] terminal; // by node: an entrance is a source, an exit a sink
    private final int[] distance;
    private final int[] nextPlace;
    private final int[] work; // a search's queue of nodes, or a path of arcs
    private int vertices;

    VertexFlow(int mostVertices, int mostEntries) {
        start = new int[mostVertices + 1];
        end = new int[mostVertices];
        other = new int[mostVertices + mostEntries];
        twin = new int[other.length];
        room = new int[2 * other.length];
        terminal = new boolean[2 * mostVertices];
        distance = new int[terminal.length];
        nextPlace = new int[terminal.length];
        work = new int[terminal.length];
    }

    /** Vertices are numbered as they come. */
    void addVertex(int weight, int mostNeighbours) {
        int v = vertices++;
        int place = start[v];
        start[v + 1] = place + 1 + mostNeighbours;
        end[v] = place + 1;
        other[place] = v;
        twin[place] = place;
        room[2 * place] = weight;
    }

    void addEdge(int u, int v) {
        int atU = end[u]++;
        int atV = end[v]++;
        other[atU] = v;
        other[atV] = u;
        twin[atU] = atV;
        twin[atV] = atU;
        room[2 * atU + 1] = UNLIMITED;
        room[2 * atV + 1] = UNLIMITED;
    }

    /** Makes the vertex a source, for side 0, or a sink. */
    void tie(int vertex, int side) {
        terminal[2 * vertex + side] = true;
    }

    /** Returns false if it gave up. */
    boolean saturate(Runnable checkpoint) {
        for (int phase = 0; phase < MOST_PHASES; phase++) {
            checkpoint.run();
            measureFrom(1);
            boolean found = false;
            for (int source = 0; source < 2 * vertices; source += 2) {
                while (terminal[source] && distance[source] != UNREACHED) {
                    found |= augment(source);
                }
            }
            if (!found) {
                return true;
            }
        }
        return false;
    }

    /** Each vertex's side, under the minimum cut that lies nearest to that side. */
    int[] cutNearest(int side) {
        measureFrom(side);
        int[] sides = new int[vertices];
        for (int v = 0; v < vertices; v++) {
            int unlessCrossed = distance[2 * v + side] == UNREACHED ? 1 - side : SEPARATOR;
            sides[v] = distance[2 * v + 1 - side] == UNREACHED ? unlessCrossed : side;
        }
        return sides;
    }

    /** Finds the distances over arcs with room: from the sources for side 0, and to the sinks for side 1. */
    private void measureFrom(int side) {
        Arrays.fill(distance, UNREACHED);
        int tail = 0;
        for (int node = side; node < 2 * vertices; node += 2) {
            if (terminal[node]) {
                distance[node] = 0;
                work[tail++] = node;
            }
        }
        for (int head = 0; head < tail; head++) {
            int node = work[head];
            int half = node & 1;
            nextPlace[node] = start[node >> 1];
            for (int place = start[node >> 1], stop = end[node >> 1]; place < stop; place++) {
                int next = 2 * other[place] + 1 - half;
                if (distance[next] == UNREACHED && room[side == 0 ? 2 * place + half : reverse(2 * place + half)] > 0) {
                    distance[next] = distance[node] + 1;
                    work[tail++] = next;
                }
            }
        }
    }

    /** Fills one shortest path from the source, if there is any. Dead ends lose their distance. */
    private boolean augment(int source) {
        int length = 0;
        int node = source;
        while (distance[node] != 0) {
            int arc = nextArc(node);
            if (arc != UNREACHED) {
                work[length++] = arc;
                node = head(arc);
            } else {
                distance[node] = UNREACHED;
                if (length == 0) {
                    return false;
                }
                node = head(reverse(work[--length]));
            }
        }
        int amount = UNLIMITED;
        for (int k = 0; k < length; k++) {
            amount = Math.min(amount, room[work[k]]);
        }
        for (int k = 0; k < length; k++) {
            room[work[k]] -= amount;
            room[reverse(work[k])] += amount;
        }
        return true;
    }

    private int nextArc(int node) {
        int half = node & 1;
        for (int place = nextPlace[node], stop = end[node >> 1]; place < stop; place++) {
            int arc = 2 * place + half;
            if (room[arc] > 0 && distance[head(arc)] == distance[node] - 1) {
                nextPlace[node] = place;
                return arc;
            }
        }
        return UNREACHED;
    }

    private int head(int arc) {
        return 2 * other[arc >> 1] + 1 - (arc & 1);
    }

    private int reverse(int arc) {
        return 2 * twin[arc >> 1] + 1 - (arc & 1);
    }
}
