package io.gridrcm.cut.internal;

import io.gridrcm.cut.internal.kway.Partitioner;
import io.gridrcm.cut.internal.separator.Separators;
import io.gridrcm.threads.internal.Team;

/**
 * What one cell is to do with a graph that it holds whole. Each goal gives a label for every vertex.
 *
 * @param effort of a partition
 * @param movable a refinement leaves the vertices from here on as they are
 */
public record CutRequest(Goal goal, int parts, int lightestPart, int heaviestPart, int effort, int movable) {
    /** The one-cell kernels. */
    public enum Goal {
        PARTITION,
        PARTITION_AT_BEST,
        REFINE_PARTITION,
        BALANCE,
        SEPARATE,
        REFINE_SEPARATOR
    }

    public static final CutRequest SEPARATION = new CutRequest(Goal.SEPARATE, 3, 0, 0, 0, 0);

    boolean isSeparation() {
        return goal == Goal.SEPARATE;
    }

    /** The same on a coarser graph, whose vertices may be too heavy for any balance. */
    CutRequest coarser() {
        return isSeparation() ? this : with(Goal.PARTITION_AT_BEST, 0);
    }

    CutRequest withoutLowerLimit() {
        return new CutRequest(goal, parts, 0, heaviestPart, effort, movable);
    }

    CutRequest refining(int vertices) {
        return with(isSeparation() ? Goal.REFINE_SEPARATOR : Goal.REFINE_PARTITION, vertices);
    }

    CutRequest balancing(int vertices) {
        return with(Goal.BALANCE, vertices);
    }

    /** A refinement starts from those labels, and changes them. */
    public int[] solve(WeightedGraph graph, int[] labels, Team team) {
        return switch (goal) {
            case PARTITION -> partitioner(graph, team).partition();
            case PARTITION_AT_BEST -> partitioner(graph, team).attempt();
            case SEPARATE -> Separators.find(graph, team);
            case REFINE_PARTITION -> {
                partitioner(graph, team).refine(labels, movable);
                yield labels;
            }
            case BALANCE -> {
                partitioner(graph, team).balance(labels, movable);
                yield labels;
            }
            case REFINE_SEPARATOR -> {
                Separators.refine(graph, labels, movable, team);
                yield labels;
            }
        };
    }

    private Partitioner partitioner(WeightedGraph graph, Team team) {
        return new Partitioner(graph, parts, lightestPart, heaviestPart, effort, team);
    }

    private CutRequest with(Goal other, int vertices) {
        return new CutRequest(other, parts, lightestPart, heaviestPart, effort, vertices);
    }
}
