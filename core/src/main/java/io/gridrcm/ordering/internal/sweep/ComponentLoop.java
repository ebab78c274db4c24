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
    private static final int NEVER_SORT = -1;

    private final Adjacency graph;
    private final Options options;
    private final Tuning tuning;
    private final StartSearch search = new StartSearch();
    private final VertexSet visited; // the placed vertices, and those of the running sweep
    private final int[] oldOfNew;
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
                place(sweep, rule, seeds.next());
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

    private void place(ComponentSweep sweep, Start.Rule rule, int seed) {
        if (graph.length(seed) == 0) {
            visited.add(seed);
            oldOfNew[position(placed++)] = seed;
            sweeps = 1;
        } else {
            searchComponent(sweep, rule, seed);
            placed += sweep.size();
        }
        components++;
        if (placed - reported >= tuning.progressStep() || placed == oldOfNew.length) {
            reported = placed;
            report(0);
        }
    }

    private void searchComponent(ComponentSweep sweep, Start.Rule rule, int seed) {
        search.begin(rule, seed);
        sweeps = 1;
        sweep.run(seed, oldOfNew.length - placed, search.needsLabels() ? Integer.MAX_VALUE : NEVER_SORT);
        record(sweep);
        while (!search.isDone()) {
            // Any later sweep may prove the last. Sorting each spares george-liu from running that one again.
            if (search.root() != sweep.vertices()[0]) {
                unvisit(sweep);
                sweeps++;
                sweep.run(search.root(), sweep.size(), search.bandwidthToMatch());
            }
            record(sweep);
        }
    }

    private void record(ComponentSweep sweep) {
        pseudoDiameter = Math.max(pseudoDiameter, sweep.depth());
        if (search.farVerticesWanted() > 0) {
            sweep.findFarVertices(search.farVerticesWanted());
        }
        if (search.record(sweep)) {
            int[] vertices = sweep.vertices();
            for (int label = 0; label < sweep.size(); label++) {
                oldOfNew[position(placed + label)] = vertices[label];
            }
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
