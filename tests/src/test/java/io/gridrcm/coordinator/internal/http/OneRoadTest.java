package io.gridrcm.coordinator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.coordinator.internal.job.JobJson;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every form of ordering, and the kinds that measure orders, give one report and the same files on every engine. */
class OneRoadTest {
    private static final List<String> FOUND = List.of(
            "kind",
            "rows",
            "columns",
            "entries",
            "edges",
            "components",
            "pseudoDiameter",
            "before",
            "after",
            "partition",
            "degrees",
            "bandwidthLowerBound",
            "best",
            "format",
            "warnings");

    private static Path folder;
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Path root = Files.createDirectory(folder.resolve("root"));
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate real general\n200 200 600\n");
        for (int k = 0; k < 600; k++) {
            text.append((k % 200 + 1) + " " + (random.nextInt(200) + 1) + " " + (k + 1) + "\n");
        }
        Files.writeString(root.resolve("a.mtx"), text);
        Files.write(
                folder.resolve("p.txt"),
                IntStream.range(0, 200)
                        .mapToObj(k -> Integer.toString(7 * k % 200))
                        .toList());
        server = TestServer.withNode(folder.resolve("data"), root);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x2 | order -o OUT/p.txt --matrix-out OUT/b.mtx --pattern --spy OUT/s.png
            2x3 | order --parts 3 -o OUT/p.txt --matrix-out OUT/b{}.mtx --spy OUT/s.png
            1x2 | order --parts 4 --weights value --method nd -o OUT/p.txt --matrix-out OUT/b.npz
            1x1 | order --columns -o OUT/p.npy --matrix-out OUT/b.mtx
            2x2 | partition --parts 2 -o OUT/parts.txt --spy OUT/s.png
            1x1 | stats --spy OUT/s.png
            1x1 | stats --permutation LIST --inverse --spy OUT/s.png
            1x1 | compare --methods rcm,amd,columns
            """)
    void givesTheLocalResult(String grid, String command) throws IOException {
        String file = folder.resolve("root/a.mtx").toString();
        Map<String, Object> local = run(command, file);

        assertThat(local).containsKeys("kind", "rows");
        assertThat(run(command, file, "--grid", grid)).isEqualTo(local);
        assertThat(run(command, file, "--grid", grid, "--server", server.url())).isEqualTo(local);
        assertThat(run(command, "a.mtx", "--server", server.url(), "--data-root-paths"))
                .isEqualTo(local);
    }

    /** What the report found, and the content of each file that was written. */
    private static Map<String, Object> run(String command, String... further) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        List<String> words = new ArrayList<>(List.of(further));
        words.addAll(
                0,
                Stream.of((command + " --json").split(" "))
                        .map(word -> word.replace("OUT", out.toString())
                                .replace("LIST", folder.resolve("p.txt").toString()))
                        .toList());
        JsonNode report = JobJson.MAPPER.readTree(InputPath.run(words).output());
        Map<String, Object> found = new TreeMap<>();
        FOUND.stream().filter(report::has).forEach(field -> found.put(field, report.get(field)));
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.toList()) {
                found.put(file.getFileName().toString(), ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        return found;
    }
}
