package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.Coarsening;
import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A partition that is being improved, with the figures that each move keeps up to date. It shares {@code partOf}. */
final class Assignment {
    static final int NONE = -1;

    final WeightedGraph graph;
    final int[] partOf;
    final int movable; // vertices from this one on are fixed
    final PartLinks links;
    private final int[] room; // what each part may still take; negative if it is too heavy
    private final int[] spare; // what each part may still give; negative if it is too light
    private final int[] sizes;
    private int cut;
    private int excess;
    private int shortfall;

    Assignment(WeightedGraph graph, int[] partOf, Limits limits, int movable) {
        this(graph, partOf, limits, movable, v -> true);
    }

    private Assignment(WeightedGraph graph, int[] partOf, Limits limits, int movable, IntPredicate mayBeOnBoundary) {
        this.graph = graph;
        this.partOf = partOf;
        this.movable = movable;
        links = new PartLinks(graph, partOf, limits.parts(), movable);
        room = limits.heaviest().clone();
        spare = new int[limits.parts()];
        Arrays.fill(spare, -limits.lightest());
        sizes = new int[limits.parts()];
        for (int v = 0; v < partOf.length; v++) {
            count(v, mayBeOnBoundary.test(v));
        }
        cut /= 2;
        for (int part = 0; part < room.length; part++) {
            excess += excessOf(part);
            shortfall += shortfallOf(part);
        }
    }

    /** The same partition of the graph that this one's was contracted from. No vertex may be fixed. */
    Assignment projected(WeightedGraph fine, Coarsening step, Limits limits) {
        int[] coarseOf = step.coarseOf();
        return new Assignment(fine, step.project(partOf), limits, coarseOf.length, v -> !links.isInner(coarseOf[v]));
    }

    private void count(int v, boolean mayBeOnBoundary) {
        room[partOf[v]] -= graph.vertexWeights[v];
        spare[partOf[v]] += graph.vertexWeights[v];
        sizes[partOf[v]]++;
        int outside = mayBeOnBoundary ? weightOutside(v) : 0;
        if (outside > 0) {
            cut += outside;
            links.open(v);
        }
    }

    int parts() {
        return room.length;
    }

    int room(int part) {
        return room[part];
    }

    int spare(int part) {
        return spare[part];
    }

    /** By how much the part is outside its limits, if that is positive. */
    int violation(int part) {
        return -Math.min(room[part], spare[part]);
    }

    int size(int part) {
        return sizes[part];
    }

    /** The weight by which the parts pass their limits, in all. */
    int excess() {
        return excess;
    }

    /** The weight that the light parts lack, in all. */
    int shortfall() {
        return shortfall;
    }

    boolean isBalanced() {
        return excess == 0 && shortfall == 0;
    }

    /** Lower is better: the excess first, or without one the shortfall, and then the cut. */
    long cost() {
        long imbalance = excess > 0 ? (long) Integer.MAX_VALUE + excess : shortfall;
        return imbalance << (Integer.SIZE - 1) | cut;
    }

    /** The heaviest link of v to a part with room for it, the roomier on a tie, or NONE. */
    int bestLink(int v) {
        return bestLink(v, Integer.MAX_VALUE);
    }

    /** The same among the parts that have at most that much to spare. */
    int bestLink(int v, int mostSpare) {
        int best = NONE;
        long bestRank = 0;
        int weight = graph.vertexWeights[v];
        for (int link = links.first(v), end = links.end(v); link < end; link += 2) {
            int free = room[links.part(link)];
            long rank = (long) links.weight(link) << Integer.SIZE | free;
            if (free >= weight && rank > bestRank && spare[links.part(link)] <= mostSpare) {
                best = link;
                bestRank = rank;
            }
        }
        return best;
    }

    /** By how much the cut falls if v follows that link. */
    int gain(int v, int link) {
        return links.weight(link) - links.inside(v);
    }

    /** Whether its part would be empty without it. */
    boolean isAlone(int v) {
        return sizes[partOf[v]] == 1;
    }

    /** Whether its part would be neither empty nor too light without it. */
    boolean isSpare(int v) {
        return graph.vertexWeights[v] <= Math.max(0, spare[partOf[v]]) && !isAlone(v);
    }

    /** Moves v to another part than its own. */
    void move(int v, int to) {
        int from = partOf[v];
        partOf[v] = to;
        excess -= excessOf(from) + excessOf(to);
        shortfall -= shortfallOf(from) + shortfallOf(to);
        room[from] += graph.vertexWeights[v];
        room[to] -= graph.vertexWeights[v];
        spare[from] -= graph.vertexWeights[v];
        spare[to] += graph.vertexWeights[v];
        shortfall += shortfallOf(from) + shortfallOf(to);
        excess += excessOf(from) + excessOf(to);
        sizes[from]--;
        sizes[to]++;
        cut -= links.follow(v, from, to);
    }

    private int excessOf(int part) {
        return Math.max(0, -room[part]);
    }

    private int shortfallOf(int part) {
        return Math.max(0, -spare[part]);
    }

    private int weightOutside(int v) {
        int own = partOf[v];
        int outside = 0;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            if (partOf[graph.neighbours[at]] != own) {
                outside += graph.edgeWeight(at);
            }
        }
        return outside;
    }
}
