package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.node.internal.worker.Worker;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.ordering.internal.refine.Refinement;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.ToWorker;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorSystem;
import org.junit.jupiter.api.Test;

class AbandonedKernelTest {
    private static final int ROWS = 20_000;
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    /** A node that loses its coordinator stops the worker from above, so no message tells the cells' host. */
    @Test
    void aRefinementOfHoursEndsWhenItsWorkerIsStopped() throws IOException {
        ActorSystem<ToWorker> node =
                ActorSystem.create(Worker.create(null), GridConfig.SYSTEM_NAME, GridConfig.inProcess(1));
        Layout layout = new Layout(new GridShape(1, 1), GridTuning.DEFAULT.runBits());
        AttemptPlan plan = AttemptPlan.onOneNode(new AttemptId("job", 1), layout, GridTuning.DEFAULT, node);
        try (Attempt attempt = new Attempt(node, plan)) {
            Random random = new Random(1);
            int[] from = random.ints(3 * ROWS, 0, ROWS).toArray();
            int[] to = random.ints(3 * ROWS, 0, ROWS).toArray();
            Matrix graph = GridRuns.load(attempt, new TestGraph(ROWS, from, to));
            CompletableFuture<?> refined = CompletableFuture.runAsync(
                    () -> MatrixOrder.of(graph, Options.defaults().withRefinement(Options.MAX_EFFORT)));
            await().atMost(TIMEOUT).until(AbandonedKernelTest::isRefining);

            node.terminate();

            assertThat(node.getWhenTerminated()).succeedsWithin(TIMEOUT);
            assertThat(isRefining()).isFalse();
            assertThat(refined).failsWithin(TIMEOUT);
        } finally {
            node.terminate();
        }
    }

    private static boolean isRefining() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(Refinement.class.getName()));
    }
}
