package io.gridrcm.system.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.source.Folders;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.publish.ContestedException;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.formats.internal.write.publish.Targets;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stops one process before each change that it makes, as it replaces a permutation and slices in other folders. */
class KilledPublisherTest {
    private static final String FIRST = "p.txt";
    private static final String SLICES = "out/s{}.mtx";

    private Tree tree;
    private String slices = SLICES;

    private interface Run {
        void on(Path root) throws IOException;
    }

    @BeforeEach
    void makeTree(@TempDir Path folder) throws IOException {
        tree = new Tree(folder.toRealPath());
    }

    @ParameterizedTest
    @CsvSource({"out/s{}.mtx, 4, 2", "out/s{}.mtx, 2, 3", "out/s{}.mtx, 0, 2", "s{}.mtx, 3, 3", "rank{}/a.mtx, 3, 2"})
    void aReaderOfAnyOfItsFoldersFindsTheOldSetOrTheNew(String name, int before, int after) throws IOException {
        slices = name;
        List<Map<String, String>> sets = List.of(set("old", before), set("new", after));
        Set<Map<String, String>> found = new HashSet<>();
        for (int step = 0; killed(step, before, root -> write(root, "new", after)); step++) {
            tree.assertUnmixed(FIRST, sets);
            Path folder = tree.root().resolve(slice(step % 2)).getParent();

            catchThrowable(() -> Folders.expand(List.of(Input.of(folder)))); // it may be empty

            assertThat(tree.visible()).as("after a kill at step %d", step).isIn(sets);
            found.add(tree.visible());
        }
        assertThat(found).hasSize(2);
        assertThat(tree.visible()).isEqualTo(sets.get(1));
    }

    @Test
    void theSlicesThatAShellSawAreRefusedUnlessTheyWereAWholeSet() throws IOException {
        int refusals = 0;
        for (int step = 0; killed(step, 4, root -> write(root, "new", 3)); step++) {
            Map<String, String> seen = tree.visible();
            List<Input> glob = seen.keySet().stream()
                    .filter(name -> name.startsWith("out/"))
                    .map(name -> Input.of(tree.root().resolve(name)))
                    .toList();

            if (catchThrowable(() -> Folders.expand(glob)) instanceof BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("repeat the command");
                assertThat(tree.visible()).isIn(set("old", 4), set("new", 3));
                refusals++;
            } else if (!glob.isEmpty()) {
                assertThat(seen).isIn(set("old", 4), set("new", 3));
            }
        }
        assertThat(refusals).isPositive();
    }

    @Test
    void theNextWriterReplacesWhateverWasLeft() throws IOException {
        for (int step = 0; killed(step, 4, root -> write(root, "new", 3)); step++) {
            write(tree.root(), "next", 2);

            assertThat(tree.visible()).isEqualTo(set("next", 2));
            settle(tree.root());
            assertThat(tree.visible()).isEqualTo(set("next", 2));
        }
    }

    @Test
    void aNodeThatStartsSettlesTheSetEvenIfTheOneBeforeDiedAtIt() throws IOException {
        for (int step = 0; killed(step, 3, root -> write(root, "new", 2)); step++) {
            for (int steps = 0; stopped(steps, KilledPublisherTest::settle); steps++) {
                tree.assertUnmixed(FIRST, List.of(set("old", 3), set("new", 2)));
            }

            assertThat(tree.visible()).isIn(set("old", 3), set("new", 2));
            assertThat(tree.unfinished()).isEmpty();
        }
    }

    @Test
    void aPublisherThatWasOnlySlowSpoilsNothingOfTheRunThatTookOver() throws IOException {
        AtomicBoolean overtaken = new AtomicBoolean(true);
        int contested = 0;
        for (int step = 0; overtaken.getAndSet(false); step++) {
            reset(3);
            AtomicInteger left = new AtomicInteger(step);
            WatchedDisk stalling = new WatchedDisk(() -> {
                if (left.getAndDecrement() == 0) {
                    overtaken.set(true);
                    tree.age();
                    write(tree.root(), "next", 4);
                }
            });

            Throwable failure = catchThrowable(() -> write(stalling.watch(tree.root()), "slow", 2));

            if (failure != null) {
                assertThat(failure).isInstanceOf(ContestedException.class);
                assertThat(tree.visible()).isEqualTo(set("next", 4));
                contested++;
            }
            assertThat(tree.visible()).isIn(set("slow", 2), set("next", 4));
            assertThat(tree.unfinished()).isEmpty();
        }
        assertThat(contested).isPositive();
    }

