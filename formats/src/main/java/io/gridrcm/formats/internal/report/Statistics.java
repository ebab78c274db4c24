package io.gridrcm.formats.internal.report;

import io.gridrcm.metrics.Envelope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a matrix looks like, in the names of a {@link Report}.
 *
 * @param before in the file's own order
 * @param after under a given permutation, if there is one
 */
public record Statistics(
        int rows,
        long edges,
        int components,
        Degrees degrees,
        Envelope before,
        @Nullable Envelope after,
        String format,
        List<String> warnings) {

    /** How many neighbours the vertices have; all 0 if there is no vertex. */
    public record Degrees(int min, double mean, int max) {}
}
