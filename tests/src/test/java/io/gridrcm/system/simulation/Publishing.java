package io.gridrcm.system.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.coordinator.internal.program.RootOutput;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.source.Folders;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.ArraySource;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The simulated nodes' output root, and the job that writes slices there. On top of any weather, a node is killed
 * between two changes to the disk, in each of the job's first attempts or in all. It touches no file until the next
 * one.
 */
final class Publishing implements Work.Aftermath {
    private static final String NAME = "s{}.mtx";
    private static final int ROWS = 8;
    private static final int MOST_SLICES = 4;
    private static final int USUAL_CHANGES = 30;

    private final Tree root;
    private final Tree copy;
    private final Path receipts;
    private final List<Throwable> faults = new ArrayList<>(); // found on the nodes' thread
    private List<Map<String, String>> sets = List.of();
    private int changesLeft = -1;
    private String dead = "";
    private int kills;
    private int killsAmongFiles;

    Publishing(Path folder) throws IOException {
        root = new Tree(Files.createDirectory(folder.resolve("root")));
        copy = new Tree(Files.createDirectory(folder.resolve("copy")));
        receipts = folder.resolve("receipts");
    }

    OutputRoot outputRoot() throws IOException {
        return new OutputRoot(new WatchedDisk(this::beforeChange).watch(root.root()));
    }

    Work work(Random random) {
        int earlier = random.nextInt(MOST_SLICES + 1);
        int slices = 1 + random.nextInt(MOST_SLICES);
        Random fate = new Random(random.nextLong());
        int deaths = random.nextInt(7);
        try {
            sets = List.of(slicesOf(1, earlier), slicesOf(2, slices));
            root.reset(sets.get(0));
            Files.deleteIfExists(receipts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        kills = 0;
        return new Work(
                ROWS,
                ROWS,
                grid -> {
                    dead = "";
                    changesLeft = kills < deaths ? fate.nextInt(USUAL_CHANGES) : -1;
                    write(grid, slices, earlier > 0);
                },
                this);
    }

    /** How many kills have left a set partly in place, in all schedules. */
    int killsAmongFiles() {
        return killsAmongFiles;
    }

    @Override
    public int check(boolean done) throws IOException {
        changesLeft = -1;
        dead = "";
        List<Throwable> found = List.copyOf(faults);
        faults.clear();
        assertThat(found).isEmpty();
        if (done) {
            assertThat(root.visible()).isEqualTo(sets.get(1));
        }
        outputRoot().settleAll(warning -> assertThat(warning).isNull());
        assertThat(root.visible()).as("the files, once a node has started").isIn(sets);
        assertThat(root.unfinished()).isEmpty();
        return kills;
    }

    private void write(Attempt grid, int slices, boolean overwrite) throws IOException {
        RootOutput.of(NAME, slices, overwrite)
                .open(grid, receipts, List.of())
                .write(new Result.OfMatrix(diagonal(GridBackend.workspaceOn(grid), 2), Symmetry.GENERAL));
    }

    private void beforeChange() throws IOException {
        note(catchThrowable(() -> root.assertUnmixed("s0.mtx", sets)));
        if (changesLeft-- == 0) {
            dead = Hosts.current();
            kills++;
            killsAmongFiles += sets.contains(root.visible()) ? 0 : 1;
            note(catchThrowable(this::assertReadsAsOneSet));
        }
        if (dead.equals(Hosts.current())) {
            root.age();
            throw new CancellationException();
        }
    }

    /** On a copy, since a reader settles the set. */
    private void assertReadsAsOneSet() throws IOException {
        root.copyTo(copy);
        copy.age();
        Map<String, String> read = new TreeMap<>();
        Throwable refusal = catchThrowable(() -> {
            for (Input file : Folders.expand(List.of(Input.of(copy.root())))) {
                read.put(file.path().getFileName().toString(), Files.readString(file.path()));
            }
        });
        assertThat(read).as("what is read, with %s", refusal).isIn(sets);
    }

    private void note(Throwable fault) {
        if (fault != null) {
            faults.add(fault);
        }
    }

    private static Map<String, String> slicesOf(long value, int count) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Workspace space = Workspace.onThreads(1)) {
            for (int slice = 0; slice < count; slice++) {
                MatrixOutput output = MatrixOutput.of(NAME, count);
                ByteArrayOutputStream text = new ByteArrayOutputStream();
                output.write(slice, Workspaces.entriesOf(diagonal(space, value)), Symmetry.GENERAL, text);
                files.put(output.nameOf(slice), text.toString(UTF_8));
            }
        }
        return files;
    }

    private static Matrix diagonal(Workspace space, long value) throws IOException {
        int[] places = IntStream.range(0, ROWS).toArray();
        long[] values = LongStream.generate(() -> value).limit(ROWS).toArray();
        return Workspaces.load(
                space, new ArraySource(new Shape(ROWS, ROWS, Field.INTEGER), places, places, values), Duplicates.KEEP);
    }
}
