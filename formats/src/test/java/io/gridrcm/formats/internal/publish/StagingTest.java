package io.gridrcm.formats.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.formats.internal.write.MatrixOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StagingTest {
    private static final int SLICES = 3;

    @TempDir
    Path root;

    /** The files are as a machine would leave them that died after publishing that many. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theNextAttemptUndoesAPublicationThatWasCutShort(int published) throws IOException {
        Files.writeString(root.resolve("0.mtx"), "earlier");
        Staging dead = sealed("job", 1, true);
        Path drafts = Objects.requireNonNull(dead.draft(0).getParent());
        for (int file = 0; file < published; file++) {
            if (file == 0) {
                Files.move(root.resolve("0.mtx"), drafts.resolve("earlier-0"));
            }
            Files.createLink(root.resolve(file + ".mtx"), dead.draft(file));
        }
        Files.move(drafts, drafts.resolveSibling(drafts.getFileName() + ".publishing"));

        Staging next = staging("job", 2);
        next.create(true, List.of());
        next.discard();

        assertThat(root.toFile().list()).containsExactly("0.mtx");
        assertThat(root.resolve("0.mtx")).hasContent("earlier");
    }

    @Test
    void anAbandonedAttemptCanNeitherWriteNorPublish() throws IOException {
        Staging abandoned = sealed("job", 1, false);
        sealed("job", 2, false).publish();

        assertThatThrownBy(() -> Files.writeString(abandoned.draft(0), "late")).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(abandoned::publish).isInstanceOf(NoSuchFileException.class);
        abandoned.discard();
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("0.mtx", "1.mtx", "2.mtx");
        assertThat(root.resolve("0.mtx")).hasContent("job 2");
    }

    @Test
    void ofTwoJobsWithOneOutputTheFirstToPublishKeepsIt() throws IOException {
        Staging slower = sealed("one", 1, false);
        sealed("two", 1, false).publish();

        assertThatThrownBy(slower::publish).hasMessageContaining("0.mtx: exists already");
        assertThat(root.toFile().listFiles())
                .hasSize(SLICES)
                .allSatisfy(file -> assertThat(file).hasContent("two 1"));
    }

    @Test
    void aFailedOverwritingPutsTheEarlierFilesBack() throws IOException {
        Files.writeString(root.resolve("0.mtx"), "earlier");
        Staging staging = sealed("job", 1, true);
        Files.createDirectory(root.resolve("2.mtx"));

        assertThatThrownBy(staging::publish).hasMessageContaining("2.mtx: cannot be written");
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("0.mtx", "2.mtx");
        assertThat(root.resolve("0.mtx")).hasContent("earlier");
    }

    private Staging sealed(String job, int attempt, boolean overwrite) throws IOException {
        Staging staging = staging(job, attempt);
        staging.create(overwrite, List.of());
        for (int file = 0; file < SLICES; file++) {
            Files.writeString(staging.draft(file), job + " " + attempt);
        }
        staging.seal();
        return staging;
    }

    private Staging staging(String job, int attempt) throws IOException {
        return new OutputRoot(root).staging(MatrixOutput.of("{}.mtx", SLICES), job, attempt);
    }
}
