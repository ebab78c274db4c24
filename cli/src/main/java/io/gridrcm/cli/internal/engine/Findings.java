package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.internal.report.Quality;
import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.sparse.internal.GridFigures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an engine found inside this process.
 *
 * @param symmetrised whether some entry lacked its mirror image
 * @param orderSeconds of the median repeat
 * @param densities before and after, if the request needs a spy plot
 */
public record Findings(
        Permutation permutation,
        long edges,
        int components,
        int pseudoDiameter,
        boolean symmetrised,
        Quality before,
        Quality after,
        double readSeconds,
        double orderSeconds,
        @Nullable GridFigures grid,
        @Nullable Division partition,
        List<Density> densities) {}
