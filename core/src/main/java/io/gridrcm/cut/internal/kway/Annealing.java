package io.gridrcm.cut.internal.kway;

import static io.gridrcm.cut.internal.kway.Assignment.NONE;

import java.util.SplittableRandom;

/**
 * Simulated annealing of the boundary. A sweep makes each move whose loss is below a random bound, which falls from
 * sweep to sweep. A part may leave its limits, for a penalty that grows with the square of the distance and with each
 * sweep, so that weight flows from the heavy parts through others to the light ones. The result may be a little out of
 * balance, or worse than before.
 */
final class Annealing {
    static final int FEWEST_SWEEPS = 2;

    // In units of a typical move's change in the cut.
    private static final float FIRST_TEMPERATURE = 0.3f;
    private static final float LAST_TEMPERATURE = 0.05f;
    private static final double FIRST_PENALTY = 0.05;
    private static final double PENALTY_GROWTH = 15;
    private static final float SKEWED_COOLING = 0.25f;

    private static final int LOT_MULTIPLIER = 0x915F77F5; // of a linear congruential sequence, whose high bits serve
    private static final int QUANTILE_BITS = 8;
    private static final int QUANTILES = 1 << QUANTILE_BITS;
    private static final float[] EXPONENTIAL = exponentialQuantiles();

    private final Assignment state;
    private final PartLinks links;
    private final float temperatureUnit;
    private final float penaltyUnit;
    private final float margin; // a part with less than this to take or to give begins to pay
    private final float[] relief; // by part: the most that its penalty falls for each unit of weight that leaves it
    private float penalty;

    private Annealing(Assignment state) {
        this.state = state;
        links = state.links;
        relief = new float[state.parts()];
        double edgeWeights = 0;
        double squares = 0;
        double degrees = 0;
        double weights = 0;
        for (int k = 0; k < links.lists(); k++) {
            int v = links.listed(k);
            double edges = links.inside(v) + links.outside(v);
            edgeWeights += edges;
            squares += edges * edges;
            degrees += state.graph.degree(v);
            weights += state.graph.vertexWeights[v];
        }
        double room = 0;
        for (int part = 0; part < state.parts(); part++) {
            room += state.room(part);
        }
        double meanWeight = Math.max(1, weights / links.lists());
        double meanRoom = Math.max(room / state.parts(), meanWeight);
        float typicalChange = (float) (edgeWeights / Math.sqrt(Math.max(1, degrees) * links.lists()));
        // Where vertices deviate from their mean by more than that mean, its heat would move the many light ones at
        // random.
        boolean skewed = squares * links.lists() > 2 * edgeWeights * edgeWeights;
        temperatureUnit = skewed ? SKEWED_COOLING * typicalChange : typicalChange;
        penaltyUnit = (float) (typicalChange / meanWeight / meanRoom);
        margin = (float) (meanRoom / 2);
    }

    static void run(Assignment state, int sweeps, SplittableRandom random, Runnable checkpoint) {
        if (state.links.lists() == 0) {
            return;
        }
        Annealing annealing = new Annealing(state);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            checkpoint.run();
            annealing.sweep(sweep / (sweeps - 1f), random);
        }
    }

    private void sweep(float progress, SplittableRandom random) {
        float temperature = temperatureUnit * (FIRST_TEMPERATURE + (LAST_TEMPERATURE - FIRST_TEMPERATURE) * progress);
        penalty = (float) (penaltyUnit * FIRST_PENALTY * StrictMath.pow(PENALTY_GROWTH, progress));
        for (int part = 0; part < relief.length; part++) {
            appraise(part);
        }
        int lot = random.nextInt();
        for (int k = 0; k < links.lists(); k++) {
            int v = links.listed(k);
            lot = lot * LOT_MULTIPLIER + 1;
            float holding = links.inside(v) - temperature * EXPONENTIAL[lot >>> (Integer.SIZE - QUANTILE_BITS)];
            if (links.outside(v) > holding - relief[state.partOf[v]] * state.graph.vertexWeights[v]) {
                tryToMove(v, holding);
            }
        }
    }

    private void tryToMove(int v, float holding) {
        int from = state.partOf[v];
        int weight = state.graph.vertexWeights[v];
        int to = betterPart(v, holding - penalty * violation(from, -weight, weight));
        if (to != NONE && !state.isAlone(v)) {
            state.move(v, to);
            appraise(from);
            appraise(to);
        }
    }

    private void appraise(int part) {
        float over = margin - state.room(part);
        relief[part] = over > 0 ? 2 * penalty * over : 0;
    }

    private int betterPart(int v, float staying) {
        int best = NONE;
        float bestValue = staying;
        for (int link = links.first(v), end = links.end(v); link < end; link += 2) {
            if (links.weight(link) > bestValue) {
                float value =
                        links.weight(link) - penalty * violation(links.part(link), 0, state.graph.vertexWeights[v]);
                if (value > bestValue) {
                    best = links.part(link);
                    bestValue = value;
                }
            }
        }
        return best;
    }

    /** What that weight adds to a part's squared distance from its limits, once the part has changed by that much. */
    private float violation(int part, int change, int weight) {
        return growth(margin - state.room(part) + change, weight)
                - growth(margin - state.spare(part) - change - weight, weight);
    }

    /** Of the square of a distance, which counts only above zero. */
    private static float growth(float before, int weight) {
        float after = before + weight;
        if (after <= 0) {
            return 0;
        }
        return before <= 0 ? after * after : weight * (before + after);
    }

    private static float[] exponentialQuantiles() {
        float[] quantiles = new float[QUANTILES];
        for (int k = 0; k < QUANTILES; k++) {
            quantiles[k] = (float) -StrictMath.log((k + 0.5) / QUANTILES);
        }
        return quantiles;
    }
}
