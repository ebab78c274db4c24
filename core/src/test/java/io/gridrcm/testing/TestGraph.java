package io.gridrcm.testing;

import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A small matrix as its entries {@code (from[k], to[k])}, which may be one-sided, repeated or on the diagonal. */
public record TestGraph(int rows, int[] from, int[] to) implements EntrySource {
    private static final int BATCH = 37;

    /** Reads entries written as {@code "0-3 3-1"}. */
    public static TestGraph parse(int rows, String entries) {
        return of(
                rows,
                Arrays.stream(entries.split(" "))
                        .filter(entry -> !entry.isEmpty())
                        .map(entry -> Arrays.stream(entry.split("-"))
                                .mapToInt(Integer::parseInt)
                                .toArray())
                        .toList());
    }

    /** A mesh, a forest of small components, stars, a dense graph, twins, or a union of some of those. */
    public static TestGraph random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> entries = new ArrayList<>();
        int rows = 0;
        for (int parts = random.nextInt(3) == 0 ? 3 : 1; parts > 0; parts--) {
            TestGraph part = randomPart(random);
            for (int k = 0; k < part.from.length; k++) {
                entries.add(new int[] {rows + part.from[k], rows + part.to[k]});
            }
            rows += part.rows;
        }
        Random shuffler = new Random(random.nextLong());
        List<Integer> names = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
        if (random.nextBoolean()) {
            Collections.shuffle(names, shuffler);
        }
        entries.replaceAll(entry -> new int[] {names.get(entry[0]), names.get(entry[1])});
        Collections.shuffle(entries, shuffler);
        return random.nextBoolean() ? of(rows, entries) : of(rows, entries).mirrored();
    }

    /** The same graph with each entry stored on both sides of the diagonal. */
    public TestGraph mirrored() {
        return new TestGraph(rows, concat(from, to), concat(to, from));
    }

    public Graph toGraph() {
        return Graph.fromCoo(rows, from, to);
    }

    @Override
    public long expectedEntries() {
        return 2L * from.length;
    }

    @Override
    public void streamTo(EntrySink sink, int threads) {
        for (int start = 0; start < from.length; start += BATCH) {
            int end = Math.min(from.length, start + BATCH);
            sink.accept(Arrays.copyOfRange(from, start, end), Arrays.copyOfRange(to, start, end), end - start, false);
        }
    }

    @Override
    public String toString() {
        return rows + " rows, " + from.length + " entries";
    }

    private static TestGraph randomPart(SplittableRandom random) {
        int n = 1 + random.nextInt(random.nextBoolean() ? 20 : 200);
        return switch (random.nextInt(6)) {
            case 0 -> mesh(1 + random.nextInt(15), 1 + random.nextInt(15), random.nextBoolean());
            case 1 -> scattered(n, random.nextInt(n), n, random);
            case 2 -> scattered(n, n + random.nextInt(n), Math.min(n, 1 + random.nextInt(3)), random);
            case 3 -> scattered(n, n * (4 + random.nextInt(12)), n, random);
            case 4 -> scattered(n, n + random.nextInt(2 * n), n, random);
            default -> twins(mesh(1 + random.nextInt(8), 1 + random.nextInt(8), true), 2 + random.nextInt(2));
        };
    }

    private static TestGraph mesh(int width, int height, boolean diagonals) {
        List<int[]> entries = new ArrayList<>();
        for (int v = 0; v < width * height; v++) {
            boolean right = v % width + 1 < width;
            boolean down = v / width + 1 < height;
            entries.add(new int[] {v, right ? v + 1 : v});
            entries.add(new int[] {v, down ? v + width : v});
            if (diagonals && right && down) {
                entries.add(new int[] {v, v + width + 1});
                entries.add(new int[] {v + 1, v + width});
            }
        }
        return of(width * height, entries);
    }

    /** Random entries that each touch one of the first {@code hubs} vertices. */
    private static TestGraph scattered(int n, int entries, int hubs, SplittableRandom random) {
        return new TestGraph(
                n,
                random.ints(entries, 0, hubs).toArray(),
                random.ints(entries, 0, n).toArray());
    }

    /** Gives each vertex several unknowns, all with the same neighbours. */
    private static TestGraph twins(TestGraph points, int unknowns) {
        List<int[]> entries = new ArrayList<>();
        for (int pair = 0; pair < unknowns * unknowns; pair++) {
            for (int k = 0; k < points.from.length; k++) {
                entries.add(new int[] {
                    points.from[k] * unknowns + pair / unknowns, points.to[k] * unknowns + pair % unknowns
                });
            }
            for (int v = 0; v < points.rows; v++) {
                entries.add(new int[] {v * unknowns + pair / unknowns, v * unknowns + pair % unknowns});
            }
        }
        return of(points.rows * unknowns, entries);
    }

    private static TestGraph of(int rows, List<int[]> entries) {
        return new TestGraph(
                rows,
                entries.stream().mapToInt(entry -> entry[0]).toArray(),
                entries.stream().mapToInt(entry -> entry[1]).toArray());
    }

    private static int[] concat(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
