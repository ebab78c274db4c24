package io.gridrcm.job.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a reader wants to know of a value for each vertex. Scripts depend on these names, which are those of the JSON.
 *
 * @param edges of the graph, without loops; parallel edges count once, and so does an undirected one
 * @param directed absent only in a stored report that does not tell, as is {@code weighted}
 * @param weightColumn the table's column that gave the weights
 * @param figures by name, in the order in which to show them; all are finite
 * @param ranking what the top vertices are ranked by, as a heading
 */
public record Summary(
        long edges,
        @Nullable Boolean directed,
        @Nullable Boolean weighted,
        @Nullable String weightColumn,
        Map<String, Number> figures,
        String ranking,
        List<Ranked> top,
        List<Bin> histogram) {
    /** A vertex by the user's name for it. */
    public record Ranked(String vertex, double value) {}

    /** How many values lie from here up to the next bin. */
    public record Bin(double from, long count) {}
}
