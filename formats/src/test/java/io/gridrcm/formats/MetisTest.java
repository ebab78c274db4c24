package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.gridrcm.formats.internal.format.metis.MetisReader;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetisTest {
    private static final ReadOptions METIS = ReadOptions.defaults().withFormat("metis");

    private final TextFiles files;

    MetisTest(@TempDir Path folder) {
        files = new TextFiles(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4 2\n3\n\n1 4\n3\n",
                "% about\r\n\r\n 4 2 0\r\n 3 \r\n% between\r\n\r\n1\t4\r\n3\r\n\r\n\r\n",
                "\ufeff4 2 000\r3\r\r1 4\r3",
                "4 2 1\n3 0.5\n\n1 0.5 4 2e1\n3 2e1\n",
                "4 2 10\n7 3\n7\n7 1 4\n7 3\n",
                "4 2 011\n1.5 3 9\n7\n7 1 9 4 9\n7 3 9\n",
                "4 2 100\n1 3\n2\n3 1 4\n4 3\n",
                "4 2 101\n1 3 9\n2\n3 1 9 4 9\n4 3 9\n",
                "4 2 110 2\n5 6 7 3\n5 6 7\n5 6 7 1 4\n5 6 7 3\n",
                "4 2 111\n5 6 3 9\n5 6\n5 6 1 9 4 9\n5 6 3 9\n"
            })
    void readsOneGraphUnderEveryFlag(String text) throws IOException {
        TextFiles.Reading graph = files.read("a", text);
        assertThat(graph.format()).isEqualTo("metis");
        assertThat(graph.ids()).hasSize(4);
        assertThat(graph.edges()).containsExactly("0>2", "2>0", "2>3", "3>2");
        assertThat(graph.warnings()).isEmpty();
    }

    @Test
    void theLastBlankLinesMayBeMissing() throws IOException {
        assertThat(files.read("a", "3 1\n2\n1").ids()).hasSize(3);
    }

    @Test
    void warnsOfAnEdgeOnOneSideAndOfAWrongCount() throws IOException {
        assertThat(files.read("a", "3 1\n2\n3\n\n").warnings()).containsExactly("a lists an edge on one side only");
        assertThat(files.read("a", "2 2\n2\n1\n").warnings())
                .singleElement()
                .asString()
                .contains("declares 2 edges");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("3 1\n2\n4\n\n", "line 3: neighbour 4 is outside 1..3"),
                arguments("2 1 1\n2\n1 1\n", "line 2: neighbour 2 has no edge weight"),
                arguments("2 1 1\n2 x\n1 1\n", "line 2: value 'x' is not a number"),
                arguments("2 1 10 3\n1 1\n", "line 2: the line ends before its vertex weights"),
                arguments("2 1\n2\n1\n1\n", "line 4: more adjacency lines than the 2 vertices"),
                arguments("2000000000 1\n2\n1\n", "line 3: the file is cut off after 2 of 2000000000"),
                arguments("3000000000 1\n2\n1\n", "line 1: a METIS graph starts with"),
                arguments("2 1 2\n2\n1\n", "line 1: a METIS graph starts with"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void refusesEachFaultWithItsLine(String text, String message) {
        assertThatThrownBy(() -> TextFiles.read(METIS, files.write("a", text)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("a, " + message);
    }

    @Test
    void edgeWeightsAreTheValues() throws IOException {
        String text = "3 2 1\n2 0\n1 0 3 0.25\n2 0.25\n";
        assertThat(TextFiles.valuesOf(MetisReader.open(
                        files.content(text),
                        ReadOptions.defaults()
                                .withDropZeros(false)
                                .withBlockBytes(Blocks.DEFAULT_BYTES)
                                .newReading(false))))
                .containsExactly("0,1=0", "1,0=0", "1,2=0.25", "2,1=0.25");
        assertThat(TextFiles.read(METIS.withDropZeros(true), files.write("a", text))
                        .edges())
                .containsExactly("1>2", "2>1");
    }

    @Test
    void threadsAgreeOnWhichLineIsWhoseVertex() throws IOException {
        StringBuilder text = new StringBuilder("3000 1000\n");
        List<String> edges = new ArrayList<>();
        for (int first = 0; first < 3000; first += 3) {
            text.append(first + 3)
                    .append("\r\n\r\n% comment\n")
                    .append(first + 1)
                    .append('\r');
            edges.addAll(List.of(first + ">" + (first + 2), (first + 2) + ">" + first));
        }
        assertThat(TextFiles.read(METIS.withBlockBytes(37), files.write("a", text.toString()))
                        .edges())
                .isEqualTo(edges.stream().sorted().toList());
    }

    @Test
    void aHubsLineMayBeLongerThanOtherFormatsAllow() throws IOException {
        int leaves = 200_000;
        String hub =
                IntStream.rangeClosed(2, leaves + 1).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        assertThat(hub).hasSizeGreaterThan(TextBlock.MAX_LINE_BYTES);
        Input star = files.write("a", (leaves + 1) + " " + leaves + "\n" + hub + "\n" + "1\n".repeat(leaves));
        try (MatrixFile matrix = MatrixFile.open(List.of(star), ReadOptions.defaults())) {
            assertThat(matrix.streamShare(0, 1, (rows, columns, count, symmetric) -> {}, 2))
                    .containsExactly(2L * leaves);
        }
    }
}
