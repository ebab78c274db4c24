package io.gridrcm.cli;

import static io.gridrcm.cli.Matrices.PATH;
import static io.gridrcm.cli.Matrices.textOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodOptionsTest {
    private static final String NARROW =
            textOf(TestGraph.parse(6, "0-2 1-2 2-3 2-4 3-5").mirrored());

    @ParameterizedTest
    @ValueSource(strings = {"local", "unordered", "grid"})
    void everyEngineImprovesAsTheLibraryDoes(String engine) {
        Random random = new Random(1);
        TestGraph graph = new TestGraph(
                90, random.ints(150, 0, 90).toArray(), random.ints(150, 0, 90).toArray());
        List<String> command = List.of("order", "-", "-o", "-", "--engine", engine);
        int[] plain = order(graph, Options.defaults());

        assertThat(Run.withInput(textOf(graph), command, "--refine", "--effort", 2)
                        .permutation())
                .isEqualTo(order(graph, Options.defaults().withRefinement(2)))
                .isNotEqualTo(plain);
        assertThat(Run.withInput(textOf(graph), command, "--method", "sloan").permutation())
                .isEqualTo(order(graph, Options.defaults().withMethod(Method.SLOAN)))
                .isNotEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--engine=local", "--engine=unordered", "--grid=1x1", "--grid=2x3"})
    void keepsABetterInputOrderAndSaysSo(String engine) {
        Run run = Run.withInput(NARROW, "order", "-", "-o", "-", "--keep-better", engine);

        assertThat(run.permutation()).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(run.err()).contains("bandwidth  2 -> 2", "bandwidth 2 before, 3 after", "so it was kept");
    }

    @Test
    void keepsTheNewOrderWhenThatIsBetter() throws IOException {
        JsonNode report =
                Run.withInput(PATH, "order", "-", "--json", "--keep-better").json();

        assertThat(report.at("/after/bandwidth").asInt()).isEqualTo(1);
        assertThat(report.get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--refine --grid 2x2, '--refine needs the whole graph on one node, so it cannot take --grid 2x2'",
        "--method sloan --grid 1x2, --method sloan needs the whole graph",
        "--method sloan --refine, does not go with sloan",
        "--effort 3, --effort needs --refine",
        "--refine --effort 0, give a whole number from 1 to 100000"
    })
    void refusesOptionsThatDoNotGoTogether(String options, String cause) {
        Run.withInput(PATH, "order", "-", List.of(options.split(" "))).assertRefused(cause);
    }

    private static int[] order(TestGraph graph, Options options) {
        return Rcm.order(graph.toGraph(), options).permutation().oldOfNew();
    }
}
