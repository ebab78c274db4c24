package io.gridrcm.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.testing.ReferenceRcm;
import io.gridrcm.testing.TestGraph;
import io.gridrcm.testing.WorkedCase;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RcmTest {
    @ParameterizedTest
    @MethodSource("io.gridrcm.testing.WorkedCase#all")
    void ordersTheWorkedCase(WorkedCase worked) {
        Graph graph = worked.graph().toGraph();

        Permutation permutation =
                Rcm.order(graph, Options.defaults().withStart(worked.start())).permutation();

        assertThat(permutation.oldOfNew()).isEqualTo(worked.oldOfNew());
        assertThat(Envelope.of(graph, permutation)).isEqualTo(worked.after());
    }

    @ParameterizedTest
    @MethodSource("io.gridrcm.testing.WorkedCase#all")
    void theReferenceOrdersTheWorkedCase(WorkedCase worked) {
        ReferenceRcm.Result result = ReferenceRcm.order(worked.graph(), worked.start(), Method.RCM);

        assertThat(result.oldOfNew()).isEqualTo(worked.oldOfNew());
        assertThat(result.after()).isEqualTo(worked.after());
    }

    @Test
    void reportsWhatTheReferenceReports() {
        for (int seed = 0; seed < 100; seed++) {
            TestGraph input = TestGraph.random(seed);
            Graph graph = input.toGraph();

            Ordering ordering = Rcm.order(graph);

            assertThat(new ReferenceRcm.Result(
                            ordering.permutation().oldOfNew(),
                            ordering.components(),
                            ordering.pseudoDiameter(),
                            Envelope.of(graph),
                            Envelope.of(graph, ordering.permutation()),
                            graph.edges()))
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .isEqualTo(ReferenceRcm.order(input, Start.AUTO, Method.RCM));
        }
    }

    @Test
    void ordersAHubOfHalfAMillionLeavesByDegreeThenNumber() {
        int leaves = 500_000;
        int[] from = new int[leaves + leaves / 4];
        int[] to = IntStream.rangeClosed(1, from.length).toArray();
        for (int k = leaves; k < from.length; k++) {
            from[k] = k - leaves + 1;
        }
        Options options = Options.defaults().withStart(Start.at(0)).withMethod(Method.CM);

        int[] order = Rcm.order(Graph.fromCoo(from.length + 1, from, to), options)
                .permutation()
                .oldOfNew();

        assertThat(order[1]).isEqualTo(leaves / 4 + 1);
        assertThat(order[leaves]).isEqualTo(leaves / 4);
    }

    @Test
    void reportsProgressAtACoarseRateUpToTheLastVertex() {
        List<Long> reports = new ArrayList<>();
        Options options = Options.defaults().withProgress((sweep, vertices) -> reports.add(vertices));

        Rcm.order(path(200_000), options);

        assertThat(reports).hasSizeBetween(3, 20).endsWith(200_000L);
    }

    @Test
    void endsWithWhatTheProgressListenerThrows() {
        Options options = Options.defaults().withProgress((sweep, vertices) -> {
            throw new CancellationException("enough");
        });

        assertThatThrownBy(() -> Rcm.order(path(200_000), options)).hasMessage("enough");
    }

    @Test
    void refusesArgumentsThatDoNotFitTheGraph() {
        assertThatThrownBy(() -> Rcm.order(path(3), Options.defaults().withStart(Start.at(3))))
                .hasMessageContaining("start vertex 3 is outside a matrix of 3 rows");
        assertThatThrownBy(() -> Options.defaults().withThreads(0)).hasMessageContaining("threads is 0");
        assertThatThrownBy(() -> Envelope.of(path(3), Permutation.identity(2)))
                .hasMessage("the permutation has 2 entries, but the matrix has 3 rows");
    }

    private static Graph path(int vertices) {
        return Graph.fromCoo(
                vertices,
                IntStream.range(0, vertices - 1).toArray(),
                IntStream.range(1, vertices).toArray());
    }
}
