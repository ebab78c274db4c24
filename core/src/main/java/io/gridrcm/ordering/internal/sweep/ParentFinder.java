package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import java.util.Arrays;

/**
 * Finds a sweep's next level bottom-up: each unvisited vertex looks for a visited neighbour (Beamer, Asanovic and
 * Patterson). In a graph of few levels, the late ones have far longer lists than the vertices that they leave.
 */
final class ParentFinder {
    /** What a list costs besides its entries. */
    private static final int WORK_PER_LIST = 6;

    private final Adjacency graph;
    private final VertexSet visited;
    private final int[] queue;
    private final DegreeSort byDegree;
    private final int[] candidates; // the unvisited vertices
    private int[] labelsToEnd = {}; // by vertex: the level's end less its label, or 0 outside the level
    private int count;
    private int bandwidth;

    ParentFinder(Adjacency graph, VertexSet visited, int[] queue) {
        this.graph = graph;
        this.visited = visited;
        this.queue = queue;
        byDegree = new DegreeSort(graph);
        candidates = new int[graph.lists() + 1];
    }

    /** Whether the unvisited vertices, of which about that many are left, are less work than the last level. */
    boolean paysAfter(int levelStart, int levelEnd, int left) {
        long saved = work(queue, levelStart, levelEnd) - graph.lists();
        if (saved < 2L * WORK_PER_LIST * left) {
            return false;
        }
        count = visited.listAbsent(candidates);
        return work(candidates, 0, count) < saved;
    }

    /** Appends and marks the next level in any order, and returns its end. */
    int appendLevel(int levelEnd) {
        int tail = levelEnd;
        for (int k = 0; k < count; k++) {
            int vertex = candidates[k];
            int[] page = graph.page(vertex);
            for (int at = graph.start(vertex), end = graph.end(vertex); at < end; at++) {
                if (visited.contains(page[at])) {
                    queue[tail++] = vertex;
                    break;
                }
            }
        }
        visited.add(queue, levelEnd, tail);
        return tail;
    }

    /** The same in Cuthill-McKee order: the vertices are sorted by key, and then counted into place by parent. */
    int labelLevel(int levelStart, int levelEnd) {
        byDegree.sort(candidates, 0, count);
        markLevel(levelStart, levelEnd);
        int[] next = new int[levelEnd - levelStart + 1]; // by the parent's labels to the end; 0 is no parent
        int[] parents = findParents(next);
        int end = startFamilies(next, levelEnd);
        place(parents, next);
        visited.add(queue, levelEnd, end);
        return end;
    }

    /** Of the level that was labelled last. */
    int bandwidth() {
        return bandwidth;
    }

    private long work(int[] vertices, int from, int to) {
        long work = (long) WORK_PER_LIST * (to - from);
        for (int k = from; k < to; k++) {
            work += graph.length(vertices[k]);
        }
        return work;
    }

    private void markLevel(int levelStart, int levelEnd) {
        if (labelsToEnd.length == 0) {
            labelsToEnd = new int[graph.lists()];
        } else {
            Arrays.fill(labelsToEnd, 0);
        }
        for (int label = levelStart; label < levelEnd; label++) {
            labelsToEnd[queue[label]] = levelEnd - label;
        }
    }

    private int[] findParents(int[] families) {
        int[] parents = new int[count];
        for (int k = 0; k < parents.length; k++) {
            int vertex = candidates[k];
            int[] page = graph.page(vertex);
            int parent = 0;
            for (int at = graph.start(vertex), end = graph.end(vertex); at < end; at++) {
                parent = Math.max(parent, labelsToEnd[page[at]]);
            }
            parents[k] = parent;
            families[parent]++;
        }
        return parents;
    }

    /** Turns each family's size into its first label, and returns the end of the last. */
    private int startFamilies(int[] next, int levelEnd) {
        int end = levelEnd;
        int widest = 0;
        for (int parent = next.length - 1; parent > 0; parent--) {
            int children = next[parent];
            next[parent] = end;
            end += children;
            // A parent without children measures an earlier label from a later place, which is never the widest.
            widest = Math.max(widest, end - 1 - (levelEnd - parent));
        }
        next[0] = end;
        bandwidth = widest;
        return end;
    }

    /** The vertices without a parent land past the level's end, where the queue has room for every unvisited one. */
    private void place(int[] parents, int[] next) {
        for (int k = 0; k < parents.length; k++) {
            queue[next[parents[k]]++] = candidates[k];
        }
    }
}
