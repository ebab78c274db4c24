package io.gridrcm.system.cluster;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Opens a data folder that the first release wrote. Later releases must read it too, so never write it again; add
 * another beside it. Its matrix is the path 2 - 0 - 3 - 1, and its edge list the path Bern - Chur - Zürich.
 */
class StoreFixtureTest {
    @RegisterExtension
    final ProcessCluster cluster = new ProcessCluster();

    private final Api api = cluster.api();

    @Test
    void readsEveryResultOfFormatOneAndFinishesItsUnfinishedJob() throws IOException, URISyntaxException {
        copy(Path.of(requireNonNull(getClass().getResource("/job-store-1")).toURI()), cluster.data());
        cluster.startNode("node");
        cluster.startCoordinator();

        List<String> ids = api.ids();
        assertThat(ids).hasSize(5);
        String unfinished = ids.get(0);
        Job cancelled = api.job(ids.get(1));
        Job failed = api.job(ids.get(2));
        String ownIds = ids.get(3);
        String done = ids.get(4);

        assertThat(permutation(done, "")).containsExactly("1", "3", "0", "2");
        assertThat(permutation(done, "?inverse")).containsExactly("2", "0", "3", "1");
        assertThat(api.report(done).before().bandwidth()).isEqualTo(3);
        assertThat(api.report(done).after().bandwidth()).isOne();
        assertThat(api.get("/v1/orderings/" + done + "/spy.png")).contains("PNG");
        assertThat(permutation(ownIds, "")).containsExactly("Bern", "Chur", "Zürich");
        assertThat(permutation(ownIds, "?inverse")).containsExactly("1", "2", "0");
        assertThat(failed.errorKind()).isEqualTo("bad-input");
        assertThat(failed.error()).startsWith("bad.mtx, line 3: ");
        assertThat(cancelled.state()).isEqualTo(JobState.CANCELLED);

        assertThat(api.oldOfNew(unfinished)).containsExactly(1, 3, 0, 2);
        assertThat(requireNonNull(api.report(unfinished).grid()).grid()).isEqualTo("2x2");
    }

    private List<String> permutation(String id, String query) throws IOException {
        return api.get("/v1/orderings/" + id + "/permutation" + query).lines().toList();
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
