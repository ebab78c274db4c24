package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.gridrcm.coordinator.internal.Coordinator;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.protocol.internal.settings.Endpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The coordinator has no node, so its jobs wait until they are cancelled. */
class RetentionTest {
    @TempDir
    Path data;

    @Test
    void endedJobsExpireOnlyUnderARetentionAndLiveOnesNever() throws IOException {
        String live;
        String ended;
        Instant endedAt;
        try (Coordinator coordinator = start(null)) {
            Jobs jobs = coordinator.jobs();
            live = jobs.submit(Orderings.of(null, "a.mtx")).id();
            ended = jobs.submit(Orderings.of(null, "b.mtx")).id();
            jobs.delete(ended);
            jobs.expire(Instant.now().plus(Duration.ofDays(10_000)));
            endedAt = Objects.requireNonNull(jobs.find(ended).orElseThrow().endedAt());
        }
        try (Coordinator coordinator = start(Duration.ofHours(1))) {
            coordinator.jobs().expire(endedAt.plus(Duration.ofMinutes(59)));
            assertThat(coordinator.jobs().find(ended)).isPresent();
        }
        try (Coordinator coordinator = start(Duration.ofMillis(1))) {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> coordinator.jobs().find(ended).isEmpty());
            assertThat(data.resolve("jobs").resolve(ended)).doesNotExist();
            assertThat(data.resolve("tmp")).isEmptyDirectory();
            assertThat(coordinator.jobs().find(live)).isPresent();
        }
    }

    private Coordinator start(@Nullable Duration retention) throws IOException {
        return new Coordinator(Endpoint.anyLoopbackPort(), data, new QueueLimits(10, 4, 5, retention), 1);
    }
}
