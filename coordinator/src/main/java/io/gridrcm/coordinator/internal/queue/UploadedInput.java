package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.read.Starts;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Result;
import io.gridrcm.ordering.Start;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A matrix in the job's folder, which streams through the coordinator. */
final class UploadedInput implements JobInput {
    /** More readers than this only wait for the network. */
    static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final MatrixFile matrix;
    private final JobOptions options;

    UploadedInput(List<Input> parts, JobOptions options, IdHeapClaim idHeap, Runnable waiting)
            throws IOException, InterruptedException {
        this.options = options;
        matrix = idHeap.open(
                idBytes -> MatrixFile.open(parts, options.reading().toOptions().withIdBytes(idBytes)), waiting);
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

    /** From the same open files, so that their ids are held only once. */
    MatrixValues values() {
        return new Values();
    }

    @Override
    public void close() throws IOException {
        matrix.close();
    }

    private final class Values implements MatrixValues {
        private List<String> warnings = List.of();

        @Override
        public Header header() {
            return FileMatrix.declaredBy(matrix);
        }

        @Override
        public Result.OfMatrix load(Attempt grid, Workspace space) throws IOException {
            FileMatrix values = FileMatrix.of(matrix, THREADS);
            Matrix loaded = Workspaces.load(space, values, Duplicates.KEEP);
            warnings = Stream.concat(values.warnings().stream(), values.leftOut().stream())
                    .toList();
            return new Result.OfMatrix(loaded, values.symmetry());
        }

        @Override
        public List<String> warnings() {
            return warnings;
        }
    }
}