    @Test
    void oneFaultOfTheDiskLosesNothing() throws IOException {
        AtomicInteger left = new AtomicInteger(-1);
        WatchedDisk faulty = new WatchedDisk(() -> {
            if (left.getAndDecrement() == 0) {
                throw new FileSystemException("a file", null, "No space left on device");
            }
        });
        for (int step = 0; left.get() < 0; step++) {
            reset(3);
            left.set(step);

            Throwable failure = catchThrowable(() -> write(faulty.watch(tree.root()), "new", 2));
            tree.age();
            settle(tree.root());

            assertThat(failure instanceof BadInputException).as("%s", failure).isFalse();
            assertThat(tree.visible()).isIn(set("old", 3), set("new", 2));
        }
    }

    @Test
    void aFileThatTheUserPutInTheWayIsKeptAndNamed() throws IOException {
        Path slice = tree.root().resolve(slice(0));
        int step = 0;
        while (killed(step, 2, root -> write(root, "new", 2)) && Files.exists(slice)) {
            step++;
        }
        Files.writeString(slice, "the user's");

        assertThatThrownBy(() -> Folders.expand(List.of(Input.of(slice.getParent()))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("s0.mtx is in the way");
        assertThat(slice).hasContent("the user's");
        Files.delete(slice);
        tree.age();
        settle(tree.root());
        assertThat(tree.visible()).isEqualTo(set("old", 2));
    }

    @Test
    void aFolderThatIsAwayMeanwhileIsWaitedFor() throws IOException {
        Path folder = tree.root().resolve("out");
        Path away = tree.root().resolve("away");
        int refusals = 0;
        for (int step = 0; killed(step, 3, root -> write(root, "new", 2)); step++) {
            Files.move(folder, away);
            Throwable refusal = catchThrowable(
                    () -> Folders.expand(List.of(Input.of(tree.root().resolve(FIRST)))));
            refusals += String.valueOf(refusal).contains("the folder of s0.mtx has been moved") ? 1 : 0;
            Files.move(away, folder);
            tree.age();

            assertThat(Folders.expand(List.of(Input.of(folder)))).isNotEmpty();
            assertThat(tree.visible()).as("after a kill at step %d", step).isIn(set("old", 3), set("new", 2));
        }
        assertThat(refusals).isPositive();
    }

    /** Whether the run, over an old set of that many slices, had a step of that number to be killed at. */
    private boolean killed(int step, int before, Run run) throws IOException {
        reset(before);
        return stopped(step, run);
    }

    private boolean stopped(int step, Run run) throws IOException {
        AtomicInteger left = new AtomicInteger(step);
        WatchedDisk disk = new WatchedDisk(() -> {
            if (left.getAndDecrement() <= 0) {
                throw new CancellationException();
            }
        });
        try {
            run.on(disk.watch(tree.root()));
            return false;
        } catch (CancellationException kill) {
            tree.age();
            return true;
        }
    }

    private void reset(int count) throws IOException {
        tree.reset(set("old", count));
        Files.createDirectories(tree.root().resolve(slice(0)).getParent());
    }

    private static void settle(Path root) throws IOException {
        new OutputRoot(root).settleAll(warning -> assertThat(warning).isNull());
    }

    private void write(Path root, String content, int count) throws IOException {
        Targets targets = new Targets(MatrixOutput.of(slices, count), root::resolve);
        try (OutputFiles files = new OutputFiles()) {
            files.open(root.resolve(FIRST)).write(content.getBytes(UTF_8));
            files.reserve(targets);
            for (int slice = 0; slice < count; slice++) {
                files.open(targets, slice).write(content.getBytes(UTF_8));
            }
            files.commit();
        }
    }

    private Map<String, String> set(String content, int count) {
        Map<String, String> files = new TreeMap<>(Map.of(FIRST, content));
        for (int slice = 0; slice < count; slice++) {
            files.put(slice(slice), content);
        }
        return files;
    }

    private String slice(int number) {
        return slices.replace("{}", Integer.toString(number));
    }
}
