package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Graph;
import io.gridrcm.metrics.BandwidthBound;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.system.Corpus.Row;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Holds refinement and Sloan's algorithm to the figures of other tools on the real matrices of the {@link Corpus}. */
@EnabledIfSystemProperty(named = "gridrcm.corpus", matches = ".+")
class CorpusQualityTest {
    @Test
    void bothMethodsBeatTheirPeers() throws IOException {
        Ratios toScipy = new Ratios("scipy_bandwidth");
        Ratios toBestKnown = new Ratios("best_known_bandwidth");
        Ratios toBoost = new Ratios("boost_sloan_profile");
        for (Named<Row> named : Corpus.table("expected.tsv")) {
            if (named.getName().startsWith("real/")) {
                Row row = named.getPayload();
                Graph graph = row.graph();
                int refined = measure(graph, Options.defaults().withRefinement(Options.DEFAULT_EFFORT))
                        .bandwidth();
                long sloan = measure(graph, Options.defaults().withMethod(Method.SLOAN))
                        .profile();

                assertThat(refined)
                        .as(named.getName())
                        .isBetween(BandwidthBound.of(graph), Integer.parseInt(row.text("auto_bandwidth")));
                assertThat(sloan).as(named.getName()).isLessThanOrEqualTo(Long.parseLong(row.text("auto_profile")));
                toScipy.add(refined, row);
                toBestKnown.add(refined, row);
                toBoost.add(sloan, row);
            }
        }
        assertThat(toScipy.geometricMean()).isLessThanOrEqualTo(0.72);
        assertThat(toBestKnown.geometricMean()).isLessThanOrEqualTo(1.15);
        assertThat(toBoost.geometricMean()).isLessThanOrEqualTo(0.92);
    }

    private static Envelope measure(Graph graph, Options options) {
        return Envelope.of(graph, Rcm.order(graph, options).permutation());
    }

    private static final class Ratios {
        private final String column;
        private final DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();

        Ratios(String column) {
            this.column = column;
        }

        void add(long ours, Row row) {
            if (ours > 0 && !row.text(column).isEmpty()) {
                logarithms.accept(Math.log(ours / Double.parseDouble(row.text(column))));
            }
        }

        double geometricMean() {
            return Math.exp(logarithms.getAverage());
        }
    }
}
