package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MatrixFileTest {
    private static final String PATTERN = "%%MatrixMarket matrix coordinate pattern general\n";

    @TempDir
    Path folder;

    @Test
    void partsAreOneMatrixThatCanBeStreamedAgain() throws IOException {
        try (MatrixFile matrix = open(text("a", PATTERN + "3 3 1\n1 2\n"), text("b", "3 3 1\n3 1\n"))) {
            assertThat(matrix.rows()).isEqualTo(3);
            assertThat(matrix.expectedEntries()).isEqualTo(2);
            assertThat(matrix.format()).isEqualTo("matrix-market");
            assertThat(matrix.warnings()).singleElement().asString().startsWith("b has no banner");
            Entries sink = new Entries();
            matrix.streamTo(sink, 1);
            matrix.streamTo(sink, 2);
            assertThat(sink.sorted()).containsExactly("0,1", "0,1", "2,0", "2,0");
        }
    }

    @Test
    void compressedPartsAreDealtOutWhole() throws IOException {
        byte[] part = Entries.gzip(PATTERN + "3 3 2\n1 2\n2 3\n");
        try (MatrixFile matrix = open(bytes("a", part), bytes("b", part), bytes("c", part))) {
            assertThat(matrix.streamShare(0, 2, new Entries(), 1)).containsExactly(2, 0, 2);
            assertThat(matrix.streamShare(1, 2, new Entries(), 1)).containsExactly(0, 2, 0);
        }
    }

    @Test
    void partsOfOtherDimensionsAreRefusedAndTheirCopiesDeleted() throws IOException {
        Input first = text("a", PATTERN + "3 3 0\n");
        Input second = text("b", PATTERN + "4 4 0\n");
        assertThatThrownBy(() -> open(first, second)).hasMessageStartingWith("b: has 4 rows, but a has 3");
        assertThat(first.path()).doesNotExist();
        assertThat(second.path()).doesNotExist();
    }

    @Test
    void closingDeletesACopyButNeverTheUsersFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), PATTERN + "3 3 0\n");
        Input copy = text("-", PATTERN + "3 3 0\n");
        open(Input.of(file), copy).close();
        assertThat(file).exists();
        assertThat(copy.path()).doesNotExist();
    }

    @Test
    void aHeaderIsBelievedNoFurtherThanTheFilesSize() throws IOException {
        try (MatrixFile matrix = open(text("a", PATTERN + "3 3 999999999999\n1 2\n"))) {
            assertThat(matrix.expectedEntries()).isBetween(1L, 20L);
        }
    }

    @Test
    void whatIsNoFileIsRefusedUnderAPrintableName() throws IOException {
        assertThatThrownBy(() -> open(Input.of(folder.resolve("a"), "a\n\u001b.mtx")))
                .isInstanceOf(BadInputException.class)
                .hasMessage("a??.mtx: no such file or directory");
        Path empty = Files.createDirectory(folder.resolve("empty"));
        assertThatThrownBy(() -> open(Input.of(empty, "d"))).hasMessage("d: is a directory with no files");
    }

    @Test
    void anUnknownFormatListsTheKnownOnes() {
        assertThatThrownBy(() -> ReadOptions.defaults().withFormat("xls"))
                .hasMessageContainingAll("unknown format 'xls'", "matrix-market");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void readsANamedPipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        FutureTask<Path> writer = new FutureTask<>(() -> Files.writeString(pipe, PATTERN + "2 2 1\n2 1\n"));
        new Thread(writer).start();
        assertThat(Entries.read(pipe, ReadOptions.defaults(), 1)).containsExactly("1,0");
        writer.get();
    }

    private static MatrixFile open(Input... parts) throws IOException {
        return MatrixFile.open(List.of(parts), ReadOptions.defaults());
    }

    private static Input text(String name, String text) throws IOException {
        return bytes(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static Input bytes(String name, byte[] bytes) throws IOException {
        return Input.spool(new ByteArrayInputStream(bytes), name);
    }
}
