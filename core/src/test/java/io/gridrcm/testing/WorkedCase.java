package io.gridrcm.testing;

import io.gridrcm.metrics.Envelope;
import io.gridrcm.ordering.Start;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A graph whose RCM order is known, named for the fault that it guards against. */
public record WorkedCase(String name, TestGraph graph, Start start, int[] oldOfNew, Envelope after) {
    public static List<WorkedCase> all() {
        String star = IntStream.rangeClosed(1, 40).mapToObj(leaf -> "0-" + leaf).collect(Collectors.joining(" "));
        String leaves = IntStream.range(0, 39).mapToObj(k -> (40 - k) + " ").collect(Collectors.joining());
        Start first = Start.at(0);
        return List.of(
                of("mirroring values, not positions", edges(6, "0-3 3-1 1-5 5-2 2-4"), first, "4 2 5 1 3 0", 1, 5),
                of("losing the middle of an odd n", edges(5, "0-1 0-2 1-3 1-4"), first, "4 3 1 2 0", 2, 4),
                of("sorting by degree before parent", edges(6, "0-1 0-2 1-3 2-4 3-4 3-5"), first, "5 4 3 2 1 0", 2, 8),
                of("forgetting to reverse", edges(5, "0-1 0-2 0-3 0-4"), Start.at(1), "4 3 2 0 1", 3, 4),
                of("unstable ties", edges(41, star), Start.at(1), leaves + "0 1", 39, 40),
                of("one-sided entries", TestGraph.parse(4, "0-2 1-2 3-1"), Start.AUTO, "0 2 1 3", 1, 3),
                of(
                        "a poor start in later components",
                        edges(8, "0-1 2-3 2-4 3-5 4-6"),
                        Start.AUTO,
                        "5 3 2 4 6 0 1 7",
                        1,
                        5),
                of("empty rows", edges(5, "0-4 2-4"), Start.AUTO, "0 4 2 3 1", 1, 2),
                of("the wrong direction", edges(4, "0-2 2-3 3-1"), first, "1 3 2 0", 1, 3),
                of(
                        "ordering each block alone",
                        edges(8, "0-4 4-1 1-5 5-2 2-6 6-3 3-7"),
                        first,
                        "7 3 6 2 5 1 4 0",
                        1,
                        7),
                of(
                        "silence when RCM widens the band",
                        edges(6, "0-2 1-2 2-3 2-4 3-5"),
                        Start.AUTO,
                        "4 1 0 2 3 5",
                        3,
                        5),
                of("the empty matrix", edges(0, ""), Start.AUTO, "", 0, 0));
    }

    @Override
    public String toString() {
        return name;
    }

    private static TestGraph edges(int rows, String edges) {
        return TestGraph.parse(rows, edges).mirrored();
    }

    private static WorkedCase of(String name, TestGraph graph, Start start, String order, int bandwidth, long profile) {
        int[] oldOfNew = Arrays.stream(order.split(" "))
                .filter(v -> !v.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray();
        return new WorkedCase(name, graph, start, oldOfNew, new Envelope(bandwidth, profile));
    }
}
