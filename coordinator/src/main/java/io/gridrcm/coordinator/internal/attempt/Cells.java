package io.gridrcm.coordinator.internal.attempt;

import io.gridrcm.protocol.internal.feed.Feeder;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.sparse.internal.operation.Reporting;
import java.io.IOException;
import java.util.List;

/** What a program needs of a grid. An {@link Attempt} has live cells, and the benchmarks have simulated ones. */
public interface Cells {
    AttemptPlan plan();

    /** Streams entries from this process to the cells. */
    void feed(Feeder.Reading reading) throws IOException;

    /** How many threads should read for {@link #feed}. */
    int readers();

    /** Has every cell perform the task, and returns their answers in the order of the cells. */
    <R extends Outcome> List<R> perform(Task<R> task, Reporting.Reports listener);

    default <R extends Outcome> List<R> perform(Task<R> task) {
        return perform(task, Reporting.Reports.NONE);
    }
}
