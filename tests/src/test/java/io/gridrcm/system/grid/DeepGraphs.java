package io.gridrcm.system.grid;

import io.gridrcm.testing.TestGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Graphs of many levels, made of layers with random edges from each to the one before. */
public final class DeepGraphs {
    private DeepGraphs() {}

    /** A mesh that begins narrow, and then widens and narrows again that many times. */
    public static TestGraph bulging(Random random, int bulges) {
        return layered(random, bulgingWidths(random, bulges));
    }

    /** Several of those, among crumbs too small to hold a cluster's centre. */
    static TestGraph severalBulging(Random random) {
        IntStream widths = IntStream.range(0, 3)
                .flatMap(
                        part -> IntStream.concat(bulgingWidths(random, part), IntStream.of(0, 1, 1, 0, 1, 0, 1, 2, 0)));
        return layered(random, widths);
    }

    static TestGraph ribbon(Random random, int width, int layers) {
        return layered(random, IntStream.range(0, layers).map(layer -> layer == 0 ? 1 : width));
    }

    private static IntStream bulgingWidths(Random random, int bulges) {
        IntStream widths = IntStream.concat(IntStream.of(1), neck(random));
        for (int bulge = 0; bulge < bulges; bulge++) {
            IntStream wide = IntStream.of(4, 10 + random.nextInt(20), 10 + random.nextInt(20), 4);
            widths = IntStream.concat(widths, IntStream.concat(wide, neck(random)));
        }
        return widths;
    }

    private static IntStream neck(Random random) {
        return random.ints(16 + random.nextInt(10), 1, 3 + random.nextInt(2));
    }

    /** A layer of no vertices ends a component. Half of the graphs are numbered at random. */
    private static TestGraph layered(Random random, IntStream widths) {
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        int rows = 0;
        int before = 0;
        for (int width : widths.toArray()) {
            for (int edge = 0; before > 0 && edge < 2 * width; edge++) {
                from.add(rows + edge / 2);
                to.add(rows - 1 - random.nextInt(before));
            }
            rows += width;
            before = width;
        }
        List<Integer> names = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
        if (random.nextBoolean()) {
            Collections.shuffle(names, random);
        }
        return new TestGraph(
                rows,
                from.build().map(names::get).toArray(),
                to.build().map(names::get).toArray());
    }
}
