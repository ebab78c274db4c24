package io.gridrcm.cli.internal.engine;

import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import java.io.IOException;
import java.util.Optional;

/** A place where jobs run. All engines find the same results. */
public interface Engine {
    /** Loads the operands once, computes as often as the request says, and writes the results to their targets. */
    Report run(JobRequest request, Listener listener) throws IOException;

    /** The job that a server has made of the latest call, which outlives this process. */
    default Optional<String> jobId() {
        return Optional.empty();
    }
}
