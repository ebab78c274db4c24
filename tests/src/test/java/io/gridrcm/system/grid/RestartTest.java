package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.nodes.LiveNode;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.coordinator.internal.queue.KeyReusedException;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.coordinator.internal.run.Grid;
import io.gridrcm.coordinator.internal.store.Draft;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.protocol.internal.layout.GridTuning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the queue remembers from one start to the next. Its nodes are only listed, so no job gets as far as cells. */
class RestartTest {
    private static final int ROWS_FOR_THREE_NODES = 1_400_000;

    @TempDir
    Path data;

    private JobStore store;
    private NodePool pool;
    private Jobs jobs;

    @AfterEach
    void stop() throws IOException {
        if (jobs != null) {
            jobs.close();
            store.close();
        }
    }

    @Test
    void aJobThatTheClusterOnceHeldWaitsEvenAfterARestart() throws IOException {
        restart();
        list(3);
        restart();
        list(1);
        String fits = submit(ROWS_FOR_THREE_NODES, null).id();
        String never = submit(10 * ROWS_FOR_THREE_NODES, null).id();

        await().until(() -> jobs.find(never).orElseThrow().state().hasEnded());
        assertThat(jobs.find(never).orElseThrow().errorKind()).isEqualTo("too-large");
        assertThat(jobs.find(fits).orElseThrow().progress().message()).startsWith("waiting for more nodes");
    }

    @Test
    void aKeyMakesOneJobUntilThatIsDeleted() throws Exception {
        restart();
        ExecutorService clients = Executors.newFixedThreadPool(8);
        List<Future<String>> ids = clients.invokeAll(
                Collections.<Callable<String>>nCopies(8, () -> submit(3, "key").id()));
        clients.shutdown();
        restart();
        String id = submit(3, "key").id();

        for (Future<String> each : ids) {
            assertThat(each.get()).isEqualTo(id);
        }
        assertThat(store.folders()).hasSize(1);
        assertThatThrownBy(() -> submit(4, "key"))
                .isInstanceOf(KeyReusedException.class)
                .hasMessageContaining(id);
        jobs.cancel(id);
        jobs.delete(id);
        assertThat(submit(4, "key").id()).isNotEqualTo(id);
    }

    private void restart() throws IOException {
        stop();
        store = new JobStore(data);
        pool = new NodePool(Duration.ZERO);
        jobs = new Jobs(store, new Grid(null, pool, GridTuning.DEFAULT), QueueLimits.DEFAULTS, 1);
    }

    private void list(int nodes) {
        pool.setNodes(IntStream.range(0, nodes)
                .mapToObj(k -> new LiveNode("node" + k, 1 << 30, 150 << 20, 1, false, null))
                .toList());
    }

    private Job submit(int rows, String key) throws IOException {
        try (Draft draft = jobs.draft(key)) {
            Files.writeString(
                    draft.addPart(Operand.MATRIX, "a.mtx"),
                    "%%MatrixMarket matrix coordinate pattern general\n" + rows + " " + rows + " 1\n1 2\n");
            return jobs.submit(Orderings.of(null).withKey(key), draft);
        }
    }
}
