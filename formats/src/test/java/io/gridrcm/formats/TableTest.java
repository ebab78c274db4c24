package io.gridrcm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.gridrcm.graph.Permutation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edge lists and triplets as other tools write them. Slashes stand for line ends. */
class TableTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();

    private final TextFiles files;

    TableTest(@TempDir Path folder) {
        files = new TextFiles(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"from\" \"to\"/\"1\" 5 7/\"2\" 5 100000/\"3\" 7 100000",
                "\"x\" \"y\" \"w\"/\"2\" 5 7 0.5/\"6\" 5 1e+05 1/\"9\" 7 1e+05 2",
                "V1 V2/1 5 7/2 5 1e+05/3 7 1e+05",
                "\"\",\"V1\",\"V2\"/\"1\",5,7/\"2\",5,1e+05/\"3\",7,1e+05",
                "edge_id,node1,node2,length/1,5,7,0.5/2,5,100000,2/3,7,100000,1",
                "length,node2,node1/0.5,7,5/2,100000,5/1,100000,7",
                "id,V1,V2/10,5,7/20,5,100000/30,7,100000",
                "Unnamed: 0,kind,u,v/0,road,5,7/1,rail,5,100000/2,road,7,100000",
                "# weight source target/3 5 7/1 5 100000/2 7 100000",
                "0,1,2/5,7,0.5/5,100000,1.0/7,100000,2.0",
                "5 7 {'weight': 2.5}/5 100000 {}/7 100000 {'color': 'red', 'weight': 1}"
            })
    void findsTheEnds(String text) throws IOException {
        assertThat(read(text, DEFAULTS).edges()).containsExactly("5>100000", "5>7", "7>100000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "protein1 protein2/P0 P2/P0 P3/P2 P3",
                "gene_a\tgene_b\tscore/P0\tP2\t0.5/P0\tP3\t0.5/P2\tP3\t1",
                "V1,V2/P0,P2/P0,P3/P2,P3",
                "0,1/P0,P2/P0,P3/P2,P3",
                "\"x\" \"y\"/\"1\" \"P0\" \"P2\"/\"2\" \"P0\" \"P3\"/\"3\" \"P2\" \"P3\"",
                "1,P0,P2/2,P0,P3/3,P2,P3"
            })
    void findsTheLabels(String text) throws IOException {
        assertThat(read(text, DEFAULTS).edges()).containsExactly("P0>P2", "P0>P3", "P2>P3");
    }

    static Stream<Arguments> values() {
        return Stream.of(
                arguments(
                        "1 2 {'weight': 2.5}/2 3 {}/3 1 {'a': 7, 'weight': np.float64(-4.0)}", "1 2 2.5/2 3 1/3 1 -4"),
                arguments("1,2,{'weight': 2, 'a': 7}/2,3,{'a': 7, 'weight': 3}", "1 2 2/2 3 3"),
                arguments("source,target,timestamp/1,2,1700000000/2,3,1700000001", "1 2/2 3"),
                arguments("% sym unweighted/% 2 3 3/1 2/3 2", "symmetric/2 1/3 2"),
                arguments("3 3 3 -1/1 1 0.5/2 1 1.5/3 2 2.5", "symmetric/1 1 0.5/2 1 1.5/3 2 2.5"),
                arguments("3 3 2 1/1 2 0.5 1.5/3 3 2.5 0", "hermitian/2 1 0.5 -1.5/3 3 2.5 0"),
                arguments("i,j,re,im/1,2,0.5,1.5/2,3,2,-1", "1 2 0.5 1.5/2 3 2 -1"),
                arguments("1 2 0.5/2 1 1.5/3 3 0", "1 2 0.5/2 1 1.5"),
                arguments("0 1 0.5/1 2 1.5/3 3 2", "1 2 0.5/2 3 1.5"),
                arguments("1 1 4/1 2 1/2 1 1/2 2 3", "1 1 4/1 2 1/2 1 1/2 2 3"),
                arguments("0 2 0 2/0 0 0.5/2 1 1.5", "1 1 0.5/3 2 1.5"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void writesTheValuesThatTheFileMeans(String text, String entries) throws IOException {
        assertThat(written(text, DEFAULTS, new ArrayList<>())).isEqualTo(entries);
    }

    @Test
    void twoFurtherColumnsOfAMatrixNeedAnOption() throws IOException {
        String text = "1 1 2.5 0.5/1 2 1.5 -1.5/2 2 3.5 0.5";
        List<String> warnings = new ArrayList<>();

        assertThat(read(text, DEFAULTS).edges()).hasSize(3);
        assertThatThrownBy(() -> written(text, DEFAULTS, warnings))
                .hasMessageContainingAll("--scalar complex128", "column 3 or 4", "--fields 1,2,COLUMN");
        assertThat(written(text, DEFAULTS.withScalar("complex128"), warnings)).isEqualTo(text);
        assertThat(warnings).isEmpty();
        assertThat(written(text, DEFAULTS.withFields(List.of("1", "2", "3")), warnings))
                .isEqualTo("1 1 2.5/1 2 1.5/2 2 3.5");
        assertThat(warnings).singleElement().asString().contains("no end and no weight");
    }

    @Test
    void refusesWeightsThatBeginBeyondTheSample() {
        assertThatThrownBy(() -> written("1 2/".repeat(100) + "2 3 0.5", DEFAULTS, new ArrayList<>()))
                .hasMessageContainingAll("line 101", "missing in the first rows");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "6 3/1 2/2 4/4 6",
                "6/3/1 2/2 4/4 6",
                "6/1 2/2 4/4 6",
                "6 6/1 2 0.5/2 4 0.5/4 6 0.5",
                "Instance: small/6 6 3/1 2/2 4/4 6",
                "6,6,3/1,2,0.5/2,4,0.5/4,6,0.5",
                "6.000e+00 6.000e+00 3.000e+00/1.000e+00 2.000e+00 5.000e-01/2.000e+00 4.000e+00"
                        + " 5.000e-01/4.000e+00 6.000e+00 5.000e-01",
                "6 6 3 0/1 2 0.5/2 4 0.5/4 6 0.5",
                "6 6 0/1 2 0.5/2 4 0.5/4 6 0.5",
                "% size 6 6/1 2 0.5/2 4 0.5/4 6 0.5",
                "# shape: (6, 6)/1 2/2 4/4 6",
                "# Nodes: 6 Edges: 3/1 2/2 4/4 6",
                "# 6 6 3/1 2/2 4/4 6",
                "% asym unweighted/% 3 6 6/1 2/2 4/4 6",
                "6 vertices, 3 edges/1 2/2 4/4 6",
                "n = 6/1 2/2 4/4 6"
            })
    void aStatedSizeKeepsTheEmptyRows(String text) throws IOException {
        TextFiles.Reading graph = read(text, DEFAULTS);

        assertThat(graph.ids()).containsExactly("1", "2", "3", "4", "5", "6");
        assertThat(graph.edges()).containsExactly("1>2", "2>4", "4>6");
    }

    @ParameterizedTest
    @CsvSource({
        "5 5 2/0 1/1 3, 0, 4",
        "5 2/0 1/1 3, 0, 4",
        "1 2 0.5/2 3 0.5/5 5 0.0, 1, 5",
        "1 2 0.5/2 3 0.5/5 5 2, 1, 5",
        "0 1 0.5/1 3 0.5/5 5, 0, 4",
        "0 1/1 3/5 5 2, 0, 4",
        "1 1 0/1 5 7/5 1 7/5 5 0, 1, 2"
    })
    void rowsCountAsTheIdsShow(String text, String first, int lastOrRows) throws IOException {
        List<String> ids = read(text, DEFAULTS).ids();

        assertThat(ids).startsWith(first).hasSize(lastOrRows + 1 - Integer.parseInt(first));
    }

    @Test
    void aLastLineIsFoundInALongCompressedFile() throws IOException {
        byte[] packed = Entries.gzip("1 2 0.5\n".repeat(5000) + "9 9 0\n% end\n");

        assertThat(TextFiles.read(DEFAULTS, files.write("a", packed)).ids()).hasSize(9);
    }

    @Test
    void aFewGapsPointToRows() throws IOException {
        String text = "1 2/2 4/4 5";

        assertThat(read(text, DEFAULTS).warnings()).singleElement().asString().contains("--rows 5 keeps them");
        assertThat(read(text, DEFAULTS.withRows(5)))
                .isEqualTo(new TextFiles.Reading(
                        "edge-list", List.of("0", "1", "2", "3", "4"), List.of("0>1", "1>3", "3>4"), List.of()));
        assertThat(read(text, DEFAULTS.withRows(7).withInputBase(0)).edges()).containsExactly("1>2", "2>4", "4>5");
    }

    @Test
    void fieldsAreChosenByNameOrNumber() throws IOException {
        String text = "Trips/when;To city;cost;From city/May;Rome;2,5;Bern/June;Oslo;4;Rome";

        for (List<String> fields : List.of(List.of("from city", "To city", "cost"), List.of("4", "2", "3"))) {
            assertThat(read(text, DEFAULTS.withFields(fields)).edges()).containsExactly("Bern>Rome", "Rome>Oslo");
            assertThat(written(text, DEFAULTS.withFields(fields), new ArrayList<>()))
                    .isEqualTo("1 2 2.5/2 3 4");
        }
    }

    static Stream<Arguments> misfits() {
        return Stream.of(
                arguments("1 2/2 4", DEFAULTS.withRows(7), "give --input-base"),
                arguments("1 2/2 4", DEFAULTS.withRows(3), "ids from 1 to 4, which are not among 3 rows"),
                arguments("0 2/2 4", DEFAULTS.withRows(7).withInputBase(1), "ids from 0 to 4"),
                arguments("a b/b c", DEFAULTS.withRows(3), "ids that are no numbers"),
                arguments("4 4 2/1 2/2 4", DEFAULTS.withRows(5), "has 4 rows, but --rows gives 5"),
                arguments("4 2/1 2/2 4", DEFAULTS.withRows(5), "has 4 rows, but --rows gives 5"),
                arguments("a,b/1,2", DEFAULTS.withFields(List.of("a", "c")), "the file starts with 'a,b'"),
                arguments("1,2/2,3", DEFAULTS.withFields(List.of("1", "3")), "among the 2 that the file has"),
                arguments("1 2/2 3", DEFAULTS.withVariable("A"), "no variables"),
                arguments(
                        "%%MatrixMarket matrix coordinate pattern general/2 2 0",
                        DEFAULTS.withFields(List.of("1", "2")), "no columns"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("misfits")
    void refusesAnOptionThatTheFileContradicts(String text, ReadOptions options, String cause) {
        assertThatThrownBy(() -> read(text, options))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    /** A layout's text around its entries, where N is the size and K the count; and the form of entry number E. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "N K/*                     @ I J V                @ 1",
                "N N K/*                   @ I J V                @ 0",
                "Title/N N K/*             @ I\tJ\tV              @ 1",
                "N,N,K/*                   @ I,J,V                @ 0",
                "N N K 0/*                 @ I J V                @ 1",
                "*N N 0.0                  @ I J V                @ 1",
                "*N;N;K                    @ I;J;V                @ 0",
                "% asym weighted/% K N N/* @ I J V 1700000000     @ 1",
                "# Nodes: N/*              @ I J {'weight': V}    @ 0",
                "# n = N/\"i\" \"j\" \"x\"/*   @ \"E\" I J V      @ 1",
                "# n = N/id,u,v,weight/*   @ E,I,J,V              @ 0"
            })
    void aRandomMatrixComesBackFromEachLayout(String frame, String entry, int base) throws IOException {
        Random random = new Random(frame.hashCode());
        for (int round = 0; round < 20; round++) {
            int rows = 5 + random.nextInt(60);
            SortedSet<Integer> places = new TreeSet<>(List.of(1, rows * rows - rows));
            random.ints(rows, 0, rows * rows).forEach(places::add);
            StringBuilder text = new StringBuilder();
            List<String> expected = new ArrayList<>();
            for (int place : places) {
                String value = String.valueOf(random.nextInt(-99, 99) + 0.5);
                expected.add((place / rows + 1) + " " + (place % rows + 1) + " " + value);
                text.append(entry.replace("E", "" + expected.size())
                                .replace("I", "" + (place / rows + base))
                                .replace("J", "" + (place % rows + base))
                                .replace("V", value))
                        .append('/');
            }
            String file = frame.replaceAll("\\bN\\b", "" + rows)
                    .replace("K", "" + places.size())
                    .replace("*", text);

            assertThat(read(file, DEFAULTS).ids()).as(file).hasSize(rows);
            assertThat(written(file, DEFAULTS, new ArrayList<>())).as(file).isEqualTo(String.join("/", expected));
        }
    }

    private TextFiles.Reading read(String text, ReadOptions options) throws IOException {
        return TextFiles.read(options, files.write("a", text.replace('/', '\n')));
    }

    /** The entries of the matrix as written in its own order, after its symmetry if it has one. */
    private String written(String text, ReadOptions options, List<String> warnings) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MatrixFile matrix = MatrixFile.open(List.of(files.write("a", text.replace('/', '\n'))), options)) {
            warnings.addAll(ReorderedMatrix.write(matrix, Permutation.identity(matrix.rows()), out, "b.mtx"));
        }
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        String symmetry = lines.get(0).substring(lines.get(0).lastIndexOf(' ') + 1);
        Stream<String> entries =
                lines.stream().filter(line -> !line.startsWith("%")).skip(1);
        return Stream.concat(Stream.of(symmetry).filter(word -> !word.equals("general")), entries)
                .collect(Collectors.joining("/"));
    }
}
