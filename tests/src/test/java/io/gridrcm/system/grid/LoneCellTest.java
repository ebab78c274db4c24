package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptFailedException;
import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.node.internal.worker.Worker;
import io.gridrcm.protocol.internal.layout.CellLimits;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.ToWorker;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorSystem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A grid of one cell in the reader's process, which the reader fills itself. */
class LoneCellTest {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final int[] ZEROS = new int[1_000];

    private final ActorSystem<ToWorker> node =
            ActorSystem.create(Worker.create(null), GridConfig.SYSTEM_NAME, GridConfig.inProcess(1));
    private final CompletableFuture<Boolean> readingEnded = new CompletableFuture<>();

    @AfterEach
    void stop() {
        node.terminate();
    }

    @Test
    void failsItsAttemptForLackOfMemoryWhenTooManyEntriesCome() {
        try (Attempt attempt = start(1 << 16)) {
            AttemptFailedException failure =
                    catchThrowableOfType(AttemptFailedException.class, () -> loadForEver(attempt, () -> {}));

            assertThat(failure.isOutOfMemory()).isTrue();
            assertThat(readingEnded).succeedsWithin(TIMEOUT);
        }
    }

    @Test
    void stopsReadingWhenItsAttemptIsClosed() {
        Attempt attempt = start(Long.MAX_VALUE);

        AttemptFailedException failure =
                catchThrowableOfType(AttemptFailedException.class, () -> loadForEver(attempt, attempt::close));

        assertThat(failure).hasMessage("the attempt was stopped");
        assertThat(readingEnded).succeedsWithin(TIMEOUT);
    }

    private Attempt start(long bytes) {
        AttemptPlan.Host host = new AttemptPlan.Host("local", node, List.of(0));
        Layout layout = new Layout(new GridShape(1, 1), GridTuning.DEFAULT.runBits());
        return new Attempt(
                node,
                new AttemptPlan(
                        new AttemptId("job", 1),
                        layout,
                        GridTuning.DEFAULT,
                        new CellLimits(bytes, bytes),
                        List.of(host)));
    }

    /** All entries lie on the diagonal, which a router would drop, and never send. */
    private void loadForEver(Attempt attempt, Runnable atFirst) throws IOException {
        Workspaces.access().loadGraph(GridBackend.workspaceOn(attempt), new MatrixSource() {
            @Override
            public Shape shape() {
                return new Shape(1, 1, Field.PATTERN);
            }

            @Override
            public long expectedEntries() {
                return 1;
            }

            @Override
            public void streamTo(MatrixSink sink, int threads) throws IOException {
                try {
                    atFirst.run();
                    while (!readingEnded.isDone()) {
                        sink.accept(ZEROS, ZEROS, new long[0], ZEROS.length);
                    }
                } finally {
                    readingEnded.complete(true);
                }
            }
        });
    }
}
