package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import java.util.Arrays;

/**
 * Finds consecutive vertices that are neighbours and share all their other neighbours, as the unknowns at one point of
 * a finite-element mesh do.
 *
 * <p><b>Twin skipping:</b> a vertex labelled right after its twin has no children. Comparing two lists is vectorised,
 * which scanning one is not, and later sweeps remember the answer and never fetch the list.
 */
final class ConsecutiveTwins {
    private final Adjacency graph;
    private final boolean[] known; // threads may race to write, but only ever the truth

    ConsecutiveTwins(Adjacency graph) {
        this.graph = graph;
        known = new boolean[graph.lists()];
    }

    /** Whether the vertex is a twin of {@code vertex - 1}. */
    boolean followsTwin(int vertex) {
        if (!known[vertex] && differOnlyInEachOther(vertex - 1, vertex)) {
            known[vertex] = true;
        }
        return known[vertex];
    }

    private boolean differOnlyInEachOther(int low, int high) {
        int length = graph.length(low);
        int[] lowPage = graph.page(low);
        int[] highPage = graph.page(high);
        int lowStart = graph.start(low);
        int highStart = graph.start(high);
        if (length != graph.length(high) || lowPage[lowStart] != highPage[highStart]) {
            return false;
        }
        int lowEnd = lowStart + length;
        int highEnd = highStart + length;
        int at = Arrays.mismatch(lowPage, lowStart, lowEnd, highPage, highStart, highEnd);
        return at < 0
                || (lowPage[lowStart + at] == high
                        && highPage[highStart + at] == low
                        && Arrays.equals(lowPage, lowStart + at + 1, lowEnd, highPage, highStart + at + 1, highEnd));
    }
}
