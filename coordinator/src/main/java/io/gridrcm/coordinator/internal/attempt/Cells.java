package io.gridrcm.coordinator.internal.attempt;

import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import java.util.List;

/** What a program needs of a grid. An {@link Attempt} has live cells, and the benchmarks have simulated ones. */
public interface Cells {
    AttemptPlan plan();

    /** Has every cell perform the task, and returns their answers in the order of the cells. */
    <R extends Outcome> List<R> perform(Task<R> task, Attempt.LevelListener listener);

    default <R extends Outcome> List<R> perform(Task<R> task) {
        return perform(task, (level, visited) -> {});
    }

    /** Ends the loading. */
    default List<Outcome.Sealed> seal() {
        return perform(new Task.Seal());
    }
}
