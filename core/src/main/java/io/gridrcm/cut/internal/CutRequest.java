package io.gridrcm.cut.internal;

import io.gridrcm.cut.internal.kway.Partitioner;
import io.gridrcm.cut.internal.separator.Separators;
import io.gridrcm.threads.internal.Team;

/**
 * What one cell is to do with a graph that it holds whole. Each goal gives a label for every vertex.
 *
 * @param movable a refinement leaves the vertices from here on as they are
 */
public record CutRequest(Goal goal, int parts, int lightestPart, int heaviestPart, int movable) {
    /** The one-cell kernels. */
    public enum Goal {
        PARTITION,
        PARTITION_AT_BEST,
        REFINE_PARTITION,
        BALANCE,
        SEPARATE,
        REFINE_SEPARATOR
    }

    public static final CutRequest SEPARATION = new CutRequest(Goal.SEPARATE, 3, 0, 0, 0);

    boolean isSeparation() {
        return goal == Goal.SEPARATE;
    }

    /** The same on a coarser graph, whose vertices may be too heavy for any balance. */
    CutRequest coarser() {
        return isSeparation() ? this : new CutRequest(Goal.PARTITION_AT_BEST, parts, lightestPart, heaviestPart, 0);
    }

    CutRequest withoutLowerLimit() {
        return new CutRequest(goal, parts, 0, heaviestPart, movable);
    }

    CutRequest refining(int vertices) {
        return new CutRequest(
                isSeparation() ? Goal.REFINE_SEPARATOR : Goal.REFINE_PARTITION,
                parts,
                lightestPart,
                heaviestPart,
                vertices);
    }

    CutRequest balancing(int vertices) {
        return new CutRequest(Goal.BALANCE, parts, lightestPart, heaviestPart, vertices);
    }

    /** A refinement starts from those labels, and changes them. */
    public int[] solve(WeightedGraph graph, int[] labels, Team team) {
        return switch (goal) {
            case PARTITION -> Partitioner.partition(graph, parts, lightestPart, heaviestPart, team);
            case PARTITION_AT_BEST -> Partitioner.attempt(graph, parts, lightestPart, heaviestPart, team);
            case SEPARATE -> Separators.find(graph, team);
            case REFINE_PARTITION -> {
                Partitioner.refine(graph, labels, parts, lightestPart, heaviestPart, movable, team);
                yield labels;
            }
            case BALANCE -> {
                Partitioner.balance(graph, labels, parts, lightestPart, heaviestPart, movable, team);
                yield labels;
            }
            case REFINE_SEPARATOR -> {
                Separators.refine(graph, labels, movable, team);
                yield labels;
            }
        };
    }
}
