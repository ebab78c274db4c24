package io.gridrcm.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.testing.ReferenceRcm;
import io.gridrcm.testing.TestGraph;
import io.gridrcm.testing.WorkedCase;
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
}
