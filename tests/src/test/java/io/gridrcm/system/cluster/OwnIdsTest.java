package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the ids of edge lists on a cluster, uploaded and under the data root, to a local run. */
@ExtendWith(SharedCluster.class)
class OwnIdsTest {
    private final ProcessCluster cluster;

    @TempDir
    Path folder;

    OwnIdsTest(ProcessCluster cluster) {
        this.cluster = cluster;
    }

    static Stream<Arguments> graphs() {
        IntFunction<String> gaps = vertex -> Long.toString(5_000_000_000L + 7L * vertex);
        IntFunction<String> labels = vertex -> "Zürich " + vertex;
        IntFunction<String> longerThanAFrame = vertex -> vertex + "\uD83D\uDE00".repeat(vertex == 1 ? 70_000 : 1);
        return Stream.of(
                Arguments.of("gaps.csv", edges(gaps, 20_000), gaps.apply(5)),
                Arguments.of("labels.csv", edges(labels, 20_000), labels.apply(5)),
                Arguments.of("long.csv", edges(longerThanAFrame, 10), "auto"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("graphs")
    void givesTheFilesOfALocalRun(String name, String edges, String start) throws IOException {
        String file = Files.writeString(cluster.dataRoot().resolve(name), edges).toString();
        String url = cluster.api().url();
        List<String> options = List.of("--start", start, "--base", "1", "-o", "-");

        String local = order(options, file, "--matrix-out", at("local.mtx"));

        assertThat(order(options, file, "--server", url, "--matrix-out", at("remote.mtx")))
                .isEqualTo(local);
        assertThat(folder.resolve("remote.mtx")).hasSameBinaryContentAs(folder.resolve("local.mtx"));
        assertThat(order(options, name, "--server", url, "--data-root-paths", "--grid", "2x2"))
                .isEqualTo(local);
    }

    private static String edges(IntFunction<String> id, int vertices) {
        Random random = new Random(1);
        return IntStream.range(1, vertices)
                .mapToObj(vertex -> id.apply(vertex) + "," + id.apply(random.nextInt(vertex)) + "\n")
                .collect(Collectors.joining());
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private static String order(List<String> options, String... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Stream.of(List.of("order"), options, List.of(more))
                .flatMap(List::stream)
                .toArray(String[]::new);
        assertThat(Main.run(words, InputStream.nullInputStream(), out, err))
                .as(() -> err.toString(StandardCharsets.UTF_8))
                .isZero();
        return out.toString(StandardCharsets.UTF_8);
    }
}
