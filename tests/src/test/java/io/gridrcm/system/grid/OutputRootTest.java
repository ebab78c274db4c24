package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptFailedException;
import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.coordinator.internal.program.RootOutput;
import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.ArraySource;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.Result;
import io.gridrcm.node.internal.cell.Roots;
import io.gridrcm.node.internal.worker.Worker;
import io.gridrcm.protocol.internal.layout.CellLimits;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OutputRootTest {
    private static final AtomicInteger NUMBERS = new AtomicInteger();
    private static final String SLICES = "a-{}.mtx";
    private static ActorSystem<Void> system;

    @TempDir
    Path folder;

    private Path root;

    @BeforeAll
    static void start() {
        system = ActorSystem.create(Behaviors.empty(), GridConfig.SYSTEM_NAME, GridConfig.inProcess(2));
    }

    @AfterAll
    static void stop() {
        system.terminate();
    }

    @BeforeEach
    void makeRoot() throws IOException {
        root = Files.createDirectory(folder.resolve("root"));
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theNodesWriteWhatOneProcessWould(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        int slices = seed % 4 == 0 ? 0 : 1 + random.nextInt(12);
        String name = (slices == 0 ? "a" : "a-{}")
                + List.of(".mtx", ".npz", ".petsc.gz").get(seed % 3);
        Path expected = Files.createDirectory(folder.resolve("expected"));
        GridShape shape = new GridShape(1 + random.nextInt(3), 2 + random.nextInt(2));
        try (Attempt grid = attempt(shape, GridRuns.tinyTuning(random, false), root, root);
                Workspace local = Workspace.onThreads(1)) {
            RootOutput.of(name, slices, false).open(grid, receipts(), List.of()).write(result(grid, seed));
            MatrixOutput output = MatrixOutput.of(name, slices);
            for (int file = 0; file < output.slicing().files(); file++) {
                try (OutputStream out = Files.newOutputStream(expected.resolve(output.nameOf(file)))) {
                    output.write(file, Workspaces.entriesOf(matrix(local, seed)), Symmetry.GENERAL, out);
                }
            }
        }

        assertThat(names(root)).isEqualTo(names(expected)).hasSize(Math.max(1, slices));
        for (String file : names(root)) {
            assertThat(root.resolve(file)).hasSameBinaryContentAs(expected.resolve(file));
        }
    }

    @Test
    void anEarlierFileIsRefusedBeforeAnyWorkUnlessItMayBeOverwritten() throws IOException {
        Files.writeString(root.resolve("a-1.mtx"), "earlier");

        assertRefused(SLICES, "a-1.mtx: exists already; give --overwrite to replace it", root, root);
        try (Attempt grid = attempt(root, root)) {
            RootOutput.of(SLICES, 3, true).open(grid, receipts(), List.of()).write(result(grid, 1));
        }
        assertThat(root.resolve("a-1.mtx")).content().startsWith("%%MatrixMarket");
        assertThat(names(root)).containsExactly("a-0.mtx", "a-1.mtx", "a-2.mtx");
    }

    @Test
    void aFileThatAppearsMeanwhileIsKeptAndNoSliceIsPublished() throws IOException {
        try (Attempt grid = attempt(root, root)) {
            RootOutput.Opened output = RootOutput.of(SLICES, 3, false).open(grid, receipts(), List.of());
            Files.writeString(root.resolve("a-2.mtx"), "another's");

            assertThatThrownBy(() -> output.write(result(grid, 1))).hasMessageContaining("a-2.mtx: exists already");
        }
        assertThat(names(root)).containsExactly("a-2.mtx");
        assertThat(root.resolve("a-2.mtx")).hasContent("another's");
    }

    @Test
    void aRepeatedAttemptReplacesItsOwnFilesAndNoOthers() throws IOException {
        for (int attempts = 0; attempts < 3; attempts++) {
            try (Attempt grid = attempt(root, root)) {
                RootOutput.of(SLICES, 3, false)
                        .open(grid, receipts(), List.of())
                        .write(result(grid, 1));
            }
            assertThat(names(root)).containsExactly("a-0.mtx", "a-1.mtx", "a-2.mtx");
        }
        Files.writeString(root.resolve("a-0.mtx"), "edited");

        assertRefused(SLICES, "exists already", root, root);
    }

    @Test
    void anAttemptThatEndsEarlyLeavesNothing() throws IOException {
        try (Attempt grid = attempt(root, root)) {
            RootOutput.Opened output =
                    RootOutput.of(SLICES, 3, false).open(grid, folder.resolve("gone/receipts"), List.of());

            assertThatThrownBy(() -> output.write(result(grid, 1))).isInstanceOf(IOException.class);
            assertThat(names(root.resolve(names(root).get(0)).resolve("new"))).contains("a-0.mtx", "a-2.mtx");
        }
        await().until(() -> names(root).isEmpty());
    }

    @Test
    void aLostNodeFailsTheAttemptAndTheNextOneSucceeds() throws IOException {
        try (Attempt grid = attempt(root, root)) {
            RootOutput.Opened output = RootOutput.of(SLICES, 3, false).open(grid, receipts(), List.of());
            Result.OfMatrix result = result(grid, 1);
            system.classicSystem()
                    .stop(Adapter.toClassic(grid.plan().hosts().get(1).worker()));
            await().until(() -> names(root).isEmpty());

            assertThatThrownBy(() -> output.write(result)).isInstanceOf(AttemptFailedException.class);
        }
        try (Attempt grid = attempt(root, root)) {
            RootOutput.of(SLICES, 3, false).open(grid, receipts(), List.of()).write(result(grid, 1));
        }
        assertThat(names(root)).containsExactly("a-0.mtx", "a-1.mtx", "a-2.mtx");
    }

    @Test
    void aValueThatOneSliceCannotHoldLeavesNoSlice() throws IOException {
        try (Attempt grid = attempt(root, root)) {
            RootOutput.Opened output = RootOutput.of("a-{}.petsc", 2, false).open(grid, receipts(), List.of());
            int[] diagonal = {0, 1};
            MatrixSource source =
                    new ArraySource(new Shape(2, 2, Field.INTEGER), diagonal, diagonal, new long[] {1, Long.MAX_VALUE});
            Matrix matrix = Workspaces.load(GridBackend.workspaceOn(grid), source, Duplicates.KEEP);

            assertThatThrownBy(() -> output.write(new Result.OfMatrix(matrix, Symmetry.GENERAL)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("a-1.petsc: cannot be written: the values must be doubles");
        }
        await().until(() -> names(root).isEmpty());
    }

    @Test
    void aNodeWithoutTheSharedFolderIsNamed() throws IOException {
        Path other = Files.createDirectory(folder.resolve("other"));

        assertRefused(SLICES, "node n0 has no output root", null, root);
        assertRefused(SLICES, "node n1 has no output root", root, null);
        assertRefused(SLICES, "node n1 does not see what node n0 wrote", root, other);
        await().until(() -> names(root).isEmpty());
        assertThat(other).isEmptyDirectory();
    }

    @Test
    void noPathLeavesTheRoot() throws IOException {
        Path outside = Files.createDirectory(folder.resolve("outside"));
        Files.createSymbolicLink(root.resolve("link"), outside);
        Files.createSymbolicLink(root.resolve("a-1.mtx"), outside.resolve("a.mtx"));

        assertRefused("../outside/a-{}.mtx", "lies outside the output root", root, root);
        assertRefused(outside + "/a-{}.mtx", "lies outside the output root", root, root);
        assertRefused("link/a-{}.mtx", "no such folder inside the output root", root, root);
        assertRefused("missing/a-{}.mtx", "no such folder inside the output root", root, root);
        assertRefused("{}/a.mtx", "the slices must lie in one folder", root, root);
        assertRefused(SLICES, "a-1.mtx: cannot be written: it is a folder, a link or a device", root, root);
        assertRefused("x".repeat(300) + SLICES, "cannot be written: file name too long", root, root);
        assertThat(outside).isEmptyDirectory();
    }

    private void assertRefused(String name, String cause, @Nullable Path first, @Nullable Path second)
            throws IOException {
        try (Attempt grid = attempt(first, second)) {
            assertThatThrownBy(() -> RootOutput.of(name, 3, false).open(grid, receipts(), List.of()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause)
                    .hasMessageNotContaining(root.toString());
        }
    }

    private Path receipts() {
        return folder.resolve("receipts");
    }

    private static Attempt attempt(@Nullable Path first, @Nullable Path second) throws IOException {
        return attempt(new GridShape(2, 2), GridTuning.DEFAULT, first, second);
    }

    /** Two nodes with those output roots share the cells. */
    private static Attempt attempt(GridShape shape, GridTuning tuning, @Nullable Path first, @Nullable Path second)
            throws IOException {
        List<AttemptPlan.Host> hosts = List.of(host(0, first, shape), host(1, second, shape));
        AttemptId id = new AttemptId("job", NUMBERS.incrementAndGet());
        CellLimits limits = new CellLimits(1 << 26, 1 << 26);
        return new Attempt(system, new AttemptPlan(id, new Layout(shape, tuning.runBits()), tuning, limits, hosts));
    }

    private static AttemptPlan.Host host(int node, @Nullable Path root, GridShape shape) throws IOException {
        Roots roots = new Roots(null, root == null ? null : new OutputRoot(root));
        return new AttemptPlan.Host(
                "n" + node,
                system.systemActorOf(Worker.within(roots), "worker-" + NUMBERS.incrementAndGet(), Props.empty()),
                IntStream.range(0, shape.cells())
                        .filter(cell -> cell % 2 == node)
                        .boxed()
                        .toList());
    }

    private static Result.OfMatrix result(Attempt grid, int seed) throws IOException {
        return new Result.OfMatrix(matrix(GridBackend.workspaceOn(grid), seed), Symmetry.GENERAL);
    }

    private static Matrix matrix(Workspace space, int seed) throws IOException {
        Random random = new Random(seed * 104_729L);
        Field field = Field.values()[random.nextInt(Field.values().length)];
        Shape shape = new Shape(1 + random.nextInt(40), 1 + random.nextInt(40), field);
        int entries = random.nextInt(300);
        long[] words = random.longs((long) entries * field.words(), -99, 99)
                .map(value -> field == Field.INTEGER ? value : Double.doubleToRawLongBits(value / 7.0))
                .toArray();
        int[] rows = random.ints(entries, 0, shape.rows()).toArray();
        int[] columns = random.ints(entries, 0, shape.columns()).toArray();
        return Workspaces.load(space, new ArraySource(shape, rows, columns, words), Duplicates.KEEP);
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
    }
}
