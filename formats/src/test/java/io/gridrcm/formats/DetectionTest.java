package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DetectionTest {
    private static final String TRIANGLE = "3 3\n2 3\n1 3\n1 2\n";
    private static final String DOUBTFUL = "3 1\n2 3\n1 3\n1 2\n";

    private final TextFiles files;

    DetectionTest(@TempDir Path folder) {
        files = new TextFiles(folder);
    }

    static Stream<Arguments> formats() {
        return Stream.of(
                arguments("a.csv", "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n", "matrix-market"),
                arguments("a", "% no banner\n3 3 2\n1 2 0.5\n3 1 1\n", "matrix-market"),
                arguments("a.graph", "3 3 2\n1 2\n3 1\n", "matrix-market"),
                arguments("a", "3 3 0\n", "matrix-market"),
                arguments("a", "3 3 0\n2 3\n1 3\n1 2\n", "metis"),
                arguments("a.mtx", "3 2\n2\n1 3\n2\n", "metis"),
                arguments("a", "2 0\n\n\n", "metis"),
                arguments("a", TRIANGLE, "metis"),
                arguments("a.edges.gz", TRIANGLE, "edge-list"),
                arguments("a.graph", DOUBTFUL, "metis"),
                arguments("a.tsv", DOUBTFUL, "edge-list"),
                arguments("a", "4 4\n1 2\n2 3\n3 4\n4 1\n", "edge-list"),
                arguments("a", "5 2\n1 2 0.5\n2 3 0.5\n", "edge-list"),
                arguments("a.mtx", "% 2 3 3\n1 2\n2 3\n", "edge-list"),
                arguments("a.graph", "1 2\n2 3\n3 4\n4 5\n", "edge-list"),
                arguments("a", "9 1\n1 2\n2 3\n", "edge-list"),
                arguments("a", "1 1 1\n1 2 1\n2 3 1\n", "edge-list"),
                arguments("a", "0 0 2\n0 1 2\n1 2 2\n", "edge-list"),
                arguments("a", "1 2\n\n", "edge-list"),
                arguments("a.edges", "3 3 9\n1 2 1\n", "edge-list"));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theContentDecidesAndTheNameBreaksTies(String name, String text, String format) throws IOException {
        assertThat(files.read(name, text).format()).isEqualTo(format);
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments(DOUBTFUL, "could be an edge list, or a METIS graph"),
                arguments("3 3 9\n1 2 1\n2 3 1\n", "cut off, with fewer entries than declared: 2 of 9"),
                arguments("3 3 2\n1 2 1\n2 3 1\n3 1 1\n", "more entries than the 2 declared"),
                arguments("3 3 2\n0 3 1\n2 1 1\n", "index out of range"),
                arguments("3 4 2\n1 2 1\n2 4 1\n", "not square: 3 rows, 4 columns"),
                arguments("9 8\n2 3 4\n1 5 6\n", "cut off after 2 of 9 adjacency lines"),
                arguments("9 9\n2 9\n1 3\n2 4\n", "cut off after 3 of 9 adjacency lines"),
                arguments("3 2\n2 3\n1 3 7\n2 1\n", "line 3: neighbour 7 is outside 1..3"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void aDoubtfulFileIsRefusedUntilItsFormatIsNamed(String text, String cause) throws IOException {
        Input file = files.write("a", text);
        assertThatThrownBy(() -> TextFiles.read(ReadOptions.defaults(), file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(cause, "--format edge-list");
        assertThat(TextFiles.read(ReadOptions.defaults().withFormat("edge-list"), file)
                        .edges())
                .isNotEmpty();
    }

    static Stream<Arguments> foreignFiles() {
        return Stream.of(
                arguments("\n  <html lang=\"en\">\n<body>Not found</body>\n", "an HTML or XML page"),
                arguments("version https://git-lfs.example/spec/v1\nsize 12\n", "a Git LFS pointer"),
                arguments("{\"error\": \"gone\"}\n", "JSON"),
                arguments("404: Not Found", "a web server's error message"),
                arguments("\u0001\u0002 \u0003\n", "binary data"),
                arguments(
                        "These are just some words\nand so are these\n", "named as Matrix Market, but holds no matrix"),
                arguments("# nothing else\n", "holds no data"));
    }

    @ParameterizedTest
    @MethodSource("foreignFiles")
    void otherTextIsNoEdgeList(String text, String cause) {
        assertThatThrownBy(() -> files.read("a.mtx", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void entriesAreCountedBeyondTheSample() throws IOException {
        String entries = "1 2 0.5\n".repeat(3000);
        assertThat(files.read("a", "5 5 3000\n" + entries).format()).isEqualTo("matrix-market");
        assertThatThrownBy(() -> files.read("a", "5 5 3001\n" + entries)).hasMessageContaining("3000 of 3001");
    }

    @Test
    void partsMustNameTheirRowsAlike() throws IOException {
        Input first = files.write("a", ",x,y,z\nx,0,1,0\ny,1,0,0\nz,0,0,0\n");
        Input same = files.write("b", ",x,y,z\nx,0,0,1\ny,0,0,0\nz,1,0,0\n");
        Input other = files.write("c", ",x,y,w\nx,0,0,1\ny,0,0,0\nw,1,0,0\n");

        assertThat(TextFiles.read(ReadOptions.defaults(), first, same).edges()).hasSize(4);
        assertThatThrownBy(() -> TextFiles.read(ReadOptions.defaults(), first, other))
                .hasMessageContaining("join the files");
    }

    @Test
    void anEdgeListIsNoPartOfAMatrix() {
        assertThatThrownBy(() ->
                        TextFiles.read(ReadOptions.defaults(), files.write("a", "0 1\n"), files.write("b", TRIANGLE)))
                .hasMessageStartingWith("a: is an edge list, but b is metis");
    }
}
