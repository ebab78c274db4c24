package io.gridrcm.system.cluster;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills, freezes and stops the process of a node under a running job. */
@ExtendWith(FaultyCluster.Shared.class)
class NodeFaultTest {
    private static final int TRIES = 5;

    /** Fits two nodes, but not one. */
    private static final TestGraph LARGE = Matrices.mostlyEmpty(900_000);

    private final FaultyCluster cluster;
    private final Api api;

    NodeFaultTest(FaultyCluster cluster) {
        this.cluster = cluster;
        api = cluster.api;
    }

    @ParameterizedTest
    @ValueSource(strings = {"loading", "searching", "ordering", "measuring", "storing"})
    void finishesWithoutANodeThatIsKilledWhile(String phase) throws IOException {
        for (int tries = 0; tries < TRIES; tries++) {
            String id = LongJob.submit(api);
            if (LongJob.awaitPhase(api, id, phase)) {
                cluster.victim.kill();
                String hit = lastPhaseOfFirstAttempt(id);
                cluster.victim.restart();
                assertThat(api.oldOfNew(id)).isEqualTo(LongJob.OLD_OF_NEW);
                if (hit.equals(phase)) {
                    assertThat(api.job(id).attempts()).isGreaterThan(1);
                    return;
                }
            }
            api.awaitEnd(id);
            cluster.awaitBothNodes();
        }
        throw new AssertionError("no kill fell into the phase " + phase);
    }

    @Test
    void finishesWithoutAFrozenNodeWhichRejoinsOnceThawed() throws IOException {
        String id = LongJob.submit(api);
        cluster.awaitRunningOnBoth(id);
        cluster.victim.freeze();
        try {
            awaitNotice("frozen", id);
            assertThat(api.oldOfNew(id)).isEqualTo(LongJob.OLD_OF_NEW);
            assertThat(api.job(id).attempts()).isGreaterThan(1);
            assertThat(api.nodes()).hasSize(1);
        } finally {
            cluster.victim.thaw();
        }
        cluster.awaitBothNodes();
        cluster.awaitNoLeftovers();
    }

    @Test
    void waitsVisiblyForMemoryAndThenTakesTheSmallestGridThatFits() throws IOException {
        String id = api.submit("", Matrices.text(LARGE));
        cluster.awaitRunningOnBoth(id);
        cluster.victim.kill();

        Job waiting = awaitNotice("killed", id);
        assertThat(waiting.state()).isEqualTo(JobState.QUEUED);
        assertThat(requireNonNull(waiting.progress()).message())
                .startsWith("waiting for more nodes: a matrix of 900000 rows needs about");
        TestGraph small = Matrices.path(5);
        assertThat(api.oldOfNew(api.submit("", Matrices.text(small)))).isEqualTo(Matrices.localOldOfNew(small));
        assertThat(api.job(id).state()).isEqualTo(JobState.QUEUED);

        cluster.victim.restart("-Xmx400m");
        assertThat(api.oldOfNew(id)).isEqualTo(Matrices.localOldOfNew(LARGE));
        assertThat(api.job(id).attempts()).isEqualTo(2);
        assertThat(requireNonNull(api.report(id).grid()).grid()).isEqualTo("1x1");
        assertThat(cluster.victim.terminate()).isZero();
    }

    /** The job needs both nodes, so each stop ends one attempt, and each return begins the next. */
    @Test
    void aSigtermCostsNoAttempt() throws IOException {
        String id = api.submit("repeat=1000", Matrices.text(LARGE));
        for (int stop = 0; stop < 2; stop++) {
            assertThat(cluster.awaitRunningOnBoth(id).attempts()).isOne();
            api.await(id, job -> !LongJob.phaseOf(job).equals("loading"));
            assertThat(cluster.victim.terminate()).isZero();
            api.await(id, job -> job.state() != JobState.RUNNING);
            cluster.victim.restart();
        }

        Job third = cluster.awaitRunningOnBoth(id);
        assertThat(third.attempts()).isOne();
        assertThat(third.retries())
                .hasSize(2)
                .allMatch(retry -> retry.cause().matches("node 127.0.0.1:\\d+ was stopped"));
        assertThat(cluster.coordinator.log().lines().filter(line -> line.contains(id)))
                .as("a node that says goodbye is not waited for")
                .noneMatch(line -> line.contains("silent"));
        assertThat(api.delete(id)).isTrue();
    }

    /** Prints how long the first attempt outlives the fault. */
    private Job awaitNotice(String fault, String id) throws IOException {
        long began = System.nanoTime();
        Job job = api.await(id, now -> now.attempts() > 1 || now.state() != JobState.RUNNING);
        System.out.printf("a %s node was noticed after %.1f s%n", fault, (System.nanoTime() - began) / 1e9);
        return job;
    }

    /** An attempt that has lost a node stands still until the loss is noticed. */
    private String lastPhaseOfFirstAttempt(String id) throws IOException {
        AtomicReference<String> last = new AtomicReference<>("none");
        api.await(id, job -> {
            boolean first = job.attempts() == 1 && job.state() == JobState.RUNNING;
            if (first || job.state().hasEnded()) {
                last.set(LongJob.phaseOf(job));
            }
            return !first;
        });
        return last.get();
    }
}
