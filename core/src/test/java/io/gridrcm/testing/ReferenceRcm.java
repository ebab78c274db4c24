package io.gridrcm.testing;

import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Start;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The definition of the ordering, written to be obviously right. It shares no logic with the engines. */
public final class ReferenceRcm {
    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final Comparator<Integer> byKey =
            Comparator.<Integer>comparingInt(v -> neighbours.get(v).size()).thenComparingInt(v -> v);
    private int deepest;

    /** All that an engine reports about a graph. */
    public record Result(
            int[] oldOfNew, int components, int pseudoDiameter, Envelope before, Envelope after, long edges) {}

    private record Sweep(List<Integer> order, int depth, int width, List<Integer> lastLevelByKey, int bandwidth) {}

    private ReferenceRcm(TestGraph graph) {
        for (int v = 0; v < graph.rows(); v++) {
            neighbours.add(new HashSet<>());
        }
        for (int k = 0; k < graph.from().length; k++) {
            if (graph.from()[k] != graph.to()[k]) {
                neighbours.get(graph.from()[k]).add(graph.to()[k]);
                neighbours.get(graph.to()[k]).add(graph.from()[k]);
            }
        }
    }

    public static Result order(TestGraph graph, Start start, Method method) {
        return new ReferenceRcm(graph).order(start, method);
    }

    private Result order(Start start, Method method) {
        List<Integer> input = IntStream.range(0, neighbours.size()).boxed().toList();
        Set<Integer> placed = new LinkedHashSet<>();
        int components = 0;
        if (start instanceof Start.Vertex given) {
            placed.addAll(sweep(given.index()).order());
            components++;
        }
        for (int seed : input.stream().sorted(byKey).toList()) {
            if (!placed.contains(seed)) {
                placed.addAll(chooseSweep(seed, start).order());
                components++;
            }
        }
        List<Integer> order = new ArrayList<>(placed);
        if (method == Method.RCM) {
            Collections.reverse(order);
        }
        long edges = neighbours.stream().mapToLong(Set::size).sum() / 2;
        int[] oldOfNew = order.stream().mapToInt(v -> v).toArray();
        return new Result(oldOfNew, components, deepest, envelope(input), envelope(order), edges);
    }

    private Sweep chooseSweep(int seed, Start start) {
        if (start.equals(Start.MIN_DEGREE)) {
            return sweep(seed);
        }
        if (start.equals(Start.PSEUDO_DIAMETER)) {
            return narrowerEnd(sweep(seed));
        }
        Deque<Sweep> latestFirst = new ArrayDeque<>(List.of(sweep(seed)));
        Sweep previous;
        do {
            previous = latestFirst.getFirst();
            latestFirst.addFirst(sweep(previous.lastLevelByKey().get(0)));
        } while (latestFirst.getFirst().depth() > previous.depth());
        if (start.equals(Start.GEORGE_LIU)) {
            return latestFirst.getFirst();
        }
        return latestFirst.stream()
                .sorted(Comparator.comparingInt(Sweep::bandwidth))
                .toList()
                .get(0);
    }

    private Sweep narrowerEnd(Sweep forward) {
        Set<Integer> degrees = new HashSet<>();
        List<Sweep> narrowing = new ArrayList<>();
        for (int candidate : forward.lastLevelByKey()) {
            if (degrees.add(neighbours.get(candidate).size()) && degrees.size() <= 32) {
                Sweep reverse = sweep(candidate);
                if (narrowing.stream().allMatch(earlier -> reverse.width() < earlier.width())) {
                    if (reverse.depth() > forward.depth()) {
                        return narrowerEnd(reverse);
                    }
                    narrowing.add(reverse);
                }
            }
        }
        Sweep end = narrowing.get(narrowing.size() - 1);
        return end.width() < forward.width() ? end : forward;
    }

    private Sweep sweep(int root) {
        int width = 1;
        Map<Integer, Integer> label = new LinkedHashMap<>(Map.of(root, 0));
        List<Integer> level = List.of(root);
        for (int depth = 0; ; depth++) {
            List<Integer> next = level.stream()
                    .flatMap(v -> neighbours.get(v).stream())
                    .filter(v -> !label.containsKey(v))
                    .distinct()
                    .sorted(Comparator.<Integer>comparingInt(v -> lowestAround(v, label))
                            .thenComparing(byKey))
                    .toList();
            if (next.isEmpty()) {
                deepest = Math.max(deepest, depth);
                List<Integer> order = List.copyOf(label.keySet());
                return new Sweep(
                        order,
                        depth,
                        width,
                        level.stream().sorted(byKey).toList(),
                        envelope(order).bandwidth());
            }
            next.forEach(v -> label.put(v, label.size()));
            level = next;
            width = Math.max(width, level.size());
        }
    }

    private int lowestAround(int vertex, Map<Integer, Integer> label) {
        int lowest = Integer.MAX_VALUE;
        for (int neighbour : neighbours.get(vertex)) {
            lowest = Math.min(lowest, label.getOrDefault(neighbour, Integer.MAX_VALUE));
        }
        return lowest;
    }

    private Envelope envelope(List<Integer> order) {
        Map<Integer, Integer> position = new HashMap<>();
        order.forEach(v -> position.put(v, position.size()));
        int[] widths = IntStream.range(0, order.size())
                .map(i -> i - Math.min(i, lowestAround(order.get(i), position)))
                .toArray();
        return new Envelope(
                Arrays.stream(widths).max().orElse(0),
                Arrays.stream(widths).asLongStream().sum());
    }
}
