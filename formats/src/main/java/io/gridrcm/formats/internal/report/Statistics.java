package io.gridrcm.formats.internal.report;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.metrics.SymbolicFactor;
import io.gridrcm.metrics.Wavefront;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a matrix looks like, in the names of a {@link Report}.
 *
 * @param bandwidthLowerBound what no order can go below
 * @param before in the file's own order
 * @param after under a given permutation, if there is one
 */
public record Statistics(
        int rows,
        long edges,
        int components,
        Degrees degrees,
        int bandwidthLowerBound,
        Measures before,
        @Nullable Measures after,
        String format,
        List<String> warnings) {

    /** How many neighbours the vertices have; all 0 if there is no vertex. */
    public record Degrees(int min, double mean, int max) {}

    /** The elimination tree, as {@link SymbolicFactor} measures it. */
    public record Tree(int height, int supernodes) {}

    /** What one order of the matrix is worth. */
    public record Measures(int bandwidth, long profile, Wavefront wavefront, Cholesky cholesky, Tree tree) {
        public static Measures of(Graph graph, Permutation permutation) {
            Envelope envelope = Envelope.of(graph, permutation);
            SymbolicFactor factor = SymbolicFactor.of(graph, permutation);
            return new Measures(
                    envelope.bandwidth(),
                    envelope.profile(),
                    Wavefront.of(graph, permutation),
                    factor.cholesky(),
                    new Tree(factor.height(), factor.supernodes()));
        }
    }
}
