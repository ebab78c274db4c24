package io.gridrcm.coordinator.internal.http;

import static io.gridrcm.coordinator.internal.http.TestServer.json;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An upload and a path under the data root mean the same graph as on the command line. */
class GraphMeaningApiTest {
    private static final String BANNER = "%%MatrixMarket matrix coordinate ";

    private static Path root;
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        root = Files.createDirectory(folder.resolve("root"));
        Files.writeString(root.resolve("arrow.mtx"), BANNER + "real general\n3 3 3\n1 2 3\n1 2 4\n2 3 1\n");
        Files.writeString(root.resolve("ones.mtx"), BANNER + "pattern symmetric\n2 2 2\n2 1\n2 1\n");
        Files.writeString(root.resolve("fork.csv"), "from,to,weight\na,b,1\na,c,1\na,c,2\n");
        Files.writeString(root.resolve("ring.csv"), "from,to,weight\na,b,1\nb,c,1e-4\nc,d,1\nd,a,1e-4\n");
        Files.writeString(root.resolve("arcs.gr"), "p sp 2 2\na 1 2 4\na 1 2 3\n");
        writeOneBlock(root.resolve("block.npz"));
        server = TestServer.withNode(folder.resolve("data"), root);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arrow.mtx | kind=bfs&source=1                | -1 0 1    | true  |
            arrow.mtx | kind=bfs&source=1&undirected     | 1 0 1     | false |
            arrow.mtx | kind=bfs&source=1&directed=false | 1 0 1     | false |
            arrow.mtx | kind=sssp&source=0               | 0 7 8     | true  |
            ones.mtx  | kind=sssp&source=0               | 0 2       | false |
            arcs.gr   | kind=sssp&source=0               | 0 3       | true  |
            block.npz | kind=components                  | 0 1       | false |
            block.npz | kind=sssp&source=0               | 0 inf     | false |
            fork.csv  | kind=sssp&source=b               | 1 0 2     | false | weight
            fork.csv  | kind=pagerank&damping=0.75&iterations=1&directed | 0.25 0.3125 0.4375 | true | weight
            fork.csv  | kind=pagerank&damping=0.75&iterations=1&directed&weights=unit | 0.25 0.375 0.375 | true |
            """)
    void analysesTheGraphThatWasMeant(String file, String query, String values, String directed, String column)
            throws Exception {
        for (String job : fromEitherPlace(file, query)) {
            JsonNode summary = json(server.get(job)).at("/report/summary");

            assertThat(server.get(job + "/results/values").body().lines().map(line -> line.replaceFirst(".*\\s", "")))
                    .containsExactly(values.split(" "));
            assertThat(summary.path("directed")).hasToString(directed);
            assertThat(summary.path("weightColumn").textValue()).isEqualTo(column);
        }
    }

    @Test
    void reportsAndDrawsACutThatIsAFraction() throws Exception {
        for (String job : fromEitherPlace("ring.csv", "kind=partition&parts=2")) {
            assertThat(json(server.get(job)).at("/report/cut").asDouble()).isEqualTo(2e-4);
            assertThat(server.get(job + "/results/spy.png").body()).contains("PNG");
        }
    }

    @Test
    void anOrderingKeepsTheZerosOfABlock() throws Exception {
        for (String job : fromEitherPlace("block.npz", "kind=order")) {
            assertThat(json(server.get(job)).at("/report/edges").asInt()).isEqualTo(1);
        }
    }

    @Test
    void refusesWeightsThatItWouldIgnore() throws Exception {
        server.assertProblem(server.postJob("kind=components&weights=value&path=arrow.mtx"), 400, "takes no weights");
    }

    private static List<String> fromEitherPlace(String file, String query) throws Exception {
        return List.of(
                server.done(server.postJob(query + "&grid=2x2&path=" + file)),
                server.done(server.send(
                        server.request(Api.JOBS + "?" + query).POST(BodyPublishers.ofFile(root.resolve(file))))));
    }

    /** A diagonal matrix, as one BSR block of 2 x 2. */
    private static void writeOneBlock(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            writeArray(zip, "format", "|S3", "", "bsr");
            writeArray(zip, "shape", "|i1", "2,", "\2\2");
            writeArray(zip, "indptr", "|i1", "2,", "\0\1");
            writeArray(zip, "indices", "|i1", "1,", "\0");
            writeArray(zip, "data", "|i1", "1, 2, 2", "\5\0\0\7");
        }
    }

    private static void writeArray(ZipOutputStream zip, String name, String type, String shape, String items)
            throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n";
        zip.putNextEntry(new ZipEntry(name + ".npy"));
        zip.write(("\223NUMPY\1\0" + (char) header.length() + "\0" + header + items).getBytes(ISO_8859_1));
    }
}
