package io.gridrcm.cut.internal.separator;

import io.gridrcm.cut.internal.Coarsening;
import io.gridrcm.cut.internal.GrownClusters;
import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.graph.internal.SplitMix;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.List;

/** A graph and its ever coarser versions, down which a separator is carried back. */
final class Hierarchy {
    private static final double STALLED = 0.9; // of the vertices
    private static final double WORTH_KEEPING = 0.75; // of the entries
    private static final int HEAVIEST_SHARE = 20;
    private static final int CLUSTER_SIZE = 4;

    private final WeightedGraph finest;
    private final List<Coarsening> steps = new ArrayList<>();
    private final Team team;

    /** Coarsens until at most that many vertices are left, or few can merge. */
    Hierarchy(WeightedGraph finest, int vertices, long seed, Team team) {
        this.finest = finest;
        this.team = team;
        int heaviest = Math.max(2, finest.totalWeight() / HEAVIEST_SHARE);
        for (int round = 0; coarsest().vertices() > vertices; round++) {
            int first = (int) (SplitMix.fractionAt(seed, round) * coarsest().vertices());
            Coarsening step = GrownClusters.of(coarsest(), CLUSTER_SIZE, heaviest, first, team);
            if (step.coarse().vertices() > STALLED * coarsest().vertices()) {
                break;
            }
            add(step);
        }
    }

    WeightedGraph coarsest() {
        return graph(steps.size());
    }

    /** Carries a split of the coarsest graph to the finest, and improves it on each level. */
    Split descend(Split coarsest, VertexMoves moves) {
        Split split = coarsest;
        for (int level = steps.size() - 1; level >= 0; level--) {
            team.checkpoint();
            int[] side = steps.get(level).project(split.side);
            split = new Split(graph(level), side, side.length);
            moves.improve(split);
        }
        return split;
    }

    private WeightedGraph graph(int level) {
        return level == 0 ? finest : steps.get(level - 1).coarse();
    }

    /** Where edges merge slowly, as among hubs, a step takes the last one's place, so that memory stays linear. */
    private void add(Coarsening step) {
        int last = steps.size() - 1;
        if (last >= 0 && coarsest().entries() > WORTH_KEEPING * graph(last).entries()) {
            steps.set(last, new Coarsening(step.coarse(), steps.get(last).project(step.coarseOf())));
        } else {
            steps.add(step);
        }
    }
}
