package io.gridrcm.ordering.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.GraphBuilder;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.Start;
import io.gridrcm.testing.ReferenceRcm;
import io.gridrcm.testing.TestGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComponentLoopTest {
    @Test
    void matchesTheReferenceOnAnyThreadsAndThresholds() {
        for (int seed = 0; seed < 400; seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            TestGraph input = TestGraph.random(seed);
            GraphBuilder builder = new GraphBuilder(input.rows(), 1 << random.nextInt(12));
            input.streamTo(builder, 1);
            Graph graph = builder.build(1 + random.nextInt(3));
            List<Start> starts = new ArrayList<>(List.of(Start.Rule.values()));
            starts.add(Start.at(random.nextInt(input.rows())));
            for (Start start : starts) {
                Options options = Options.defaults()
                        .withStart(start)
                        .withMethod(random.nextBoolean() ? Method.RCM : Method.CM)
                        .withThreads(1 + random.nextInt(4));
                ReferenceRcm.Result expected = ReferenceRcm.order(input, start, options.method());
                for (Kernel kernel : Kernel.values()) {
                    assertMatches(expected, graph, options.withKernel(kernel), lowered(random), seed);
                }
            }
        }
    }

    /** Sweeps over small graphs end before a scanner wakes; these last long enough for scanners to take spans. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void matchesTheReferenceWhileScannersShareTheLevels(int threads) {
        SplittableRandom random = new SplittableRandom(threads);
        int half = 6_000;
        int[] from = random.ints(threads * 2L * half, 0, 2 * half).toArray();
        int[] to = Arrays.stream(from)
                .map(v -> v / half * half + random.nextInt(half))
                .toArray();
        TestGraph input = new TestGraph(2 * half, from, to);
        Graph graph = input.toGraph();
        ReferenceRcm.Result expected = ReferenceRcm.order(input, Start.AUTO, Method.RCM);

        for (int span = 16; span <= 4096; span *= 2) {
            Tuning tuning = new Tuning(4, 8, 16, span, 1, 0, 0, 1000);
            assertMatches(expected, graph, Options.defaults().withThreads(threads), tuning, threads);
        }
    }

    /** Two components of few levels, among isolated vertices, whose sweeps outlast the waking of a thread. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 8, 13})
    void matchesTheReferenceWhileASecondThreadLooksAhead(int edgesPerVertex) {
        SplittableRandom random = new SplittableRandom(edgesPerVertex);
        int half = 5_000;
        int[] from = random.ints(edgesPerVertex * 2L * half, 0, 2 * half).toArray();
        int[] to = Arrays.stream(from)
                .map(v -> v / half * half + random.nextInt(1 + random.nextInt(half)))
                .toArray();
        TestGraph input = new TestGraph(2 * half + 100, from, to);
        Graph graph = input.toGraph();
        ReferenceRcm.Result expected = ReferenceRcm.order(input, Start.AUTO, Method.RCM);

        for (int run = 0; run < 10; run++) {
            assertMatches(expected, graph, Options.defaults().withThreads(2), Tuning.DEFAULT, edgesPerVertex);
        }
    }

    static IntStream oneToSixteen() {
        return IntStream.rangeClosed(1, 16);
    }

    /** Tiny chunks on long paths with shortcuts make threads overtake each other, and lower levels again. */
    @ParameterizedTest
    @MethodSource("oneToSixteen")
    void theUnorderedEngineSurvivesContention(int threads) {
        SplittableRandom random = new SplittableRandom(threads);
        int rows = 20_000;
        int[] from = random.ints(3L * rows, 0, rows).toArray();
        int[] to =
                Arrays.stream(from).map(v -> (v + random.nextInt(2000)) % rows).toArray();
        Graph graph = Graph.fromCoo(rows, from, to);
        int[] expected = Rcm.order(graph).permutation().oldOfNew();
        Options options = Options.defaults().withKernel(Kernel.UNORDERED).withThreads(threads);

        for (int batch = 1; batch <= 64; batch *= 8) {
            Tuning tuning = new Tuning(4, 8, batch, 1, 1, 0, 0, 1000);
            assertThat(new ComponentLoop(Graphs.adjacencyOf(graph), options, tuning).order())
                    .isEqualTo(expected);
        }
    }

    private static Tuning lowered(SplittableRandom random) {
        return new Tuning(
                random.nextInt(6),
                random.nextInt(12),
                1 + random.nextInt(8),
                1 + random.nextInt(30),
                1 + random.nextInt(60),
                random.nextBoolean() ? Integer.MAX_VALUE : 0,
                random.nextInt(4),
                1 + random.nextInt(50));
    }

    private static void assertMatches(
            ReferenceRcm.Result expected, Graph graph, Options options, Tuning tuning, int seed) {
        ComponentLoop engine = new ComponentLoop(Graphs.adjacencyOf(graph), options, tuning);
        String run = "seed " + seed + ", " + options.kernel() + ", " + options.start() + ", " + options.threads()
                + " threads, " + tuning;

        assertThat(engine.order()).as(run).isEqualTo(expected.oldOfNew());
        assertThat(engine.components()).as(run).isEqualTo(expected.components());
        assertThat(engine.pseudoDiameter()).as(run).isEqualTo(expected.pseudoDiameter());
    }
}
