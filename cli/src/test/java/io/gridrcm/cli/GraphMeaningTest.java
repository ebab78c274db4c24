package io.gridrcm.cli;

import static io.gridrcm.cli.Run.gridrcm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the jobs make of a file's directions, weights, duplicates and loops. */
class GraphMeaningTest {
    private static final List<String> ENGINES = List.of("--engine=local", "--grid=2x2");

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeGraphs() throws IOException {
        matrix("arrow.mtx", "real general/3 3 2/1 2 1/2 3 1");
        matrix("cycle.mtx", "pattern general/3 3 3/1 2/2 3/3 1");
        matrix("mirrored.mtx", "real general/3 3 4/1 2 2/2 1 2/2 3 5/3 2 5");
        matrix("uphill.mtx", "real general/3 3 4/1 2 2/2 1 1/2 3 5/3 2 3");
        matrix("skew.mtx", "real skew-symmetric/3 3 2/2 1 2/3 2 -5");
        matrix("twice.mtx", "real general/2 2 2/1 2 3/1 2 4");
        matrix("cancel.mtx", "real general/2 2 2/1 2 3/1 2 -4");
        matrix("halves.mtx", "real general/2 2 3/1 2 3/1 2 4/2 1 7");
        matrix("ones.mtx", "pattern general/2 2 2/1 2/1 2");
        matrix("loop.mtx", "pattern symmetric/2 2 2/1 1/2 1");
        matrix("fork.mtx", "real general/3 3 2/1 2 1/1 3 3");
        matrix("zero.mtx", "real general/2 2 1/1 2 0");
        matrix("infinite.mtx", "real general/3 3 2/1 2 inf/2 3 1e308");
        matrix("far.mtx", "real general/3 3 2/1 2 1e308/2 3 1e308");
        matrix("heavy.mtx", "real general/3 3 2/1 2 1e308/1 3 1e308");
        matrix("long.mtx", "integer general/3 3 2/1 2 9007199254740992/2 3 1");
        matrix("ring.mtx", "real symmetric/4 4 4/2 1 -1/3 2 -50/4 3 -1/4 1 -50");
        write("bare.csv", "from,to/a,b/b,c");
        write("parallel.csv", "from,to,weight/a,b,3/a,b,4/b,a,2");
        write("signed.csv", "from,to,weight/a,b,3/a,b,-4");
        write("fork.csv", "from,to,weight/a,b,1/a,c,1/a,c,2");
        write("star.csv", "from,to,weight/a,b,1/a,c,1/c,a,2");
        write("lengths.csv", "from,to,length/a,b,1/a,c,3");
        write("loop.csv", "from,to,weight/a,a,2/a,b,1");
        write("arcs.gr", "p sp 2 3/a 1 2 4/a 1 2 3/a 2 1 3");
        write("both-ends.col", "p edge 2 2/e 1 2 3/e 2 1 3");
        write("restated.col", "p edge 3 3/e 1 2 3/e 2 1 2/e 2 3 1");
        write("star.graph", "3 2 1/2 1 3 3/1 1/1 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bfs arrow.mtx --source 1                                    | -1 0 1
            bfs arrow.mtx --source 1 --undirected                       | 1 0 1
            bfs arrow.mtx --source 1 --directed=false                   | 1 0 1
            bfs bare.csv --source b                                     | 1 0 1
            bfs bare.csv --source b --directed                          | -1 0 1
            betweenness cycle.mtx                                       | 1 1 1
            betweenness mirrored.mtx                                    | 0 1 0
            triangles cycle.mtx                                         | 1 1 1
            sssp uphill.mtx --source 0                                  | 0 2 7
            sssp uphill.mtx --source 0 --undirected                     | 0 1 4
            sssp twice.mtx --source 0                                   | 0 7
            sssp cancel.mtx --source 0 --weights abs                    | 0 1
            sssp ones.mtx --source 0                                    | 0 2
            sssp ones.mtx --source 0 --weights unit                     | 0 1
            sssp parallel.csv --source a                                | 0 2
            sssp parallel.csv --source a --directed                     | 0 3
            sssp signed.csv --source a --weights abs                    | 0 3
            sssp arcs.gr --source 0                                     | 0 3
            sssp restated.col --source 0                                | 0 2 3
            sssp infinite.mtx --source 0                                | 0 inf inf
            pagerank loop.mtx --damping 1 --iterations 1                | 0.75 0.25
            pagerank loop.csv --damping 0.75 --iterations 1             | 0.75 0.25
            pagerank fork.mtx --damping 0.75 --iterations 1             | 0.25 0.375 0.375
            pagerank fork.mtx --damping 0.75 --iterations 1 --weights value | 0.25 0.3125 0.4375
            pagerank fork.csv --damping 0.75 --iterations 1 --directed  | 0.25 0.3125 0.4375
            pagerank fork.csv --damping 0.75 --iterations 1 --directed --weights unit | 0.25 0.375 0.375
            pagerank lengths.csv --damping 0.75 --iterations 1 --directed | 0.25 0.375 0.375
            pagerank star.csv --damping 1 --iterations 1                | 0.666666666667 0.083333333333 0.25
            pagerank star.graph --damping 1 --iterations 1              | 0.666666666667 0.083333333333 0.25
            pagerank zero.mtx --weights value                           | 0.5 0.5
            """)
    void givesTheValuesOfTheGraphThatWasMeant(String command, String values) {
        for (String engine : ENGINES) {
            assertThat(valuesOf("analyze " + command + " " + engine))
                    .containsExactly(numbers(Stream.of(values.split(" "))), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze components arrow.mtx                     | 2 edges, directed   |
            analyze components cycle.mtx                     | 3 edges, directed   |
            analyze components mirrored.mtx                  | 2 edges, undirected |
            analyze components mirrored.mtx --directed       | 4 edges, directed   |
            analyze components uphill.mtx                    | 2 edges, undirected |
            analyze components arcs.gr                       | 2 edges, directed   |
            analyze components both-ends.col                 | 1 edge, undirected  |
            analyze components parallel.csv                  | 1 edge, undirected  |
            analyze clustering cycle.mtx                     | 3 edges, undirected |
            analyze sssp --source 0 uphill.mtx               | 4 edges, directed   |
            analyze sssp --source 0 halves.mtx               | 1 edge, undirected  |
            analyze sssp --source 0 skew.mtx --weights abs   | 2 edges, undirected |
            analyze sssp --source a lengths.csv              | 2 edges, undirected | length
            analyze sssp --source a signed.csv --weights abs | 1 edge, undirected  | weight
            analyze pagerank loop.csv                        | 1 edge, undirected  | weight
            analyze pagerank lengths.csv                     | 2 edges, undirected |
            partition --parts 2 star.csv                     | 2 edges, undirected | weight
            """)
    void theSummarySaysHowTheGraphWasTaken(String command, String graph, String column) throws IOException {
        String text = run(command).out();
        JsonNode summary = run(command + " --json").json().get("summary");

        assertThat(text).contains(graph);
        assertThat(summary.path("directed").asText()).isEqualTo(graph.endsWith(" directed") ? "true" : "false");
        assertThat(summary.path("weightColumn").textValue()).isEqualTo(column);
        assertThat(text.contains("column " + column)).isEqualTo(column != null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze bfs arrow.mtx --source 0 --directed --undirected | not both
            analyze bfs arrow.mtx --source 0 --weights value         | --weights
            analyze components arrow.mtx --weights unit              | --weights
            analyze triangles arrow.mtx --weights abs                | --weights
            analyze betweenness arrow.mtx --weights value            | --weights
            analyze betweenness arrow.mtx --seed 3                   | --seed needs --samples
            order arrow.mtx --weights value                          | --weights needs --parts
            analyze pagerank signed.csv                              | --weights abs
            analyze pagerank heavy.mtx --weights value               | out of a double's range
            analyze sssp far.mtx --source 0                          | overflows
            analyze sssp long.mtx --source 0                         | 2^53
            partition ring.mtx --parts 2 --weights value             | --weights abs
            partition infinite.mtx --parts 2 --weights value         | --weights unit
            """)
    void refusesWhatItCannotHonour(String command, String cause) {
        for (String engine : ENGINES) {
            run(command + " " + engine).assertRefused(cause);
        }
    }

    @Test
    void samplesEstimateTheExactBetweenness() throws IOException {
        matrix(
                "wheel.mtx",
                "pattern symmetric/21 21 21"
                        + IntStream.rangeClosed(1, 21)
                                .mapToObj(v -> "/" + Math.max(v, v % 21 + 1) + " " + Math.min(v, v % 21 + 1))
                                .collect(Collectors.joining()));

        // On a ring, every source adds as much to the total.
        assertThat(total("analyze betweenness wheel.mtx --samples 4 --seed 1"))
                .isCloseTo(total("analyze betweenness wheel.mtx"), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b,100/b,c,1/c,d,100/d,a,1           | 2
            a,b,1/b,c,3/c,d,1/d,a,3/b,a,4/c,d,4   | 6
            a,b,0.25/b,c,0.125/c,d,0.25/d,a,0.125 | 0.25
            a,b,1/b,c,0/c,d,1/d,a,0               | 0
            a,b,9e12/b,c,4e12/c,d,9e12/d,a,4e12   | 8000000000000
            """)
    void aPartitionCountsATablesWeights(String rows, String cut) throws IOException {
        write("weighted.csv", "from,to,weight/" + rows);

        for (String engine : ENGINES) {
            String command = "partition weighted.csv --parts 2 " + engine;
            assertThat(valuesOf(command)).isIn(new double[] {0, 0, 1, 1}, new double[] {1, 1, 0, 0});
            assertThat(run(command + " --json").json().get("cut")).hasToString(cut);
        }
        assertThat(run("order weighted.csv --parts 2 --json").json().at("/partition/cut"))
                .hasToString(cut);
    }

    @ParameterizedTest
    @ValueSource(strings = {"value", "abs", "unit"})
    void everyEngineAndAnOrderFindOnePartitionUnderFractions(String weights) throws IOException {
        Random random = new Random(20);
        matrix(
                "random.mtx",
                "real general/200 200 700"
                        + Stream.generate(() -> "/" + (1 + random.nextInt(200)) + " " + (1 + random.nextInt(200)) + " "
                                        + Math.exp(3 * random.nextGaussian()))
                                .limit(700)
                                .collect(Collectors.joining()));
        String options = " random.mtx --parts 5 --weights " + weights;

        double[] partOf = valuesOf("partition" + options);

        assertThat(valuesOf("partition --grid 2x3" + options)).isEqualTo(partOf);
        assertThat(IntStream.of(run("order -o -" + options).permutation())
                        .mapToDouble(vertex -> partOf[vertex])
                        .toArray())
                .isSorted();
    }

    @Test
    void aPartitionCountsAMatrixsValuesWhenAsked() throws IOException {
        assertThat(valuesOf("partition ring.mtx --parts 2 --weights abs"))
                .isIn(new double[] {0, 1, 1, 0}, new double[] {1, 0, 0, 1});
        assertThat(run("partition both-ends.col --parts 2 --weights value --json")
                        .json()
                        .get("cut"))
                .hasToString("3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plus.times | 1 1 1/1 1 94906267
            plus.times | 1 1 2/1 1 94906200/1 1 67
            plus.times | 2 2 4/1 1 70000001/1 2 70000000/2 1 70000000/2 2 1
            plus.times | 2 2 3/1 1 94906267/1 2 -94906267/2 1 94906265
            min.plus   | 2 2 2/1 2 9007199254740992/2 1 1
            """)
    void aProductOfIntegersThatWouldRoundIsRefused(String semiring, String entries) throws IOException {
        matrix("factor.mtx", "integer general/" + entries);

        for (String engine : ENGINES) {
            run("multiply factor.mtx factor.mtx --semiring " + semiring + " " + engine)
                    .assertRefused("2^53");
        }
    }

    @Test
    void largeIntegersThatNeverMeetAreMultipliedExactly() throws IOException {
        matrix("apart.mtx", "integer general/3 3 2/1 2 3002399751580330/2 3 3");

        assertThat(valueOfLastEntry("multiply apart.mtx apart.mtx")).isEqualTo(9007199254740990.0);
    }

    @Test
    void underAMinimumAMatrixsDuplicatesAddUpAndATablesDoNot() throws IOException {
        matrix("loops.mtx", "real general/1 1 2/1 1 3/1 1 4");
        write("loops.csv", "from,to,weight/a,a,3/a,a,4");

        assertThat(valueOfLastEntry("multiply loops.mtx loops.mtx --semiring min.plus"))
                .isEqualTo(14);
        assertThat(valueOfLastEntry("multiply loops.csv loops.csv --semiring min.plus"))
                .isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "integer symmetric/2 2 1/2 1 2147483648",
                "integer symmetric/2 2 2/2 1 2147483647/2 1 1",
                "real symmetric/2 2 1/2 1 1e30"
            })
    void aWeightTooLargeForMetisIsNotWritten(String lines) throws IOException {
        matrix("large.mtx", lines);
        write("list.txt", "1/0");

        run("order large.mtx --matrix-out large.graph").assertRefused("2147483647", "--pattern");
        Run permuted = run("permute large.mtx --permutation list.txt -o large.graph");

        permuted.assertRefused("2147483647");
        assertThat(permuted.err()).doesNotContain("--pattern");
        assertThat(folder.resolve("large.graph")).doesNotExist();
    }

    private static double valueOfLastEntry(String command) {
        String[] words = run(command + " -o -").out().strip().split(" ", -1);
        return Double.parseDouble(words[words.length - 1]);
    }

    private static double total(String command) {
        return DoubleStream.of(valuesOf(command)).sum();
    }

    private static double[] valuesOf(String command) {
        Run run = run(command + " -o -");
        assertThat(run.status()).as(run.err()).isZero();
        return numbers(run.out().lines().map(line -> line.replaceFirst(".*\\s", "")));
    }

    private static double[] numbers(Stream<String> words) {
        return words.mapToDouble(word -> Double.parseDouble(word.replace("inf", "Infinity")))
                .toArray();
    }

    /** Takes a word with a file's suffix for a path in the folder. */
    private static Run run(String command) {
        return gridrcm(Stream.of(command.split(" +"))
                .map(word -> word.matches("[a-z][a-z-]*\\.(mtx|csv|gr|col|graph|txt)") ? folder.resolve(word) : word)
                .toList());
    }

    private static void matrix(String name, String lines) throws IOException {
        write(name, "%%MatrixMarket matrix coordinate " + lines);
    }

    private static void write(String name, String lines) throws IOException {
        Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
    }
}
