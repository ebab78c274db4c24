package io.gridrcm.coordinator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.http.InputPath.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The reading options reach the reader, and the ids that come back are the file's, wherever it is opened. */
class ReadingOptionsTest {
    private static Path root;
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        root = Files.createDirectory(folder.resolve("root"));
        server = TestServer.withNode(folder.resolve("data"), root);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static Run order(InputPath path, String content, String options) throws IOException {
        return path.order(server, Files.writeString(root.resolve("input"), content), options.split(" ", -1));
    }

    @ParameterizedTest
    @EnumSource
    void takesAnEdgeListsIdsForRowNumbersOnceItHasASize(InputPath path) throws IOException {
        String edges = "1 3\n3 2\n";

        assertThat(order(path, edges, "--method cm --start 1 -o -").output()).isEqualTo("1\n3\n2\n");
        assertThat(order(path, edges, "--rows 4 --input-base 1 --method cm --start 1 -o -")
                        .output())
                .hasLineCount(4)
                .contains("1\n2\n0\n", "3\n");
        assertThat(order(path, edges, "--rows 4 --input-base 0 --method cm --start 2 --base 1 -o -")
                        .output())
                .hasLineCount(4)
                .contains("2\n4\n3\n", "1\n");
    }

    @ParameterizedTest
    @EnumSource
    void readsTheFieldsThatAreNamed(InputPath path) throws IOException {
        String table = "year,seller,buyer\n1999,Bern,Chur\n2004,Chur,Sion\n";

        assertThat(order(path, table, "--fields seller,3 --method cm --start Sion -o -")
                        .output())
                .isEqualTo("Sion\nChur\nBern\n");
    }

    @ParameterizedTest
    @EnumSource
    void readsTheVariableThatIsNamed(InputPath path) throws IOException {
        String saved = "# Created by Octave 8.4.0\n" + octaveMatrix("K", 2) + octaveMatrix("M", 5);

        assertThat(order(path, saved, "--variable M --json").report().rows()).isEqualTo(5);
        assertThat(order(path, saved, "--json").refusal()).contains("--variable");
    }

    @ParameterizedTest
    @EnumSource
    void readsPetscValuesAsTheScalarThatIsNamed(InputPath path) throws IOException {
        ByteBuffer petsc = ByteBuffer.allocate(36);
        petsc.asIntBuffer().put(new int[] {1_211_216, 2, 2, 1, 1, 0, 1});
        // The one entry is zero as a pair of floats, but not as a double.
        petsc.putFloat(28, 0f).putFloat(32, -0f);
        Path file = Files.write(root.resolve("input"), petsc.array());

        Run real = path.order(server, file, "--drop-zeros", "--json", "--scalar", "float64");
        Run complex = path.order(server, file, "--drop-zeros", "--json", "--scalar", "complex64");
        Run narrow = path.order(server, file, "--json", "--scalar", "float32");

        assertThat(real.report().edges()).isOne();
        assertThat(complex.report().edges()).isZero();
        assertThat(narrow.refusal()).contains("a float32 has 4 bytes, but the file's values have 8");
    }

    private static String octaveMatrix(String name, int rows) {
        return "# name: " + name + "\n# type: sparse matrix\n# nnz: 1\n# rows: " + rows + "\n# columns: " + rows
                + "\n2 1 0.5\n\n\n";
    }

    @ParameterizedTest
    @EnumSource
    void takesAndGivesTheTagsOfAMesh(InputPath path) throws IOException {
        String mesh = """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $Nodes
                3
                10 0 0 0
                20 1 0 0
                30 2 0 0
                $EndNodes
                $Elements
                2
                1 1 2 0 1 10 30
                2 1 2 0 1 30 20
                $EndElements
                """;

        assertThat(order(path, mesh, "--method cm --start 20 --base 1 -o -").output())
                .isEqualTo("20\n30\n10\n");
    }
}
