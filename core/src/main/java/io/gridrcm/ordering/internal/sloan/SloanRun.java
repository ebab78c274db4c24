package io.gridrcm.ordering.internal.sloan;

import io.gridrcm.graph.internal.MaxHeap;
import io.gridrcm.ordering.internal.component.Component;
import java.util.Arrays;

/**
 * One run of Sloan's algorithm. The <i>front</i> is the unnumbered vertices with a numbered neighbour. The next vertex
 * is, of the front and its neighbours, the one of highest {@code distanceWeight * distance - growthWeight * growth},
 * where the growth is the number of vertices that numbering it would bring into the front. Of equals, the one that
 * became a candidate first wins.
 */
final class SloanRun {
    private final Component component;
    private final MaxHeap candidates;
    private final boolean[] entered; // in the front, or numbered
    private final boolean[] numbered;
    private final int[] order;
    private int[] distances = {};
    private long growthWeight;
    private long distanceWeight;
    private int enteredCount;
    private int arrivals; // the vertices that have become candidates

    SloanRun(Component component) {
        this.component = component;
        candidates = new MaxHeap(component.size());
        entered = new boolean[component.size()];
        numbered = new boolean[component.size()];
        order = new int[component.size()];
    }

    /**
     * Numbers the component from {@code start} toward distance 0, and returns the profile. Gives up, and returns at
     * least {@code profileToBeat}, as soon as it cannot be lower.
     */
    long run(int start, int[] distances, long growthWeight, long distanceWeight, long profileToBeat) {
        this.distances = distances;
        this.growthWeight = growthWeight;
        this.distanceWeight = distanceWeight;
        Arrays.fill(entered, false);
        Arrays.fill(numbered, false);
        enteredCount = 0;
        candidates.clear();
        arrivals = 0;
        candidates.putRanked(start, firstRank(start));
        long profile = 0;
        for (int position = 0; position < order.length && profile < profileToBeat; position++) {
            int vertex = candidates.pop();
            order[position] = vertex;
            numbered[vertex] = true;
            enter(vertex);
            for (int neighbour : component.neighbours(vertex)) {
                enter(neighbour);
            }
            profile += enteredCount - position - 1;
        }
        return profile;
    }

    /** The order of the last run, in a shared array. */
    int[] order() {
        return order;
    }

    private void enter(int vertex) {
        if (entered[vertex]) {
            return;
        }
        entered[vertex] = true;
        enteredCount++;
        lowerGrowth(vertex);
        for (int neighbour : component.neighbours(vertex)) {
            lowerGrowth(neighbour);
        }
    }

    private void lowerGrowth(int vertex) {
        if (!numbered[vertex]) {
            long rank = candidates.contains(vertex) ? candidates.rankOf(vertex) : firstRank(vertex);
            candidates.putRanked(vertex, rank + growthWeight * order.length);
        }
    }

    /** A unit of priority outweighs any difference in the time of arrival. */
    private long firstRank(int vertex) {
        long priority = distanceWeight * distances[vertex] - growthWeight * (component.degree(vertex) + 1L);
        return Math.multiplyExact(priority, order.length) - arrivals++;
    }
}
