package io.gridrcm.cut.internal.kway;

import static io.gridrcm.cut.internal.kway.Assignment.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Balances where the vertices are too heavy to move alone. The part that is farthest outside its limits makes a
 * {@link VertexSwap}, again and again. Where none helps, a random vertex is moved and swapping goes on, and all that is
 * taken back unless the balance has gained. So two vertices can go for one. All parts must have the same limits.
 */
final class SwapBalancer {
    private static final int MOST_LOOKS = 1 << 26; // each swap looks at every vertex, and may read its list
    private static final int ENTRIES_PER_LOOK = 8;
    private static final int PATIENCE = 64; // random moves in a row that lead nowhere

    private final Assignment state;
    private final Runnable checkpoint;
    private long looks;

    private SwapBalancer(Assignment state, Runnable checkpoint) {
        this.state = state;
        this.checkpoint = checkpoint;
    }

    /** The excess never rises. Unless it falls, the lightest part gets no lighter. */
    static void balance(Assignment state, SplittableRandom random, Runnable checkpoint) {
        // The balancer has done all that can be done with vertices that weigh 1.
        if (IntStream.range(0, state.movable).anyMatch(v -> state.graph.vertexWeights[v] > 1)) {
            new SwapBalancer(state, checkpoint).search(random);
        }
    }

    private void search(SplittableRandom random) {
        swapWhileItHelps();
        int failures = 0;
        while (failures < PATIENCE && goesOn()) {
            int[] imbalance = imbalance();
            int[] before = state.partOf.clone();
            disturb(random);
            swapWhileItHelps();
            if (Arrays.compare(imbalance(), imbalance) < 0) {
                failures = 0;
            } else {
                restore(before);
                failures++;
            }
        }
    }

    private boolean goesOn() {
        return looks < MOST_LOOKS && !state.isBalanced();
    }

    /** What matters most comes first. */
    private int[] imbalance() {
        int leastSpare =
                IntStream.range(0, state.parts()).map(state::spare).min().orElseThrow();
        return new int[] {state.excess(), Math.max(0, -leastSpare), state.shortfall()};
    }

    private void swapWhileItHelps() {
        boolean[] stuck = new boolean[state.parts()];
        for (int part = worstPart(stuck); part != NONE && goesOn(); part = worstPart(stuck)) {
            checkpoint.run();
            looks += state.partOf.length + state.graph.entries() / ENTRIES_PER_LOOK;
            stuck[part] = !VertexSwap.make(state, part);
        }
    }

    private int worstPart(boolean[] stuck) {
        int worstPart = NONE;
        int most = 0;
        for (int part = 0; part < stuck.length; part++) {
            if (!stuck[part] && state.violation(part) > most) {
                worstPart = part;
                most = state.violation(part);
            }
        }
        return worstPart;
    }

    /** Moves a vertex into or out of a part that is outside its limits. */
    private void disturb(SplittableRandom random) {
        int[] unbalanced = IntStream.range(0, state.parts())
                .filter(part -> state.violation(part) > 0)
                .toArray();
        int part = unbalanced[random.nextInt(unbalanced.length)];
        boolean heavy = state.room(part) < 0;
        int[] candidates = IntStream.range(0, state.movable)
                .filter(v -> (state.partOf[v] == part) == heavy && !state.isAlone(v))
                .toArray();
        if (candidates.length > 0) {
            int to = heavy ? (part + 1 + random.nextInt(state.parts() - 1)) % state.parts() : part;
            state.move(candidates[random.nextInt(candidates.length)], to);
        }
    }

    private void restore(int[] partOf) {
        for (int v = 0; v < state.movable; v++) {
            if (state.partOf[v] != partOf[v]) {
                state.move(v, partOf[v]);
            }
        }
    }
}
