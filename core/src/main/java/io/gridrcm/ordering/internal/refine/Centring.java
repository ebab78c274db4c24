package io.gridrcm.ordering.internal.refine;

import io.gridrcm.ordering.internal.component.Component;
import io.gridrcm.ordering.internal.component.StepCounter;
import java.util.Arrays;

/**
 * Moves all vertices at once toward the centre of their neighbours, and sorts them by where they land: a form of the
 * node-centroid method of Lim, Rodrigues and Xiao. A vertex is pulled by its farthest neighbour on each side, as far as
 * that edge is long for the band.
 *
 * <p><b>Momentum:</b> a vertex keeps half of its last move. A bulge then drains along the band in far fewer rounds.
 */
final class Centring {
    private static final int SLOTS_PER_POSITION = 2;
    private static final float PULL = 0.4f;
    private static final float MOMENTUM = 0.5f;

    /** A slower vertex stops, since arithmetic on a speed that decays toward 0 ends up many times slower. */
    private static final float LEAST_SPEED = 1e-3f;

    // The share of the bandwidth up to which an edge does not pull. It rises, so that late rounds mend only the worst.
    private static final double FIRST_SLACK = 0.2;
    private static final double LAST_SLACK = 0.9;

    private final Component component;
    private final StepCounter steps;
    private final boolean[] followsTwin; // and so has the same farthest neighbours
    private final int[] positionOf;
    private final float[] velocity;
    private final int[] slotOf;
    private final int[] slotStart; // slots + 1 entries
    private int[] order;
    private int[] spare;

    Centring(Component component, StepCounter steps) {
        this.component = component;
        this.steps = steps;
        int size = component.size();
        followsTwin = new boolean[size];
        for (int vertex = 0; vertex < size; vertex++) {
            followsTwin[vertex] = component.followsTwin(vertex);
        }
        positionOf = new int[size];
        velocity = new float[size];
        slotOf = new int[size];
        slotStart = new int[(int) Math.min(1 << 30, (long) SLOTS_PER_POSITION * size) + 1];
        order = new int[size];
        spare = new int[size];
    }

    /**
     * Runs that many rounds from an order, and offers each order on the way, the given one first. Ends early at the
     * floor.
     */
    void run(int[] from, long rounds, Narrowest narrowest, int floor) {
        System.arraycopy(from, 0, order, 0, order.length);
        for (int position = 0; position < order.length; position++) {
            positionOf[order[position]] = position;
        }
        Arrays.fill(velocity, 0);
        int bandwidth = 0;
        for (long round = 0; round <= rounds && narrowest.bandwidth() > floor; round++) {
            double slack = FIRST_SLACK + (LAST_SLACK - FIRST_SLACK) * round / Math.max(1, rounds);
            int measured = pull((int) (slack * bandwidth));
            bandwidth = round == 0 ? measured : Math.min(bandwidth, measured);
            narrowest.offer(order, measured);
            if (round < rounds) {
                sort();
            }
            steps.spend(component.passSteps());
        }
    }

    /** Finds where each vertex lands if only edges beyond that length pull. Returns the bandwidth before the move. */
    private int pull(int restingLength) {
        int bandwidth = 0;
        int slots = slotStart.length - 1;
        double scale = slots / (double) order.length;
        int first = 0;
        int last = 0;
        for (int vertex = 0; vertex < order.length; vertex++) {
            int position = positionOf[vertex];
            if (!followsTwin[vertex]) {
                first = position;
                last = position;
                for (int neighbour : component.neighbours(vertex)) {
                    first = Math.min(first, positionOf[neighbour]);
                    last = Math.max(last, positionOf[neighbour]);
                }
            }
            bandwidth = Math.max(bandwidth, position - first);
            int force = Math.max(0, last - position - restingLength) - Math.max(0, position - first - restingLength);
            float move = MOMENTUM * velocity[vertex] + PULL * force;
            velocity[vertex] = Math.abs(move) < LEAST_SPEED ? 0 : move;
            slotOf[vertex] = Math.max(0, Math.min(slots - 1, (int) ((position + 0.5 + move) * scale)));
        }
        return bandwidth;
    }

    /** A counting sort by slot, in which ties keep their order. */
    private void sort() {
        Arrays.fill(slotStart, 0);
        for (int slot : slotOf) {
            slotStart[slot + 1]++;
        }
        for (int slot = 1; slot < slotStart.length; slot++) {
            slotStart[slot] += slotStart[slot - 1];
        }
        int[] sorted = spare;
        for (int vertex : order) {
            int position = slotStart[slotOf[vertex]]++;
            sorted[position] = vertex;
            positionOf[vertex] = position;
        }
        spare = order;
        order = sorted;
    }
}
