package io.gridrcm.cut.internal.kway;

import static io.gridrcm.cut.internal.kway.Assignment.NONE;

import io.gridrcm.graph.internal.MaxHeap;
import java.util.Arrays;
import java.util.Optional;

/**
 * Balances by the weights alone, where moves of single vertices cannot. That is bin packing, so it may neither find a
 * balance nor rule one out. Vertices are placed heaviest first. Parts may be left empty.
 */
final class BinPacking {
    private static final int MOST_STEPS = 1 << 25;

    private final int[] weights;
    private final int parts;
    private final int limit;
    private final int[] heaviestFirst;
    private boolean triedAll;

    BinPacking(int[] weights, int parts, int limit) {
        this.weights = weights;
        this.parts = parts;
        this.limit = limit;
        long[] keys = new long[weights.length];
        Arrays.setAll(keys, v -> (long) -weights[v] << Integer.SIZE | v);
        Arrays.sort(keys);
        heaviestFirst = new int[keys.length];
        Arrays.setAll(heaviestFirst, k -> (int) keys[k]);
    }

    /** A balance, for which it first tries to keep the vertices in their preferred parts. */
    Optional<int[]> near(int[] preferred) {
        if (obstacle().isPresent()) {
            return Optional.empty();
        }
        return spread(preferred, true).or(() -> spread(preferred, false)).or(() -> backtrack(0, 0));
    }

    /** Why {@link #near} gave nothing. */
    String cause(long heaviestFound) {
        String wanted = parts + " parts that weigh at most " + limit + " each";
        return obstacle()
                .map(reason -> "there are no " + wanted + ": " + reason)
                .orElse("found no " + wanted + ", though they may exist: the heaviest part of the best try weighs "
                        + heaviestFound);
    }

    private Optional<String> obstacle() {
        if (weights[heaviestFirst[0]] > limit) {
            return Optional.of("one vertex alone weighs " + weights[heaviestFirst[0]]);
        }
        long[] before = new long[weights.length + 1];
        for (int k = 0; k < weights.length; k++) {
            before[k + 1] = before[k] + weights[heaviestFirst[k]];
        }
        if (before[weights.length] > (long) parts * limit) {
            return Optional.of("the vertices weigh " + before[weights.length] + " in all");
        }
        for (int each = 1; (long) each * parts < weights.length; each++) {
            int heavy = each * parts + 1;
            long least = before[heavy] - before[heavy - each - 1];
            if (least > limit) {
                return Optional.of("some part holds " + (each + 1) + " of the " + heavy
                        + " heaviest vertices, and so weighs at least " + least);
            }
        }
        return triedAll
                ? Optional.of("no way to divide the " + weights.length + " vertices' weights fits")
                : Optional.empty();
    }

    /** Gives each vertex to the roomiest part, unless preferences count and its preferred part has room. */
    private Optional<int[]> spread(int[] preferred, boolean preferencesCount) {
        int[] partOf = new int[weights.length];
        int[] loads = new int[parts];
        MaxHeap roomiest = new MaxHeap(parts);
        for (int part = 0; part < parts; part++) {
            roomiest.put(part, limit);
        }
        for (int v : heaviestFirst) {
            int part = preferencesCount && loads[preferred[v]] + weights[v] <= limit ? preferred[v] : roomiest.top();
            partOf[v] = part;
            loads[part] += weights[v];
            if (loads[part] > limit) {
                return Optional.empty();
            }
            roomiest.put(part, limit - loads[part]);
        }
        return Optional.of(partOf);
    }

    /**
     * Gives each vertex to the first part with room, and takes choices back, for a bounded number of steps. Of the
     * packings whose parts all weigh at least {@code least}, it gives that whose lightest comes nearest to
     * {@code wanted}.
     */
    Optional<int[]> backtrack(int least, int wanted) {
        int[] partOf = new int[weights.length];
        Arrays.fill(partOf, NONE);
        int[] loads = new int[parts];
        Optional<int[]> best = Optional.empty();
        long floor = least;
        long slack = slackAbove(floor, loads);
        int placed = 0;
        for (long step = 0; step < MOST_STEPS && placed >= 0 && floor <= wanted; step++) {
            int v = heaviestFirst[placed];
            int part = partOf[v];
            if (part != NONE) {
                loads[part] -= weights[v];
                slack += above(floor, loads[part], weights[v]);
            }
            do {
                part++;
                step++;
            } while (part < parts
                    && (loads[part] + weights[v] > limit || above(floor, loads[part], weights[v]) > slack));
            if (part == parts || (part > 0 && loads[part - 1] == 0)) { // empty parts are all alike
                partOf[v] = NONE;
                placed--;
                continue;
            }
            partOf[v] = part;
            slack -= above(floor, loads[part], weights[v]);
            loads[part] += weights[v];
            if (placed < weights.length - 1) {
                placed++;
            } else {
                best = Optional.of(partOf.clone());
                floor = Arrays.stream(loads).min().orElseThrow() + 1L;
                slack = slackAbove(floor, loads);
                step += weights.length;
            }
        }
        triedAll = placed < 0;
        return best;
    }

    /** The weight that may still lie above the floor, if every part is to reach it. */
    private long slackAbove(long floor, int[] loads) {
        return Arrays.stream(weights).asLongStream().sum()
                - Arrays.stream(loads).mapToLong(load -> Math.max(floor, load)).sum();
    }

    /** How much of that weight would lie above the floor, on top of that load. */
    private static long above(long floor, int load, int weight) {
        return Math.max(0, Math.min(weight, load + weight - floor));
    }
}
