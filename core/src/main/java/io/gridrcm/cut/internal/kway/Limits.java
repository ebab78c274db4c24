package io.gridrcm.cut.internal.kway;

import io.gridrcm.cut.internal.WeightedGraph;
import java.util.Arrays;

/**
 * What the parts may weigh.
 *
 * @param lightest the same for all
 * @param heaviest for each part
 */
@SuppressWarnings("ArrayRecordComponent") // shared, and never compared
record Limits(int lightest, int[] heaviest) {
    static Limits alike(int parts, int lightest, int heaviest) {
        int[] each = new int[parts];
        Arrays.fill(each, heaviest);
        return new Limits(lightest, each);
    }

    int parts() {
        return heaviest.length;
    }

    /** Coarse vertices are heavy, and could not move if the parts had no room for them, or none to spare. */
    Limits relaxedFor(WeightedGraph graph) {
        long total = graph.totalWeight();
        long halfVertex = total / graph.vertices() / 2;
        long room = (Arrays.stream(heaviest).asLongStream().sum() - total) / parts();
        long lacking = Math.max(0, halfVertex - Math.max(0, room));
        int[] relaxed = new int[parts()];
        Arrays.setAll(relaxed, part -> (int) Math.min(total, heaviest[part] + lacking));
        return new Limits((int) Math.max(0, Math.min(lightest, total / parts() - 2 * halfVertex)), relaxed);
    }
}
