package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gridrcm.system.Corpus;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every engine to the validation graphs of LDBC Graphalytics, in the {@link Corpus}. */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
@ExtendWith(SharedCluster.class)
class GraphalyticsTest {
    private static final double PERCENT = 0.01;

    static List<Named<Corpus.Row>> rows() throws IOException {
        return Corpus.table("graphalytics/expected.tsv");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void givesTheKnownValues(Corpus.Row row, ProcessCluster cluster) {
        double[] expected = Stream.of(row.text("values").split(" "))
                .mapToDouble(GraphalyticsTest::number)
                .toArray();
        String file = Corpus.folder()
                .resolve("graphalytics")
                .resolve(row.text("file"))
                .toString();

        for (String engine : List.of(
                "", " --grid 2x2", " --grid 1x3 --server " + cluster.api().url())) {
            String[] words = Stream.concat(
                            Stream.of(("analyze " + row.text("arguments") + engine + " -o -").split(" ")),
                            Stream.of(file))
                    .toArray(String[]::new);
            double[] found = Command.run(words)
                    .output()
                    .lines()
                    .mapToDouble(line -> number(line.substring(line.indexOf(' ') + 1)))
                    .toArray();

            assertThat(found).hasSameSizeAs(expected);
            for (int vertex = 0; vertex < found.length; vertex++) {
                if (Double.isFinite(expected[vertex])) {
                    assertThat(found[vertex])
                            .as("vertex %d with%s", vertex, engine)
                            .isCloseTo(expected[vertex], withinPercentage(PERCENT));
                } else {
                    assertThat(found[vertex])
                            .as("vertex %d with%s", vertex, engine)
                            .isEqualTo(expected[vertex]);
                }
            }
        }
    }

    private static double number(String text) {
        return text.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
    }
}
