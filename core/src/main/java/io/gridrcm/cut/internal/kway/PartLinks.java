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
    private static final int NO_LIST = -1;
    // A vertex's fields lie side by side, since a move reads them all.
    private static final int FIELDS = 4;
    private static final int FIRST = 0;
    private static final int END = 1;
    private static final int INSIDE = 2;
    private static final int OUTSIDE = 3;

    private final WeightedGraph graph;
    private final int[] partOf;
    private final int parts;
    private final int movable;
    private final int[] fields;
    private int[] pool = new int[256]; // a link takes two places: its part, then its weight
    private int used;
    private int[] listed = new int[64];
    private int lists;

    PartLinks(WeightedGraph graph, int[] partOf, int parts, int movable) {
        this.graph = graph;
        this.partOf = partOf;
        this.parts = parts;
        this.movable = movable;
        fields = new int[FIELDS * movable];
        Arrays.fill(fields, NO_LIST);
    }

    /** How many vertices have a list: those that are or have been on the boundary. */
    int lists() {
        return lists;
    }

    int listed(int k) {
        return listed[k];
    }

    boolean has(int v) {
        return v < movable && fields[FIELDS * v + FIRST] != NO_LIST;
    }

    /** The place of the first link; the others follow at every second place before {@link #end}. */
    int first(int v) {
        return fields[FIELDS * v + FIRST];
    }

    int end(int v) {
        return fields[FIELDS * v + END];
    }

    int inside(int v) {
        return fields[FIELDS * v + INSIDE];
    }

    int outside(int v) {
        return fields[FIELDS * v + OUTSIDE];
    }

    int part(int link) {
        return pool[link];
    }

    int weight(int link) {
        return pool[link + 1];
    }

    /** Makes the list of a vertex that has none, if it may have one. */
    void open(int v) {
        int longest = Math.min(graph.degree(v), parts - 1);
        if (v >= movable || longest > LONGEST) {
            return;
        }
        if (used + 2 * longest > pool.length) {
            pool = Arrays.copyOf(pool, used + used / 2 + 2 * longest);
        }
        if (lists == listed.length) {
            listed = Arrays.copyOf(listed, 2 * lists);
        }
        listed[lists++] = v;
        int base = FIELDS * v;
        fields[base + FIRST] = used;
        fields[base + END] = used;
        fields[base + INSIDE] = 0;
        fields[base + OUTSIDE] = 0;
        used += 2 * longest;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int part = partOf[graph.neighbours[at]];
            if (part == partOf[v]) {
                fields[base + INSIDE] += graph.edgeWeight(at);
            } else {
                add(base, part, graph.edgeWeight(at));
            }
        }
    }

    /** Follows the move of v itself, whose edges into its new part weigh {@code inside}. */
    void moved(int v, int from, int inside) {
        if (!has(v)) {
            open(v);
            return;
        }
        int base = FIELDS * v;
        if (inside > 0) {
            subtract(base, partOf[v], inside);
        }
        if (fields[base + INSIDE] > 0) {
            add(base, from, fields[base + INSIDE]);
        }
        fields[base + INSIDE] = inside;
    }

    /** Follows the move of a neighbour of v, at the end of an edge of that weight. */
    void neighbourMoved(int v, int from, int to, int weight) {
        if (!has(v)) {
            open(v);
            return;
        }
        int base = FIELDS * v;
        if (partOf[v] == from) {
            fields[base + INSIDE] -= weight;
        } else {
            subtract(base, from, weight);
        }
        if (partOf[v] == to) {
            fields[base + INSIDE] += weight;
        } else {
            add(base, to, weight);
        }
    }

    private void add(int base, int part, int weight) {
        fields[base + OUTSIDE] += weight;
        int end = fields[base + END];
        for (int link = fields[base + FIRST]; link < end; link += 2) {
            if (pool[link] == part) {
                pool[link + 1] += weight;
                return;
            }
        }
        pool[end] = part;
        pool[end + 1] = weight;
        fields[base + END] = end + 2;
    }

    private void subtract(int base, int part, int weight) {
        fields[base + OUTSIDE] -= weight;
        int link = fields[base + FIRST];
        while (pool[link] != part) {
            link += 2;
        }
        pool[link + 1] -= weight;
        if (pool[link + 1] == 0) {
            int last = fields[base + END] - 2;
            pool[link] = pool[last];
            pool[link + 1] = pool[last + 1];
            fields[base + END] = last;
        }
    }
}
