package io.gridrcm.ordering.internal.component;

import java.util.Arrays;

/**
 * A connected graph, numbered in the order that is to be improved. Neighbours are then close in memory, which makes a
 * pass several times as fast as one over the input.
 */
public final class Component {
    private static final int STEPS_PER_VERTEX = 12;

    private final int[][] neighbours; // each list ascending
    private final long entries;

    Component(int[][] neighbours, long entries) {
        this.neighbours = neighbours;
        this.entries = entries;
    }

    public static long passSteps(int size, long entries) {
        return (long) STEPS_PER_VERTEX * size + entries;
    }

    public int size() {
        return neighbours.length;
    }

    /** The shared list. Callers only read it. */
    public int[] neighbours(int vertex) {
        return neighbours[vertex];
    }

    public int degree(int vertex) {
        return neighbours[vertex].length;
    }

    /** Whether the vertex and the one before it are neighbours, and share all their other neighbours. */
    public boolean followsTwin(int vertex) {
        if (vertex == 0 || degree(vertex) != degree(vertex - 1)) {
            return false;
        }
        int[] low = neighbours[vertex - 1];
        int[] high = neighbours[vertex];
        int at = Arrays.mismatch(low, high);
        return at >= 0
                && low[at] == vertex
                && high[at] == vertex - 1
                && Arrays.equals(low, at + 1, low.length, high, at + 1, high.length);
    }

    /** The steps of one pass over all vertices and their neighbours. A step is a look at one entry. */
    public long passSteps() {
        return passSteps(size(), entries);
    }

    /** The profile when the vertices stand in that order. */
    public long profile(int[] order) {
        boolean[] met = new boolean[size()];
        long profile = 0;
        int metCount = 0;
        for (int position = 0; position < order.length; position++) {
            metCount += meet(met, order[position]);
            for (int neighbour : neighbours[order[position]]) {
                metCount += meet(met, neighbour);
            }
            profile += metCount - position - 1;
        }
        return profile;
    }

    private static int meet(boolean[] met, int vertex) {
        int fresh = met[vertex] ? 0 : 1;
        met[vertex] = true;
        return fresh;
    }
}
