package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.locationOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs whose files lie under the nodes' data root. */
class DataRootJobsTest {
    private static final String REAL = "%%MatrixMarket matrix coordinate real general\n";
    private static final String A = REAL + "3 3 4\n1 3 1.5\n3 1 2.5\n3 2 -4\n2 2 0.5\n";
    private static final String TALL = REAL + "3 2 2\n1 1 2\n3 2 10\n";
    private static final String SKEW =
            "%%MatrixMarket matrix coordinate integer skew-symmetric\n3 3 3\n2 1 4\n1 2 -4\n3 2 0.5\n";
    private static final String EDGES = "from,to,weight\nx,y,2\ny,z,3.5\nz,x,4\n";

    /** A ring whose first vertex weighs as much as the others together. */
    private static final String RING = "4 4 11\n3 2 5 4 7\n1 1 5 3 1\n1 2 1 4 1\n1 3 1 1 7\n";

    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Path root = Files.createDirectory(folder.resolve("root"));
        Path blocks = Files.createDirectory(root.resolve("blocks"));
        Files.writeString(blocks.resolve("rank9.mtx"), REAL + "1 3 1\n1 3 1.5\n");
        Files.writeString(blocks.resolve("rank10.mtx"), REAL + "2 3 3\n2 1 2.5\n2 2 -4\n1 2 0.5\n");
        Files.createSymbolicLink(
                Files.createDirectory(root.resolve("linked")).resolve("a.mtx"),
                Files.writeString(folder.resolve("a.mtx"), A));
        Files.writeString(root.resolve("tall.mtx"), TALL);
        Files.writeString(root.resolve("skew.mtx"), SKEW);
        Files.writeString(root.resolve("short.mtx"), A.replace("3 3 4", "3 3 5"));
        Files.writeString(root.resolve("edges.csv"), EDGES);
        Files.writeString(root.resolve("rotated.csv"), "from,to,weight\ny,z,3.5\nz,x,4\nx,y,2\n");
        Files.writeString(root.resolve("ring.graph"), RING);
        Files.writeString(root.resolve("p.txt"), "2\n0\n1\n");
        Files.writeString(root.resolve("twice.txt"), "2\n0\n2\n");
        Files.writeString(root.resolve("ids.txt"), "z\ny\n");
        server = TestServer.withNode(folder.resolve("data"), root);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    void aFolderOfRowBlocksIsPermutedByAListFromEitherPlace() throws Exception {
        String uploaded = matrixOf("kind=permute", "matrix", A, "permutation", "2\n0\n1\n");

        assertThat(matrixOf("kind=permute&grid=2x2&matrix-path=blocks&permutation-path=p.txt"))
                .isEqualTo(uploaded);
        assertThat(matrixOf("kind=permute&matrix-path=blocks", "permutation", "2\n0\n1\n"))
                .isEqualTo(uploaded);
        assertThat(matrixOf("kind=permute&permutation-path=p.txt", "matrix", A)).isEqualTo(uploaded);
    }

    @Test
    void rowBlocksAreOrderedAndGiveTheirValues() throws Exception {
        assertThat(matrixOf("matrix&grid=2x2&path=blocks")).isEqualTo(matrixOf("matrix", "matrix", A));
    }

    @Test
    void aGraphIsPartitionedUnderItsWeightsFromEitherPlace() throws Exception {
        String onNodes = locationOf(server.postJob("kind=partition&parts=2&grid=2x1&path=ring.graph"));
        String uploaded = locationOf(server.postJob("kind=partition&parts=2", "matrix", RING));

        for (String job : List.of(onNodes, uploaded)) {
            JsonNode ended = server.ended(job);
            assertThat(ended.at("/report/cut").asInt()).as(ended.toString()).isEqualTo(12);
            assertThat(server.get(job + "/results/values").body()).isIn("0\n1\n1\n1\n", "1\n0\n0\n0\n");
        }
        assertThat(endOf("kind=partition&parts=4&path=blocks").toString()).contains("3 vertices cannot make 4 parts");
    }

    @Test
    void rectanglesAreMultiplied() throws Exception {
        assertThat(matrixOf("kind=multiply&grid=1x2&a-path=blocks&b-path=tall.mtx"))
                .isEqualTo(matrixOf("kind=multiply", "a", A, "b", TALL));
    }

    @Test
    void aMatrixIsReadAsTheSurveyFoundIt() throws Exception {
        assertThat(matrixOf("kind=permute&grid=2x2&matrix-path=skew.mtx&permutation-path=p.txt"))
                .startsWith("%%MatrixMarket matrix coordinate real skew-symmetric")
                .isEqualTo(matrixOf("kind=permute", "matrix", SKEW, "permutation", "2\n0\n1\n"));
    }

    @Test
    void aListNamesAnEdgeListsOwnIds() throws Exception {
        assertThat(matrixOf("kind=extract&grid=2x1&matrix-path=edges.csv&vertices-path=ids.txt"))
                .endsWith("\n2 1 3.5\n");
        assertThat(endOf("kind=extract&matrix-path=edges.csv", "vertices", "z\n")
                        .toString())
                .contains("own vertex ids");
    }

    @Test
    void factorsWithIdsOfTheirOwnMustBeTheSameFiles() throws Exception {
        assertThat(matrixOf("kind=multiply&a-path=edges.csv&b-path=edges.csv"))
                .isEqualTo(matrixOf("kind=multiply", "a", EDGES, "b", EDGES));
        assertThat(endOf("kind=multiply&a-path=edges.csv&b-path=rotated.csv").toString())
                .contains("a and b each have vertex ids of their own");
        assertThat(endOf("kind=multiply&b-path=rotated.csv", "a", EDGES).toString())
                .contains("a and b each have vertex ids of their own");
    }

    @Test
    void aBadFileIsRefusedWithItsLine() throws Exception {
        assertThat(endOf("kind=permute&matrix-path=blocks&permutation-path=twice.txt")
                        .toString())
                .contains("twice.txt, line 3: index 2 is listed twice");
        assertThat(endOf("kind=permute&grid=2x2&matrix-path=short.mtx&permutation-path=p.txt")
                        .toString())
                .contains("short.mtx, line 6: fewer entries than declared");
    }

    @Test
    void aFoldersFileMustLieInsideTheRootToo() throws Exception {
        server.assertProblem(server.postJob("path=linked"), 400, "linked/a.mtx", "data root");
    }

    private static JsonNode endOf(String query, String... files) throws Exception {
        return server.ended(locationOf(server.postJob(query, files)));
    }

    private static String matrixOf(String query, String... files) throws Exception {
        String job = locationOf(server.postJob(query, files));
        JsonNode ended = server.ended(job);
        assertThat(ended.has("report")).as(ended.toString()).isTrue();
        return server.get(job + "/results/matrix").body();
    }
}
