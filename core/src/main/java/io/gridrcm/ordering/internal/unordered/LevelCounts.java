package io.gridrcm.ordering.internal.unordered;

import io.gridrcm.threads.internal.Team;
import java.util.Arrays;

/** Counts the vertices of each level, on a share of them for each thread, and sums the counts into offsets. */
public final class LevelCounts {
    private LevelCounts() {}

    /** Returns the first label of each level, and then the number of vertices. */
    public static int[] firstLabels(int[] vertices, int size, int[] level, int threads) {
        int[][] counts = new int[threads][];
        Team.of(threads).forEach(threads, share -> {
            int from = (int) ((long) size * share / threads);
            int to = (int) ((long) size * (share + 1) / threads);
            counts[share] = count(vertices, from, to, level);
        });
        int levels = 0;
        for (int[] share : counts) {
            levels = Math.max(levels, share.length);
        }
        int[] firstLabel = new int[levels + 1];
        for (int[] share : counts) {
            for (int k = 0; k < share.length; k++) {
                firstLabel[k + 1] += share[k];
            }
        }
        for (int k = 0; k < levels; k++) {
            firstLabel[k + 1] += firstLabel[k];
        }
        return firstLabel;
    }

    private static int[] count(int[] vertices, int from, int to, int[] level) {
        int[] counts = new int[8];
        int levels = 0;
        for (int k = from; k < to; k++) {
            int of = level[vertices[k]];
            if (of >= counts.length) {
                counts = Arrays.copyOf(counts, Math.max(of + 1, 2 * counts.length));
            }
            counts[of]++;
            levels = Math.max(levels, of + 1);
        }
        return Arrays.copyOf(counts, levels);
    }
}
