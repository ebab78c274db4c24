package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Kills and stops the coordinator's process. Nobody touches the nodes, so they must rejoin by themselves. */
@ExtendWith(FaultyCluster.Shared.class)
class CoordinatorFaultTest {
    private static final int TRIES = 5;
    private static final TestGraph SMALL = Matrices.wideLevel(100);

    private final FaultyCluster cluster;
    private final Api api;

    @TempDir
    Path folder;

    CoordinatorFaultTest(FaultyCluster cluster) {
        this.cluster = cluster;
        api = cluster.api;
    }

    @Test
    void aKillDuringAnUploadLeavesNothingOfItAndTheClientSendsItAgain() throws IOException {
        String comments = ("%" + "x".repeat(98) + "\n").repeat(1000);
        Path padded = Files.writeString(
                folder.resolve("padded.mtx"),
                Matrices.text(SMALL).replace("general\n", "general\n" + comments.repeat(800)));
        Jvm client = startClient("uploading-client", padded);
        Jvm.until(
                "the upload has begun",
                () -> cluster.temporaryFiles().stream()
                        .anyMatch(draft -> draft.resolve("input-0").toFile().length() > 0));
        cluster.coordinator.kill();
        Path draft = cluster.temporaryFiles().get(0);
        assertThat(Files.size(draft.resolve("input-0"))).isLessThan(Files.size(padded));

        cluster.restartCoordinator();
        assertThat(draft).doesNotExist();
        assertOrdered(client, Matrices.localOldOfNew(SMALL));
        assertThat(api.ids()).hasSize(1);
    }

    @Test
    void aKillDuringARunLosesNoJobAndTheClientWaitsItOut() throws IOException {
        String done = submitSmall();
        Job before = api.awaitEnd(done);
        Path file = Files.writeString(folder.resolve("long.mtx"), LongJob.TEXT);
        Jvm client = startClient("patient-client", file, "--grid", "1x2", "--start", LongJob.START);
        String running = api.awaitJobOn("long.mtx");
        cluster.awaitRunningOnBoth(running);
        List<String> accepted = new ArrayList<>();
        cluster.victim.freeze(); // holds the run, so that the kill cannot come too late
        try {
            while (accepted.size() < 3) {
                accepted.add(submitSmall());
            }
            assertThat(api.job(running).state()).isEqualTo(JobState.RUNNING);
            cluster.coordinator.kill();
        } finally {
            cluster.victim.thaw();
        }

        cluster.restartCoordinator();
        assertThat(api.job(done)).isEqualTo(before);
        accepted.add(done);
        for (String id : accepted) {
            assertThat(api.oldOfNew(id)).isEqualTo(Matrices.localOldOfNew(SMALL));
        }
        assertOrdered(client, LongJob.OLD_OF_NEW);
        assertThat(api.job(running).attempts()).isGreaterThan(1);
        assertThat(api.job(running).retries()).map(Job.Retry::cause).contains("the coordinator died");
        cluster.awaitBothNodes();
        cluster.awaitNoLeftovers();
    }

    @Test
    void aKillDuringTheWritingOfAResultLeavesNoPartOfIt() throws IOException {
        for (int tries = 0; tries < TRIES; tries++) {
            String id = LongJob.submit(api);
            Path draft = cluster.folderOf(id).resolve("old-of-new.bin.draft");
            Jvm.until(
                    "the result is being written",
                    () -> draft.toFile().length() > 0 || api.job(id).state().hasEnded());
            cluster.coordinator.kill();
            boolean halfWritten = cluster.filesOf(id).stream().anyMatch(name -> name.endsWith(".bin.draft"));

            cluster.restartCoordinator();
            assertThat(api.oldOfNew(id)).isEqualTo(LongJob.OLD_OF_NEW);
            if (halfWritten) {
                assertThat(api.job(id).attempts()).isGreaterThan(1);
                assertThat(cluster.filesOf(id))
                        .containsExactlyInAnyOrder("job.json", "old-of-new.bin", "new-of-old.bin", "spy.bin.gz");
                return;
            }
        }
        throw new AssertionError("no kill fell into the writing");
    }

    @Test
    void sigtermKeepsTheRunningJobAndFoldersDamagedMeanwhileHarmNoOther() throws IOException {
        String whole = submitSmall();
        String garbled = submitSmall();
        api.report(whole);
        api.report(garbled);
        String running = LongJob.submit(api);
        cluster.awaitRunningOnBoth(running);
        String robbed = api.submit("grid=1x2&repeat=1000", Matrices.text(Matrices.path(5000)));

        assertThat(cluster.coordinator.terminate()).isZero();
        Files.writeString(cluster.folderOf(garbled).resolve("job.json"), "{\"format\": 1, \"seq");
        Files.delete(cluster.folderOf(robbed).resolve("input-0"));
        cluster.restartCoordinator();

        assertThat(api.job(garbled).error()).isEqualTo("the job's folder is damaged: job.json is no valid record");
        assertThat(api.awaitEnd(robbed).error()).contains("input-0 is missing");
        assertThat(api.oldOfNew(whole)).isEqualTo(Matrices.localOldOfNew(SMALL));
        assertThat(api.oldOfNew(running)).isEqualTo(LongJob.OLD_OF_NEW);
        assertThat(api.job(running).retries()).map(Job.Retry::cause).containsExactly("the coordinator was stopped");
        assertThat(api.job(running).attempts()).isOne();
    }

    @Test
    void aSecondCoordinatorOnTheSameFolderIsTurnedAway() throws IOException {
        String id = submitSmall();
        String data = cluster.processes().data().toString();
        Jvm second = cluster.processes()
                .start(
                        "second",
                        List.of("coordinator", "--http", "127.0.0.1:0", "--cluster", "127.0.0.1:0", "--data", data));

        assertThat(second.awaitExit()).isOne();
        assertThat(second.log()).hasLineCount(1).contains("another coordinator is using this data folder");
        assertThat(api.oldOfNew(id)).isEqualTo(Matrices.localOldOfNew(SMALL));
    }

    private String submitSmall() throws IOException {
        return api.submit("grid=1x2", Matrices.text(SMALL));
    }

    private Jvm startClient(String name, Path matrix, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(
                List.of(matrix.toString(), "-o", folder.resolve("p.txt").toString()));
        return cluster.processes().startClient(name, arguments.toArray(String[]::new));
    }

    private void assertOrdered(Jvm client, int[] oldOfNew) throws IOException {
        assertThat(client.awaitExit()).as(client.log()).isZero();
        assertThat(client.log()).contains("trying again");
        assertThat(Files.readAllLines(folder.resolve("p.txt")).stream()
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .isEqualTo(oldOfNew);
    }
}
