package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cut.Partition;
import io.gridrcm.graph.Graph;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.system.Corpus.Row;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds partitions of the real matrices of the {@link Corpus} to both limits, and to the cuts of METIS. */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
class CorpusCutTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 16, 64})
    void partsAreEvenAndCutLessThanThoseOfMetis(int parts) throws IOException {
        DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
        for (Named<Row> named : Corpus.table("fill.tsv")) {
            Graph graph = named.getPayload().graph();
            double mean = (double) graph.vertices() / parts;
            try (Workspace space = Workspace.onThreads(2)) {
                Partition found = Partition.of(space.matrix(graph), parts, 0.03);

                assertThat(IntStream.of(found.sizes()))
                        .as(named.getName())
                        .allMatch(size -> Math.abs(size - mean) < 1 || Math.abs(size - mean) <= 0.03 * mean);
                double metis = Double.parseDouble(named.getPayload().text("metis_cut_" + parts));
                logarithms.accept(Math.log(Math.max(1, found.cut()) / Math.max(1, metis)));
            }
        }
        assertThat(Math.exp(logarithms.getAverage())).isLessThanOrEqualTo(0.98);
    }
}
