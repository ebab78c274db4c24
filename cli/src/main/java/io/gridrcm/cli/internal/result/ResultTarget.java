package io.gridrcm.cli.internal.result;

import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.operand.FileOperands;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Where one of a job's results goes. Writing returns what the user should know about the files. */
public interface ResultTarget {
    /** Writes a result that lies in this process, and was computed from those files. */
    List<String> write(Result result, Report report, FileOperands files, Listener listener) throws IOException;

    /** Writes a result that a server has stored. */
    List<String> fetch(StoredResults job, Listener listener) throws IOException;

    /** Whether {@link #check} may refuse anything. */
    default boolean checksIds() {
        return false;
    }

    /** Refuses, before the work, ids that the file could not hold. */
    default void check(VertexIds ids) {}

    /** What to ask of a server, if its nodes are to write. */
    default Optional<JobSpec.Output> onNodes() {
        return Optional.empty();
    }
}
