package io.gridrcm.coordinator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One job's list is the next one's operand, wherever the two run and whatever the vertices are called. */
class ListsApiTest {
    private static final String EDGES = "from,to,weight\n=a,#b,9\n\"c,d\",007,7\n#b,\"c,d\",1\n";

    private static Path root;
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        root = Files.createDirectory(folder.resolve("root"));
        Files.writeString(root.resolve("edges.csv"), EDGES);
        server = TestServer.withNode(folder.resolve("data"), root);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "LOCAL, p.csv, ",
        "LOCAL, p.txt, --inverse",
        "UPLOAD, p.tsv, ",
        "UPLOAD, p.npy, --inverse",
        "UPLOAD, p.iperm, "
    })
    void permuteRepeatsAnOrdering(InputPath path, String name, String direction, @TempDir Path folder)
            throws IOException {
        String edges = root.resolve("edges.csv").toString();
        String list = folder.resolve(name).toString();
        Path ordered = folder.resolve("ordered.mtx");
        List<String> order = new ArrayList<>(
                List.of("order", edges, "--start", "#b", "-o", list, "--matrix-out", ordered.toString()));
        List<String> permute = new ArrayList<>(List.of("permute", edges, "--permutation", list, "-o", "-"));
        for (List<String> command : List.of(order, permute)) {
            command.addAll(path.options(server));
            command.addAll(direction == null ? List.of() : List.of(direction));
        }
        InputPath.run(order).output();

        assertThat(TestServer.entriesIn(InputPath.run(permute).output()))
                .isEqualTo(TestServer.entriesIn(Files.readString(ordered)));
    }

    @ParameterizedTest
    @CsvSource({"text", "tsv", "csv", "npy"})
    void contractTakesADownloadedPartition(String format) throws Exception {
        String job = server.done(server.postJob("kind=partition&parts=2&path=edges.csv"));
        server.download(job + "/results/values?format=" + format, root.resolve(format));

        assertThat(server.entriesOf(server.done(server.postJob("kind=contract&path=edges.csv&groups-path=" + format))))
                .map(entry -> entry.substring(entry.lastIndexOf(' ') + 1))
                .containsExactlyInAnyOrder("9.0", "7.0", "1.0");
    }

    @Test
    void aDownloadedTableRunsNoFormula() throws Exception {
        String job = server.done(server.postJob("kind=components&path=edges.csv"));

        assertThat(server.get(job + "/results/values?format=csv").body())
                .isEqualTo("vertex,component\n'=a,'=a\n\"#b\",'=a\n\"c,d\",'=a\n007,'=a\n");
    }
}
