package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Arrays;

/**
 * For each vertex, the weight of its edges into its own part, and a short list of links: the other parts that it
 * touches, each with the weight of the edges there. A vertex gets its list when it first lies on the boundary. Fixed
 * vertices get none, and neither do hubs whose list could grow so long that each neighbour's move would be slow.
 */
final class PartLinks {
    private static final int LONGEST = 512;
    private static final int NO_LIST = 0;
    // A list begins with these fields, since a move reads them all. Then each link takes two places: part and weight.
    private static final int END = 0;
    private static final int INSIDE = 1;
    private static final int OUTSIDE = 2;
    private static final int FIELDS = 3;

    private final WeightedGraph graph;
    private final int[] partOf;
    private final int parts;
    private final int movable;
    private final int[] listOf; // its place in the pool
    private int[] pool = new int[256];
    private int used = 1;
    private int[] listed = new int[64];
    private int lists;

    PartLinks(WeightedGraph graph, int[] partOf, int parts, int movable) {
        this.graph = graph;
        this.partOf = partOf;
        this.parts = parts;
        this.movable = movable;
        listOf = new int[partOf.length];
    }

    /** How many vertices have a list: those that are or have been on the boundary. */
    int lists() {
        return lists;
    }

    int listed(int k) {
        return listed[k];
    }

    boolean has(int v) {
        return listOf[v] != NO_LIST;
    }

    /** Whether a movable vertex is known to have no neighbour in another part. */
    boolean isInner(int v) {
        return has(v) ? outside(v) == 0 : longest(v) <= LONGEST;
    }

    /** The place of the first link; the others follow at every second place before {@link #end}. */
    int first(int v) {
        return listOf[v] + FIELDS;
    }

    int end(int v) {
        return pool[listOf[v] + END];
    }

    int inside(int v) {
        return pool[listOf[v] + INSIDE];
    }

    int outside(int v) {
        return pool[listOf[v] + OUTSIDE];
    }

    int part(int link) {
        return pool[link];
    }

    int weight(int link) {
        return pool[link + 1];
    }

    /** Makes the list of a vertex that has none, if it may have one. */
    void open(int v) {
        int places = FIELDS + 2 * longest(v);
        if (v >= movable || longest(v) > LONGEST) {
            return;
        }
        if (used + places > pool.length) {
            pool = Arrays.copyOf(pool, used + used / 2 + places);
        }
        if (lists == listed.length) {
            listed = Arrays.copyOf(listed, 2 * lists);
        }
        listed[lists++] = v;
        int list = used;
        used += places;
        listOf[v] = list;
        pool[list + END] = list + FIELDS;
        int own = partOf[v];
        int inside = 0;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int part = partOf[graph.neighbours[at]];
            if (part == own) {
                inside += graph.edgeWeight(at);
            } else {
                add(list, part, graph.edgeWeight(at));
            }
        }
        pool[list + INSIDE] = inside;
    }

    /** Follows a move that has been made, and returns by how much the cut has fallen. */
    int follow(int v, int from, int to) {
        int left = 0;
        int joined = 0;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = graph.neighbours[at];
            int weight = graph.edgeWeight(at);
            int part = partOf[u];
            int list = listOf[u];
            left += part == from ? weight : 0;
            joined += part == to ? weight : 0;
            if (list == NO_LIST) {
                open(u);
            } else if (part == from) {
                pool[list + INSIDE] -= weight;
                add(list, to, weight);
            } else if (part == to) {
                pool[list + INSIDE] += weight;
                subtract(list, from, weight);
            } else {
                subtract(list, from, weight);
                add(list, to, weight);
            }
        }
        relink(v, from, left, joined);
        return joined - left;
    }

    private void relink(int v, int from, int left, int joined) {
        int list = listOf[v];
        if (list == NO_LIST) {
            open(v);
            return;
        }
        if (joined > 0) {
            subtract(list, partOf[v], joined);
        }
        if (left > 0) {
            add(list, from, left);
        }
        pool[list + INSIDE] = joined;
    }

    private int longest(int v) {
        return Math.min(graph.degree(v), parts - 1);
    }

    private void add(int list, int part, int weight) {
        int[] pool = this.pool;
        pool[list + OUTSIDE] += weight;
        int end = pool[list + END];
        for (int link = list + FIELDS; link < end; link += 2) {
            if (pool[link] == part) {
                pool[link + 1] += weight;
                return;
            }
        }
        pool[end] = part;
        pool[end + 1] = weight;
        pool[list + END] = end + 2;
    }

    private void subtract(int list, int part, int weight) {
        int[] pool = this.pool;
        pool[list + OUTSIDE] -= weight;
        int link = list + FIELDS;
        while (pool[link] != part) {
            link += 2;
        }
        pool[link + 1] -= weight;
        if (pool[link + 1] == 0) {
            int last = pool[list + END] - 2;
            pool[link] = pool[last];
            pool[link + 1] = pool[last + 1];
            pool[list + END] = last;
        }
    }
}
