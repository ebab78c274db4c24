package io.gridrcm.ordering.internal;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import java.util.Arrays;

/** Orders the components one after another, by their seeds' keys. */
public final class LocalEngine {
    private final Adjacency graph;
    private final Options options;
    private final StartSearch search = new StartSearch();
    private final boolean[] visited;
    private final int[] order;
    private final long[] queue;
    private int placed;
    private int components;
    private int pseudoDiameter;

    public LocalEngine(Adjacency graph, Options options) {
        this.graph = graph;
        this.options = options;
        visited = new boolean[graph.lists()];
        order = new int[graph.lists()];
        queue = new long[graph.lists()];
    }

    /** Returns oldOfNew. */
    public int[] order() {
        if (options.start() instanceof Start.Vertex given) {
            orderComponent(Start.Rule.MIN_DEGREE, given.index());
        }
        long[] seeds = new long[order.length];
        Arrays.setAll(seeds, this::key);
        Arrays.sort(seeds);
        for (long seed : seeds) {
            if (!visited[(int) seed]) {
                orderComponent(options.start().rule(), (int) seed);
            }
        }
        options.progress().labelled(1, placed);
        int[] oldOfNew = new int[placed];
        Arrays.setAll(oldOfNew, k -> order[options.method() == Method.RCM ? placed - 1 - k : k]);
        return oldOfNew;
    }

    public int components() {
        return components;
    }

    public int pseudoDiameter() {
        return pseudoDiameter;
    }

    private long key(int vertex) {
        return ((long) graph.length(vertex) << 32) | vertex;
    }

    private void orderComponent(Start.Rule rule, int seed) {
        int size = 0;
        search.begin(rule, seed);
        while (!search.isDone()) {
            for (int k = 0; k < size; k++) {
                visited[(int) queue[k]] = false;
            }
            size = sweep(search.root());
        }
        placed += size;
        components++;
    }

    private int sweep(int root) {
        queue[0] = key(root);
        visited[root] = true;
        int tail = 1;
        int levelStart = 0;
        int levelEnd = 1;
        int depth = 0;
        int bandwidth = 0;
        for (int head = 0; head < tail; head++) {
            if (head == levelEnd) {
                levelStart = head;
                levelEnd = tail;
                depth++;
            }
            int parent = (int) queue[head];
            int first = tail;
            for (int k = graph.start(parent); k < graph.end(parent); k++) {
                int child = graph.page(parent)[k];
                if (!visited[child]) {
                    visited[child] = true;
                    queue[tail++] = key(child);
                }
            }
            Arrays.sort(queue, first, tail);
            bandwidth = Math.max(bandwidth, tail - 1 - head);
        }
        pseudoDiameter = Math.max(pseudoDiameter, depth);
        int far = (int) Arrays.stream(queue, levelStart, tail).min().orElseThrow();
        if (search.record(depth, far, bandwidth)) {
            for (int k = 0; k < tail; k++) {
                order[placed + k] = (int) queue[k];
            }
        }
        return tail;
    }
}
