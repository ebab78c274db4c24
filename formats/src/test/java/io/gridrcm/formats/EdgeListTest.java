package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.gridrcm.formats.internal.table.edges.EdgeListReader;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
    private final TextFiles files;

    EdgeListTest(@TempDir Path folder) {
        files = new TextFiles(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Nodes: 3 Edges: 2\r\n# FromNodeId\tToNodeId\r\n30\t4\r\n4\t100\r\n",
                "\ufeff  30   4  # first\r% second\r\r4\t100",
                "3 2\n30 4\n4 100\n",
                "source,target\n30,4\n,\n4, 100 # last\n",
                "Roads of 2024,,\n\nFrom,To,Length\n30,4,1.5\n4,100,\n",
                "\"Source\";\"Target\";\"Weight\"\n\"30\";\"4\";0,5\n\"4\";\"100\";1,5\n",
                "30\t4\t0,5\n4\t100\t1,5\n",
                "30 4 0,5\n4 100 1,5\n",
                "30|4\n4|100\n",
                "30, 4\n4, 100\n",
                "30,\t4\n4,\t100\n",
                ",weight,target,source\n0,1,4,30\n1,1,100,4\n",
                "3.000e+01 4.000e+00\n4.0 1e+02\n",
                "30 4 {'a': 1, 'b': 2}\n4 100 {}\n"
            })
    void readsOneGraphInEveryDialect(String text) throws IOException {
        assertThat(files.read("a", text))
                .isEqualTo(new TextFiles.Reading(
                        "edge-list", List.of("4", "30", "100"), List.of("30>4", "4>100"), List.of()));
    }

    static Stream<Arguments> ids() {
        return Stream.of(
                arguments(
                        "9223372036854775807 4294967296\n-9223372036854775808 7\n",
                        "-9223372036854775808/7/4294967296/9223372036854775807"),
                arguments("5000000001 5000000000\n", "5000000000/5000000001"),
                arguments(
                        "116374117927631468606 9\n9 18446744073709551617\n",
                        "9/18446744073709551617/116374117927631468606"),
                arguments("pear apple\napple fig\n", "pear/apple/fig"),
                arguments("pear apple 0,5\napple fig 1,5\n", "pear/apple/fig"),
                arguments("3 2\npear apple\napple fig\n", "pear/apple/fig"),
                arguments("from\tto\nNew York\tSão Paulo\n", "New York/São Paulo"),
                arguments("Trips\nA,B,km\nNew York,Bern,5\nBern,Rome,6\n", "New York/Bern/Rome"),
                arguments("\"Doe, J.\",\"the \"\"boss\"\"\"\n\"#tag\",\"Doe, J.\"\n", "Doe, J./the \"boss\"/#tag"),
                arguments(",a,b\n0,10,20\n1,20,30\n2,30,40\n", "10/20/30/40"),
                arguments(",0,1\n0,10,20\n1,20,30\n2,30,40\n", "10/20/30/40"),
                arguments("\"\",\"V1\",\"V2\"\n\"1\",\"ann\",\"bob\"\n\"2\",\"bob\",\"cy\"\n", "ann/bob/cy"),
                arguments("1 2\n2 3\n3 4\n", "1/2/3/4"));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void numbersAscendAndLabelsKeepTheirOrder(String text, String ids) throws IOException {
        assertThat(String.join("/", files.read("a", text).ids())).isEqualTo(ids);
    }

    static Stream<Arguments> guesses() {
        return Stream.of(
                arguments("left right\n0 1\n", "line 1: 'left right' was read as a heading"),
                arguments(",a,b,km\n0,10,20,1.5\n", "line 1: ',a,b,km' was read as a heading"),
                arguments("0 1\n1 2x\n", "has the id '2x' among numbers"),
                arguments("9 2\n10 20\n20 30\n", "only the 3 vertices that have edges"),
                arguments("5 9\n1 2\n2 3\n", "'5 9' was read as an edge and not as counts"));
    }

    @ParameterizedTest
    @MethodSource("guesses")
    void warnsOfEachGuess(String text, String warning) throws IOException {
        assertThat(files.read("a", text).warnings()).singleElement().asString().contains(warning);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("0 1\n1 2\n2", "a, line 3: an edge needs two vertices"),
                arguments("0,1\n,2\n", "a, line 2: an edge needs two vertices"),
                arguments("a,b\nb,\"c\nd\"\n", "a, line 2: the label 'c?d' holds a line break"),
                arguments("a,b\nb,\"c\nd,a\n", "a, line 2: a quote is not closed"),
                arguments("a,b\nb,\"c\"d\n", "a, line 2: text follows a closing quote"),
                arguments("a,b\nb,c\u001b[2J\n", "a, line 2: the label 'c?[2J' holds"),
                arguments("source,target\n", "a: the edge list holds no edges"),
                arguments("0 1\n1 2 " + "3".repeat(TextBlock.MAX_LINE_BYTES), "a, line 2: the line is longer"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void refusesEachFaultWithItsLine(String text, String message) {
        assertThatThrownBy(() -> files.read("a", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void labelsSurviveTheirEncoding(String charset) throws IOException {
        Input file = files.write("a", "from;to\r\nZürich;Zärich €\r\n".getBytes(Charset.forName(charset)));
        assertThat(TextFiles.read(ReadOptions.defaults(), file).edges()).containsExactly("Zürich>Zärich €");
    }

    @Test
    void weightsAreTheValues() throws IOException {
        String text = "1;2;0,25\n2;3;9007199254740993\n3;1;1\n3;4;0\n";
        assertThat(TextFiles.valuesOf(EdgeListReader.openAll(
                                List.of(files.content(text)),
                                ReadOptions.defaults().newReading(false),
                                false)
                        .get(0)))
                .containsExactly("0,1=0.25", "1,2=9007199254740993", "2,0=1", "2,3=0");
        TextFiles.Reading nonzero = TextFiles.read(ReadOptions.defaults().withDropZeros(true), files.write("a", text));
        assertThat(nonzero.edges()).containsExactly("1>2", "2>3", "3>1");
        assertThat(nonzero.ids()).hasSize(4);
    }

    @Test
    void partsShareOneNumbering() throws IOException {
        Input numbers = files.write("a", "70 80\n");
        assertThat(TextFiles.read(ReadOptions.defaults(), numbers, files.write("b", Entries.gzip("u,v\n80,5\n")))
                        .ids())
                .containsExactly("5", "70", "80");
        assertThat(TextFiles.read(ReadOptions.defaults(), numbers, files.write("b", "80 x\n"))
                        .edges())
                .containsExactly("70>80", "80>x");
    }

    @ParameterizedTest
    @ValueSource(longs = {50, 5_000, 50_000_000, Long.MAX_VALUE})
    void threadsAndSharesSeeEveryEdgeOnce(long idBound) throws IOException {
        Random random = new Random(idBound);
        StringBuilder text = new StringBuilder();
        List<String> edges = new ArrayList<>();
        SortedSet<Long> ids = new TreeSet<>();
        for (int k = 0; k < 2000; k++) {
            long source = k == 0 ? 0 : random.nextLong(idBound);
            long target = random.nextLong(idBound);
            text.append(source).append(k % 7 == 0 ? " \t" : "\t").append(target).append(k % 3 == 0 ? "\r\n" : "\n");
            edges.add(source + ">" + target);
            ids.addAll(List.of(source, target));
        }
        ReadOptions options = ReadOptions.defaults().withBlockBytes(61).withThreads(3);
        Input file = files.write("a", text.toString());
        TextFiles.Reading reading = TextFiles.read(options, file);
        assertThat(reading.edges()).isEqualTo(edges.stream().sorted().toList());
        assertThat(reading.ids()).isEqualTo(ids.stream().map(String::valueOf).toList());
        try (MatrixFile matrix = MatrixFile.open(List.of(file), options)) {
            Entries shares = new Entries();
            for (int share = 0; share < 5; share++) {
                assertThat(matrix.streamShare(share, 5, shares, 2)[0]).isPositive();
            }
            assertThat(shares.sorted()).isEqualTo(Entries.read(file.path(), options, 1));
            assertThat(matrix.storedEntries()).isEqualTo(edges.size());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7,9\n9,8\n", "7,90\n90,-8\n", "7,9000000000\n9000000000,8\n", "from,to\né,a b\na b,7\n"})
    void idsAreLookedUpAndSurviveWritingAndReading(String text) throws IOException {
        try (MatrixFile matrix = MatrixFile.open(files.write("a", text).path())) {
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            matrix.ids().write(written);
            for (VertexIds ids :
                    List.of(matrix.ids(), VertexIds.read(new ByteArrayInputStream(written.toByteArray())))) {
                assertThat(ids.areOwn()).isTrue();
                assertThat(ids.size()).isEqualTo(3);
                assertThat(IntStream.range(0, 3)
                                .map(vertex -> ids.vertexOf(matrix.ids().idOf(vertex))))
                        .containsExactly(0, 1, 2);
                assertThat(Stream.of("6", "10", "-9", "x", "").map(ids::vertexOf))
                        .containsOnly(-1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"10\t30\n30\t5.000\n5.000\t20\n20\t40\n", "10\t30\n30\t5 000\n5 000\t20\n20\t40\n"})
    void keepsAnIdThatMayHoldAThousandsSeparatorApart(String text, @TempDir Path own) throws IOException {
        try (MatrixFile matrix = MatrixFile.open(Files.writeString(own.resolve("a.txt"), text))) {
            assertThat(matrix.rows()).isEqualTo(5);
            assertThat(matrix.ids().vertexOf("5")).isNegative();
        }
    }

    @Test
    void keepsTheNumbersThatEndLabels(@TempDir Path own) throws IOException {
        try (MatrixFile matrix =
                MatrixFile.open(Files.writeString(own.resolve("a"), "Gate 1,Gate 2\nGate 2,Gate 3\n"))) {
            assertThat(IntStream.range(0, matrix.rows()).mapToObj(matrix.ids()::idOf))
                    .containsExactly("Gate 1", "Gate 2", "Gate 3");
        }
    }
}
