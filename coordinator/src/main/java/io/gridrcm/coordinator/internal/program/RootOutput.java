package io.gridrcm.coordinator.internal.program;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.matrix.Slicing;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/**
 * A matrix that the nodes write under their output root, so that no entry passes through the coordinator. Each attempt
 * {@linkplain #open opens} it before computing, and writes afterwards. The files appear together or not at all, and the
 * cells remove their drafts when the attempt ends. Whatever cannot be written is a {@link BadInputException}.
 */
public final class RootOutput {
    private final MatrixOutput output;
    private final boolean overwrite;

    /** Checks all that the path's spelling can tell, so that a request can be refused before its upload. */
    public RootOutput(MatrixOutput output, boolean overwrite) {
        OutputRoot.folderOf(output.name());
        this.output = output;
        this.overwrite = overwrite;
    }

    /** That many equal slices, or one whole file for 0. */
    public static RootOutput of(String path, int slices, boolean overwrite) {
        return new RootOutput(MatrixOutput.of(path, slices), overwrite);
    }

    /** The files' paths under the root. */
    public List<String> names() {
        return output.names();
    }

    /** Refuses a shape or a field that the format cannot hold. */
    public void check(Shape shape) {
        output.check(shape);
    }

    /**
     * Checks that all the grid's nodes see one folder, and that the files may be written there.
     *
     * @param receipts a file of the job's own, which need not exist and must outlast the attempt; by it a repeated
     *     attempt knows the files that an earlier one published
     * @param inputs the job's paths under the data root, which the output must leave alone
     */
    public Opened open(Attempt grid, Path receipts, List<String> inputs) throws IOException {
        List<String> earlier = Files.exists(receipts) ? Files.readAllLines(receipts) : List.of();
        int slices = output.slicing().isSliced() ? output.slicing().files() : 0;
        long nonce = ThreadLocalRandom.current().nextLong();
        List<Outcome.Storage> seen =
                perform(grid, new Task.OpenOutput(output.name(), slices, overwrite, nonce, earlier, inputs));
        AttemptPlan plan = grid.plan();
        for (int cell = 0; cell < seen.size(); cell++) {
            String node = "node " + plan.nodeOf(cell);
            if (!seen.get(cell).hasRoot()) {
                throw new BadInputException(output.name(), node + " has no output root; start it with --output-root");
            }
            if (!seen.get(cell).shared()) {
                throw new BadInputException(
                        output.name(),
                        node + " does not see what node " + plan.nodeOf(0)
                                + " wrote; every node's --output-root must be the same shared folder");
            }
        }
        return new Opened(grid, receipts);
    }

    private static <R extends Outcome> List<R> perform(Attempt grid, Task<R> task) {
        try {
            return grid.perform(task);
        } catch (RefusedException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    /** The output on one attempt's grid. */
    public final class Opened {
        private final Attempt grid;
        private final Path receipts;

        private Opened(Attempt grid, Path receipts) {
            this.grid = grid;
            this.receipts = receipts;
        }

        /**
         * Writes a result of that grid's workspace, as many files at a time as there are cells, and publishes them.
         *
         * @return what the user should know about the files, a line each
         */
        public List<String> write(Result.OfMatrix result) throws IOException {
            return write(result, new Report());
        }

        /** The same, with a part in each slice if the report has as many. */
        public List<String> write(Result.OfMatrix result, Report report) throws IOException {
            List<String> warnings = draft(result, output.slicedFor(report).slicing());
            seal();
            perform(grid, new Task.PublishDrafts());
            return List.copyOf(warnings);
        }

        private List<String> draft(Result.OfMatrix result, Slicing slicing) {
            Matrix matrix = result.handle();
            check(Workspaces.entriesOf(matrix).shape());
            matrix.count(); // a grid computes only when it is asked something

            int id = Workspaces.access().idOf(matrix);
            int cells = grid.plan().layout().shape().cells();
            List<String> warnings = new ArrayList<>();
            for (int first = 0; first < slicing.files(); first += cells) {
                int[] bounds = IntStream.rangeClosed(first, Math.min(slicing.files(), first + cells))
                        .map(file -> slicing.start(file, matrix.rows()))
                        .toArray();
                warnings.addAll(notes(new Task.WriteDrafts(id, result.symmetry(), first, Ints.wrap(bounds))));
            }
            return warnings;
        }

        /** The receipt is on disk before any file is in its place. */
        private void seal() throws IOException {
            Files.write(
                    receipts,
                    notes(new Task.SealDrafts()),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND,
                    StandardOpenOption.SYNC);
        }

        private List<String> notes(Task<Outcome.Notes> task) {
            return perform(grid, task).stream()
                    .flatMap(notes -> notes.lines().stream())
                    .toList();
        }
    }
}
