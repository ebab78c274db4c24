package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.start.StartSearch;

/**
 * Orders a graph once, in this process. Components follow each other by their seeds' keys; {@link StartSearch} says
 * which sweeps each one needs, and {@link ComponentSweep} runs them.
 */
public final class ComponentLoop {
    /** A component with this share of the vertices gets a second thread. */
    private static final int LARGE_COMPONENT = 128;
    /** Whole sweeps pay for waking it in a graph of this many times the work of a span. */
    private static final int SPANS_TO_LOOK_AHEAD = 10;

    private final Adjacency graph;
    private final Options options;
    private final Tuning tuning;
    private final StartSearch search = new StartSearch();
    private final VertexSet visited; // the placed vertices, and those of the running sweep
    private final int[] oldOfNew;
    private final boolean looksAhead;
    private int largeComponent;
    private int placed;
    private int reported;
    private int sweeps; // of the current component
    private int components;
    private int pseudoDiameter;

    public ComponentLoop(Adjacency graph, Options options, Tuning tuning) {
        this.graph = graph;
        this.options = options;
        this.tuning = tuning;
        visited = new VertexSet(graph.lists());
        oldOfNew = new int[graph.lists()];
        largeComponent = 1 + graph.lists() / LARGE_COMPONENT;
        looksAhead = options.threads() > 1
                && tuning.caches(graph)
                && graph.entries() / SPANS_TO_LOOK_AHEAD >= tuning.workPerThread();
    }

    /** Returns {@code oldOfNew}. */
    public int[] order() {
        try (ComponentSweep sweep = newSweep()) {
            if (options.start() instanceof Start.Vertex given) {
                place(sweep, Start.Rule.MIN_DEGREE, given.index());
            }
            Seeds seeds = new Seeds(graph, visited);
            Start.Rule rule = options.start().rule();
            while (placed < oldOfNew.length) {
                int seed = seeds.next();
                if (graph.length(seed) == 0) {
                    placeIsolated(seed, oldOfNew.length);
                } else {
                    place(sweep, rule, seed);
                }
            }
        }
        return oldOfNew;
    }

    public int components() {
        return components;
    }

    public int pseudoDiameter() {
        return pseudoDiameter;
    }

    private ComponentSweep newSweep() {
        return switch (options.kernel()) {
            case LOCAL -> new LevelSweep(graph, visited, options.threads(), tuning, this::report);
            case UNORDERED -> new UnorderedSweep(graph, visited, options.threads(), tuning);
        };
    }

    /** Places the isolated vertices of that range. */
    private void placeIsolated(int from, int to) {
        int before = placed;
        int label = before;
        for (int vertex = from; vertex < to; vertex++) {
            if (graph.length(vertex) == 0 && !visited.contains(vertex)) {
                visited.add(vertex);
                oldOfNew[position(label++)] = vertex;
            }
        }
        sweeps = 1;
        count(label - before, label - before);
    }

    private void place(ComponentSweep sweep, Start.Rule rule, int seed) {
        if (graph.length(seed) == 0) {
            placeIsolated(seed, seed + 1);
        } else {
            searchComponent(sweep, rule, seed);
            count(1, sweep.size());
        }
    }

    private void count(int newComponents, int vertices) {
        components += newComponents;
        placed += vertices;
        if (placed - reported >= tuning.progressStep() || placed == oldOfNew.length) {
            reported = placed;
            report(0);
        }
    }

    private void searchComponent(ComponentSweep sweep, Start.Rule rule, int seed) {
        search.begin(rule, seed);
        sweeps = 1;
        int sizeBound = oldOfNew.length - placed;
        if (looksAhead && rule == Start.Rule.AUTO && sweep instanceof LevelSweep levels) {
            beginSearch(levels, seed, sizeBound);
        } else {
            sweep.run(seed, sizeBound, search.needsLabels() ? Integer.MAX_VALUE : ComponentSweep.NEVER_SORT);
            record(sweep);
        }
        while (!search.isDone()) {
            sweepAgain(sweep);
        }
    }

    /** Makes the first sweep. In a large component it also makes the second, while another thread makes the third. */
    private void beginSearch(LevelSweep sweep, int seed, int sizeBound) {
        sweep.begin(seed, sizeBound, Integer.MAX_VALUE);
        if (sweep.advance(largeComponent)) {
            record(sweep);
            return;
        }
        largeComponent *= 4; // so that few can wake a thread in vain
        ComponentSweep third = new LookAhead(graph, tuning).beside(seed, sizeBound, sweep::finish, () -> {
            record(sweep);
            sweepAgain(sweep);
            return search.isDone() ? LookAhead.NEEDLESS : search.bandwidthToMatch();
        });
        if (third != null) {
            sweeps++;
            record(third);
        }
    }

    private void sweepAgain(ComponentSweep sweep) {
        // Any later sweep may prove the last. Sorting each spares george-liu from running that one again.
        if (search.root() != sweep.vertices()[0]) {
            unvisit(sweep);
            sweeps++;
            sweep.run(search.root(), sweep.size(), search.bandwidthToMatch());
        }
        record(sweep);
    }

    private void record(ComponentSweep sweep) {
        pseudoDiameter = Math.max(pseudoDiameter, sweep.depth());
        if (search.farVerticesWanted() > 0) {
            sweep.findFarVertices(search.farVerticesWanted());
        }
        if (search.record(sweep)) {
            keep(sweep.vertices(), sweep.size());
        }
    }

    private void keep(int[] vertices, int size) {
        int step = options.method() == Method.RCM ? -1 : 1;
        for (int label = 0, at = position(placed); label < size; label++, at += step) {
            oldOfNew[at] = vertices[label];
        }
    }

    private void unvisit(ComponentSweep sweep) {
        if (placed + sweep.size() == oldOfNew.length) {
            // No seed is left to find, so nobody will ask which vertices are placed.
            visited.removeAtLeast(sweep.vertices(), sweep.size());
        } else {
            visited.remove(sweep.vertices(), sweep.size());
        }
    }

    private int position(int label) {
        return options.method() == Method.RCM ? oldOfNew.length - 1 - label : label;
    }

    private void report(int labelsInSweep) {
        options.progress().labelled(sweeps, placed + labelsInSweep);
    }
}
