package io.gridrcm.ordering.internal.refine;

import io.gridrcm.ordering.internal.component.Component;
import io.gridrcm.ordering.internal.component.LevelSearch;
import io.gridrcm.ordering.internal.component.StepCounter;
import java.util.Arrays;
import java.util.Random;

/**
 * Searches for a narrow order of one component. It sweeps from many starts and centres each briefly, centres the best
 * at length, and climbs from what that gave. Random choices come from a fixed seed, and Java specifies the generator.
 */
final class BandSearch {
    private static final double SHARE_FOR_STARTS = 0.4;
    private static final double SHARE_FOR_LONG_CENTRING = 0.4;
    private static final int MOST_ROUNDS_PER_START = 100;

    private final Component component;
    private final StepCounter steps;
    private final Random random = new Random(0);
    private final LevelSearch levels;
    private final Centring centring;
    private final Narrowest best;
    private final int floor;

    /** The search ends early at a bandwidth of {@code enough}, or at what the highest degree allows. */
    BandSearch(Component component, int enough, StepCounter steps) {
        this.component = component;
        this.steps = steps;
        levels = new LevelSearch(component);
        centring = new Centring(component, steps);
        best = new Narrowest(component.size());
        int lowest = enough;
        for (int vertex = 0; vertex < component.size(); vertex++) {
            lowest = Math.max(lowest, (component.degree(vertex) + 1) / 2);
        }
        floor = lowest;
    }

    /** Takes about that many steps, and returns the component's own order unless it finds a narrower one. */
    Narrowest run(long allowed) {
        long begin = steps.spent();
        long passes = allowed / component.passSteps();
        // More effort buys both more starts and a longer look at each.
        int rounds = (int) Math.min(MOST_ROUNDS_PER_START, 1.5 * Math.sqrt((double) passes));
        long lastStart = begin + (long) (SHARE_FOR_STARTS * allowed) - rounds * component.passSteps();
        int[] given = new int[component.size()];
        Arrays.setAll(given, vertex -> vertex);
        centring.run(given, rounds, best, floor);
        for (int start = 0; best.bandwidth() > floor && steps.spent() < lastStart; start++) {
            centring.run(sweep(start), rounds, best, floor);
        }
        if (best.bandwidth() > floor) {
            centring.run(best.order(), (long) (SHARE_FOR_LONG_CENTRING * passes), best, floor);
            new HillClimb(component, steps, random).run(best, floor, begin + allowed);
        }
        return best;
    }

    /** Sweeps in turn from one whole end of the best order, from a far vertex, and from any vertex. */
    private int[] sweep(int start) {
        switch (start % 3) {
            case 0 -> search(endOfBest(start % 2 == 0));
            case 1 -> {
                search(random.nextInt(component.size()));
                search(levels.farVertex());
            }
            default -> search(random.nextInt(component.size()));
        }
        return levels.order();
    }

    private int[] endOfBest(boolean first) {
        int[] order = best.order();
        int[] end = new int[Math.min(best.bandwidth(), order.length / 2)];
        Arrays.setAll(end, k -> order[first ? k : order.length - 1 - k]);
        return end;
    }

    private void search(int... roots) {
        levels.search(roots);
        steps.spend(component.passSteps());
    }
}
