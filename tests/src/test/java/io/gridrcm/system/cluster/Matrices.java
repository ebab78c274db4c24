package io.gridrcm.system.cluster;

import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.testing.TestGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Graphs for a cluster to order, and their files. */
final class Matrices {
    private Matrices() {}

    /** Each of its vertices is a level, and so a superstep. */
    static TestGraph path(int rows) {
        return new TestGraph(
                rows,
                IntStream.range(1, rows).toArray(),
                IntStream.range(0, rows - 1).toArray());
    }

    /** Vertex 0 with that many neighbours, which make one level and have children among a few further vertices. */
    static TestGraph wideLevel(int width) {
        int beyond = 1000;
        Random random = new Random(1);
        IntStream spokes = IntStream.rangeClosed(1, width);
        IntStream parents = random.ints(width / 10, 1, width + 1);
        IntStream children = random.ints(width / 10, width + 1, width + 1 + beyond);
        return new TestGraph(
                width + 1 + beyond,
                IntStream.concat(spokes, parents).toArray(),
                IntStream.concat(Arrays.stream(new int[width]), children).toArray());
    }

    /** A short path among isolated vertices: a tiny file that takes much memory and has a long result. */
    static TestGraph mostlyEmpty(int rows) {
        TestGraph path = path(20);
        return new TestGraph(rows, path.from(), path.to());
    }

    static int[] localOldOfNew(TestGraph graph) {
        return Rcm.order(graph.toGraph(), Options.defaults()).permutation().oldOfNew();
    }

    static String text(TestGraph graph) {
        return part(graph, 0, 1);
    }

    /** Matrix Market with one of several equal shares of the entries. */
    static String part(TestGraph graph, int part, int parts) {
        List<String> entries = IntStream.range(0, graph.from().length)
                .filter(k -> k % parts == part)
                .mapToObj(k -> (graph.from()[k] + 1) + " " + (graph.to()[k] + 1) + "\n")
                .toList();
        return "%%MatrixMarket matrix coordinate pattern general\n" + graph.rows() + " " + graph.rows() + " "
                + entries.size() + "\n" + String.join("", entries);
    }
}
