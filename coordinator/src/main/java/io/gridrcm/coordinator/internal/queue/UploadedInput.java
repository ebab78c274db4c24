package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.protocol.internal.message.Outcome;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A matrix in the job's folder, which streams through the coordinator. */
final class UploadedInput implements JobInput {
    /** More readers than this only wait for the network. */
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final MatrixFile matrix;

    UploadedInput(JobFolder folder, Job job) throws IOException {
        matrix = MatrixFile.open(folder.inputs(job.inputs()), job.options().toReadOptions());
    }

    @Override
    public Outcome.Read header() {
        return new Outcome.Read(matrix.rows(), matrix.storedEntries(), matrix.format(), List.of(), List.of());
    }

    @Override
    public List<String> loadInto(Attempt grid, DoubleConsumer shareRead) throws IOException {
        grid.feed(sink -> matrix.streamTo(sink, THREADS, shareRead));
        return matrix.warnings();
    }

    @Override
    public void close() throws IOException {
        matrix.close();
    }
}
