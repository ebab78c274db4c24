package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a job's results out of the cells: into its folder, or through the nodes to their output root. */
public final class Delivery {
    private Delivery() {}

    /** Throws {@link IllegalArgumentException} for all that the output's name alone shows to be wrong. */
    public static JobSpec.Output checked(JobSpec.Output output) {
        throw new IllegalArgumentException("output: no node has an output root");
    }

    /** Returns the files that the nodes wrote, if the job has an output. */
    static @Nullable List<String> deliver(RunningJob job, Attempt grid, Map<String, Result> results) throws IOException {
        for (Map.Entry<String, Result> result : results.entrySet()) {
            store(job, result.getKey(), result.getValue());
        }
        return null;
    }

    private static void store(RunningJob job, String name, Result result) throws IOException {
        job.show(JobProgress.of("storing", 0));
        if (result instanceof Result.OfMatrix matrix) {
            job.folder().writeMatrix(name, new Shown(Workspaces.entriesOf(matrix.handle()), job), matrix.symmetry());
        }
    }

    /** A matrix whose scan shows as the job's progress. */
    private record Shown(SortedEntries matrix, RunningJob job) implements SortedEntries {
        @Override
        public Shape shape() {
            return matrix.shape();
        }

        @Override
        public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
            matrix.scan(fromRow, toRow, (rows, columns, words, count) -> {
                if (count > 0) {
                    job.show(JobProgress.of("storing", (double) rows[0] / shape().rows()));
                }
                sink.accept(rows, columns, words, count);
            });
        }
    }
}
