package io.gridrcm.system.grid;

import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.queue.Submission;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.Operand;
import java.util.List;
import java.util.Map;

/** Submissions of plain orderings. */
final class Orderings {
    private Orderings() {}

    /** Of the matrix at those paths, or if there are none, of the upload. Without a grid, the planner chooses. */
    static Submission of(String grid, String... paths) {
        Arguments shared = grid == null ? Arguments.NONE : new Arguments(Map.of("grid", List.of(grid)));
        return new Submission(
                JobSpec.ORDERING,
                JobOptions.of(Kinds.ORDER, Arguments.NONE, shared),
                Map.of(Operand.MATRIX, List.of(paths)),
                null,
                null);
    }
}
