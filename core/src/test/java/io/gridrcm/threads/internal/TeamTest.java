package io.gridrcm.threads.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.threads.internal.Team.Subtask;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TeamTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void runsTheFirstTaskOnTheCallersThread(int threads) {
        for (int tasks = 0; tasks < 50; tasks++) {
            Thread[] ranOn = new Thread[tasks];
            Team.of(threads).forEach(tasks, k -> ranOn[k] = Thread.currentThread());

            assertThat(ranOn).doesNotContainNull();
            assertThat(tasks == 0 || ranOn[0].equals(Thread.currentThread())).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void runsEachTaskOfTheRangesOnce(int threads) {
        Team team = Team.of(threads);
        for (int tasks = 0; tasks < 100; tasks++) {
            Queue<Integer> ran = new ConcurrentLinkedQueue<>();
            team.forEachInRanges(tasks, Integer.MAX_VALUE, ran::add);

            assertThat(ran.stream().sorted())
                    .isEqualTo(IntStream.range(0, tasks).boxed().toList());
        }
    }

    /** Tasks that wait for each other end only if every round gets all the threads, whether those spin or sleep. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void bringsAllThreadsToEveryRound(int threads) {
        Team team = Team.of(threads);
        Phaser together = new Phaser(threads);
        for (int round = 0; round < 500; round++) {
            team.forEach(threads, k -> together.arriveAndAwaitAdvance());
            IntStream.range(0, round * 20).forEach(moment -> Thread.onSpinWait());
        }

        assertThat(together.getPhase()).isEqualTo(500);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void runsEachSubtaskOnce(int threads) {
        for (int size = 1; size < 100; size++) {
            Queue<Integer> visited = new ConcurrentLinkedQueue<>();
            Team.of(threads).recurse(tree(0, size, visited::add), size % 2 == 0 ? Long.MAX_VALUE : 0);

            assertThat(visited.stream().sorted())
                    .isEqualTo(IntStream.range(0, size).boxed().toList());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void throwsTheFailureOfAnySubtask(int threads) {
        for (int node = 0; node < 40; node++) {
            int failing = node;
            Subtask root = tree(0, 40, visited -> {
                if (visited == failing) {
                    throw new IllegalStateException("node " + failing);
                }
            });

            assertThatThrownBy(() -> Team.of(threads).recurse(root, Long.MAX_VALUE))
                    .hasMessage("node " + failing);
        }
    }

    /** The nodes below {@code size}, with three children each. */
    private static Subtask tree(int node, int size, IntConsumer visit) {
        return () -> {
            visit.accept(node);
            return IntStream.range(3 * node + 1, Math.min(size, 3 * node + 4))
                    .mapToObj(child -> tree(child, size, visit))
                    .toList();
        };
    }
}
