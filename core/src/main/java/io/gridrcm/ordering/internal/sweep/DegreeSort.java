package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import java.util.Arrays;

/** A stable counting sort of vertices by degree. It costs no more than reading their lists. */
final class DegreeSort {
    private final Adjacency graph;
    private int[] next = new int[1]; // by degree; all zero between sorts
    private int[] unsorted = {};

    DegreeSort(Adjacency graph) {
        this.graph = graph;
    }

    void sort(int[] vertices, int from, int to) {
        int count = to - from;
        if (unsorted.length < count) {
            unsorted = new int[Math.max(count, Math.min(graph.lists(), 2 * unsorted.length))];
        }
        System.arraycopy(vertices, from, unsorted, 0, count);
        int degrees = countDegrees(count) + 1;
        startDegrees(degrees, from);
        place(vertices, count);
        Arrays.fill(next, 0, degrees, 0);
    }

    /** Returns the highest. */
    private int countDegrees(int count) {
        int highest = 0;
        for (int k = 0; k < count; k++) {
            int degree = graph.length(unsorted[k]);
            if (degree >= next.length) {
                next = Arrays.copyOf(next, (int) Math.min(graph.lists(), 2L * degree));
            }
            next[degree]++;
            highest = Math.max(highest, degree);
        }
        return highest;
    }

    private void startDegrees(int degrees, int from) {
        for (int degree = 0, start = from; degree < degrees; degree++) {
            int members = next[degree];
            next[degree] = start;
            start += members;
        }
    }

    private void place(int[] vertices, int count) {
        for (int k = 0; k < count; k++) {
            int vertex = unsorted[k];
            vertices[next[graph.length(vertex)]++] = vertex;
        }
    }
}
