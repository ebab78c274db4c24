package io.gridrcm.formats.internal.write.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    private static final int SLICES = 3;

    @TempDir
    Path root;

    @Test
    void anAbandonedAttemptCanNeitherWriteNorPublish() throws IOException {
        Staging abandoned = sealed("job", 1, false);
        sealed("job", 2, false).publish(terms(false));

        assertThatThrownBy(() -> abandoned.createScratch(0)).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> abandoned.publish(terms(true))).isInstanceOf(ContestedException.class);
        abandoned.discard();
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("0.mtx", "1.mtx", "2.mtx");
        assertThat(root.resolve("0.mtx")).hasContent("job 2");
    }

    @Test
    void ofTwoJobsWithOneOutputTheFirstToPublishKeepsIt() throws IOException {
        Staging slower = sealed("one", 1, false);
        sealed("two", 1, false).publish(terms(false));

        assertThatThrownBy(() -> slower.publish(terms(false))).hasMessageContaining("0.mtx: exists already");
        assertThat(root.toFile().listFiles())
                .hasSize(SLICES)
                .allSatisfy(file -> assertThat(file).hasContent("two 1"));
    }

    @Test
    void aFailedOverwritingPutsTheEarlierFilesBack() throws IOException {
        Files.writeString(root.resolve("0.mtx"), "earlier");
        Staging staging = sealed("job", 1, true);
        Files.createDirectory(root.resolve("2.mtx"));

        assertThatThrownBy(() -> staging.publish(terms(true))).hasMessageContaining("2.mtx: cannot be written");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("0.mtx", "2.mtx");
        assertThat(root.resolve("0.mtx")).hasContent("earlier");
    }

    private Staging sealed(String job, int attempt, boolean overwrite) throws IOException {
        Staging staging = staging(job, attempt);
        staging.create(terms(overwrite));
        for (int file = 0; file < SLICES; file++) {
            try (FileChannel draft = staging.createDraft(file)) {
                draft.write(UTF_8.encode(job + " " + attempt));
            }
        }
        staging.seal();
        return staging;
    }

    private static Staging.Terms terms(boolean overwrite) {
        return new Staging.Terms(overwrite, List.of(), List.of());
    }

    private Staging staging(String job, int attempt) throws IOException {
        return new OutputRoot(root).staging(MatrixOutput.of("{}.mtx", SLICES), job, attempt);
    }
}
