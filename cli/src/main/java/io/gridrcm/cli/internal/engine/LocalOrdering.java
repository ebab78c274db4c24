package io.gridrcm.cli.internal.engine;

import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.partition.Division;
import io.gridrcm.ordering.Ordering;
import org.jspecify.annotations.Nullable;

/**
 * One run's order of a graph on this process's threads.
 *
 * @param partition present if the order keeps parts together
 */
record LocalOrdering(
        Permutation permutation,
        int components,
        int pseudoDiameter,
        @Nullable Division partition) {
    static LocalOrdering of(Ordering ordering) {
        return new LocalOrdering(ordering.permutation(), ordering.components(), ordering.pseudoDiameter(), null);
    }
}
