package io.gridrcm.node.internal.output;

import static java.util.Objects.requireNonNull;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.publish.ContestedException;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.formats.internal.write.publish.Staging;
import io.gridrcm.formats.internal.write.publish.StorageFailedException;
import io.gridrcm.formats.internal.write.publish.StorageFaults;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.node.internal.cell.CellSpec;
import io.gridrcm.node.internal.exchange.Group;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.sparse.internal.shard.Shard;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One cell's part in writing a matrix under the output root. Cell 0 also looks after the set as a whole. */
public final class CellOutput {
    private static final Logger LOG = LoggerFactory.getLogger(CellOutput.class);
    private static final int[] FIRST_CELL = {0};

    private final CellSpec spec;
    private final Shard shard;
    private final Group all;
    private @Nullable MatrixOutput output;
    private @Nullable Staging staging;
    private Staging.@Nullable Terms terms;
    private @Nullable SliceDraft draft;

    private interface FileWork<T> {
        T run() throws IOException;
    }

    public CellOutput(CellSpec spec, Shard shard, Group all) {
        this.spec = spec;
        this.shard = shard;
        this.all = all;
    }

    public void perform(Task.Output<?> task, Consumer<Outcome> answer) {
        Consumer<List<String>> notes = lines -> answer.accept(new Outcome.Notes(lines));
        if (task instanceof Task.OpenOutput open) {
            open(open, answer);
        } else if (task instanceof Task.WriteDrafts wave) {
            write(wave, notes);
        } else if (spec.cell() != 0) {
            notes.accept(List.of());
        } else if (task instanceof Task.SealDrafts) {
            notes.accept(List.of(onDrafts(staging()::seal)));
        } else {
            onDrafts(this::publish);
            notes.accept(List.of());
        }
    }

    /** Removes all cells' drafts that were not published, since a set without this cell's can never be whole. */
    public void discard() {
        try {
            if (draft != null) {
                draft.close();
            }
            if (staging != null) {
                staging.discard();
            }
        } catch (IOException e) {
            LOG.warn("The drafts of {} could not be removed: {}", spec.attempt(), e.toString());
        }
        draft = null;
        staging = null;
    }

    private void open(Task.OpenOutput task, Consumer<Outcome> answer) {
        discard();
        OutputRoot root = spec.roots().output();
        output = MatrixOutput.of(task.name(), task.slices());
        if (root != null && spec.cell() == 0) {
            onDrafts(() -> create(root, task));
        }
        all.scatter(FIRST_CELL, cell -> new int[0])
                .await(created -> answer.accept(new Outcome.Storage(root != null, root != null && find(root, task))));
    }

    private Staging create(OutputRoot root, Task.OpenOutput task) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (String path : task.inputs()) {
            inputs.add(requireNonNull(spec.roots().data(), "this node has no data root")
                    .find(path));
        }
        terms = new Staging.Terms(task.overwrite(), task.receipts(), inputs);
        staging = root.staging(output(), spec.attempt().job(), task.nonce());
        try {
            staging.create(terms);
        } catch (FileSystemException e) {
            throw StorageFaults.blame(output().name(), e);
        }
        return staging;
    }

    private Staging publish() throws IOException {
        staging().publish(requireNonNull(terms));
        return staging();
    }

    private boolean find(OutputRoot root, Task.OpenOutput task) {
        try {
            if (staging == null) {
                staging = root.staging(output(), spec.attempt().job(), task.nonce());
            }
            return staging.exists();
        } catch (BadInputException | IOException notHere) {
            return false;
        }
    }

    private void write(Task.WriteDrafts wave, Consumer<List<String>> warnings) {
        int[] bounds = wave.bounds().values();
        int files = bounds.length - 1;
        // Spread over the grid, since neighbouring cells share a node.
        int[] writers =
                IntStream.range(0, files).map(k -> k * all.size() / files).toArray();
        RowGathering gathering = new RowGathering(shard, all, wave.matrix(), writers, entriesPerAnswer());
        int own = Arrays.binarySearch(writers, spec.cell());
        if (own < 0) {
            gathering.run(() -> warnings.accept(List.of()));
            return;
        }
        Shape shape = shard.matrix(wave.matrix()).shape();
        SliceDraft slice = onDrafts(() -> new SliceDraft(staging(), wave.firstFile() + own, shape));
        draft = slice;
        gathering.read(bounds[own], bounds[own + 1], (rows, columns, words, count) -> {
            try {
                slice.accept(rows, columns, words, count);
            } catch (IOException e) {
                throw failure(e);
            }
        });
        gathering.run(() -> warnings.accept(onDrafts(
                () -> slice.finish(output(), bounds[own], bounds[own + 1], wave.symmetry(), spec::stopIfAbandoned))));
    }

    /** A round's answers together are no more than a wave of the algebra. */
    private int entriesPerAnswer() {
        GridTuning tuning = spec.tuning();
        return Math.max(1, Math.min(tuning.chunkInts() / 2, tuning.grain().waveEntries() / all.size()));
    }

    private <T> T onDrafts(FileWork<T> work) {
        try {
            return work.run();
        } catch (BadInputException e) {
            throw new RefusedException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /**
     * Drafts vanish when another cell stops, which another attempt mends. A full disk stays full. The message names the
     * cause, and not the node's paths.
     */
    private RuntimeException failure(IOException e) {
        if (e instanceof NoSuchFileException || e instanceof ContestedException) {
            return new IllegalStateException("the drafts were removed, or another run published the same files");
        }
        String reason = e instanceof FileSystemException failed ? Printable.reason(failed) : e.getMessage();
        return new StorageFailedException(Printable.of(output().name() + ": cannot be written: " + reason));
    }

    private MatrixOutput output() {
        return requireNonNull(output, "no output is open");
    }

    private Staging staging() {
        return requireNonNull(staging, "no output is open");
    }
}
