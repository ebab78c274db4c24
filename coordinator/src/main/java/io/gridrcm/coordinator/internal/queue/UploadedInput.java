package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.store.JobFolder;
import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.read.Starts;
import io.gridrcm.ordering.Start;
import io.gridrcm.protocol.internal.message.Outcome;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A matrix in the job's folder, which streams through the coordinator. */
final class UploadedInput implements JobInput {
    /** More readers than this only wait for the network. */
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final MatrixFile matrix;
    private final JobOptions options;

    UploadedInput(JobFolder folder, Job job, IdRoom room, Runnable waiting) throws IOException, InterruptedException {
        options = job.options();
        matrix = room.open(
                idBytes -> MatrixFile.open(
                        folder.inputs(job.inputs()),
                        options.reading().toOptions().withIdBytes(idBytes)),
                waiting);
    }

    @Override
    public Outcome.Read header() {
        return new Outcome.Read(
                matrix.rows(),
                matrix.storedEntries(),
                matrix.format(),
                matrix.ids().areOwn(),
                List.of(),
                List.of());
    }

    @Override
    public Start start() {
        return Starts.resolve("start", options.start(), options.base(), matrix.ids());
    }

    @Override
    public void listIds(Attempt grid, int[] vertices, StoredText.Writer lines) throws IOException {
        VertexIds ids = matrix.ids();
        lines.append(IntStream.of(vertices).mapToObj(ids::idOf).collect(Collectors.joining("\n", "", "\n")));
    }

    @Override
    public long idBytesOnNodes() {
        return 0;
    }

    @Override
    public List<String> loadInto(Attempt grid, DoubleConsumer shareRead) throws IOException {
        grid.feed(cells -> matrix.streamTo(cells.graph(), THREADS, shareRead));
        return matrix.warnings();
    }

    @Override
    public void close() throws IOException {
        matrix.close();
    }
}
