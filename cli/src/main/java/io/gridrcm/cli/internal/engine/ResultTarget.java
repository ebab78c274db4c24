package io.gridrcm.cli.internal.engine;

import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.formats.internal.operand.VertexNames;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a job's main result goes. */
public sealed interface ResultTarget permits Destination, ValuesDestination {
    /** Writes a result that lies in a workspace. */
    void write(Result result, VertexNames names, Activity activity) throws IOException;

    /** Writes a result from a copy of what a server has stored. */
    void writeStored(Path copy, Activity activity) throws IOException;

    /** What to ask of a server, if its nodes are to write. */
    default Optional<JobSpec.Output> onNodes() {
        return Optional.empty();
    }

    /** What the user should know about what was written. */
    default List<String> warnings() {
        return List.of();
    }
}
