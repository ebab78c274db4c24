package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.JobProgress;
import io.gridrcm.coordinator.internal.job.JobSpec;
import io.gridrcm.coordinator.internal.program.RootOutput;
import io.gridrcm.formats.internal.operand.VertexNames;
import io.gridrcm.formats.internal.spy.SpyPlot;
import io.gridrcm.formats.internal.vertex.ComputedValues;
import io.gridrcm.job.internal.Result;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a job's results out of the cells: into its folder, or through the nodes to their output root. */
final class Delivery {
    private final RunningJob job;
    private final @Nullable RootOutput output;
    private final RootOutput.@Nullable Opened opened;
    private final List<String> warnings = new ArrayList<>();

    /** Refuses an output that cannot be written, so make this before the work begins. */
    Delivery(RunningJob job, Attempt grid) throws IOException {
        this.job = job;
        JobSpec.Output wanted = job.spec().output();
        output = wanted == null
                ? null
                : RootOutput.of(wanted.path(), wanted.slices() == null ? 0 : wanted.slices(), wanted.overwrite());
        opened = output == null
                ? null
                : output.open(grid, job.folder().receipts(), job.record().paths());
    }

    void deliver(String name, Result.OfVertices values, VertexNames names) throws IOException {
        job.folder()
                .writeValues(
                        name, new ComputedValues(values, names, share -> job.show(JobProgress.of("storing", share))));
    }

    void deliver(String name, Result.OfMatrix matrix) throws IOException {
        job.show(JobProgress.of("storing", 0));
        if (opened != null && name.equals(JobSpec.MATRIX)) {
            warnings.addAll(opened.write(matrix));
        } else {
            job.folder().writeMatrix(name, new Shown(Workspaces.entriesOf(matrix.handle()), job), matrix.symmetry());
        }
    }

    void deliver(String name, Result.OfBlocks blocks) throws IOException {
        job.folder().writePicture(name, SpyPlot.toPng(Density.of(blocks.graph(), blocks.handle()), blocks.division()));
    }

    /** What the nodes write, if the job has an output. */
    @Nullable
    List<String> files() {
        return output == null ? null : output.names();
    }

    /** Those warnings, and then what the user should know about the files. */
    List<String> warningsAfter(List<String> earlier) {
        return Stream.concat(earlier.stream(), warnings.stream()).distinct().toList();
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
