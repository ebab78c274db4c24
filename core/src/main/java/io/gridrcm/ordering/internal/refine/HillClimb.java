package io.gridrcm.ordering.internal.refine;

import io.gridrcm.ordering.internal.component.Component;
import io.gridrcm.ordering.internal.component.StepCounter;
import java.util.Random;

/**
 * Narrows an order by repairing its longest edges one at a time. It sets a limit just below the bandwidth, and moves
 * the ends of each edge that passes it. When none is left, it lowers the limit.
 *
 * <p><b>The hole walks:</b> a vertex leaves a hole, and each vertex on its way that can afford to steps into the hole,
 * until the hole is where the vertex fits. If nobody can, one is pushed in, and its edges are repaired in their turn.
 */
final class HillClimb {
    private static final int STEPS_PER_LOOK = 6;
    private static final int MOST_OVERSHOOT = 16;
    private static final int CHOICES_TO_PUSH = 3;

    /** A wide band's limit falls by this share of it at a time, since each new limit costs a pass. */
    private static final int STRIDES_PER_BAND = 200;

    private final Component component;
    private final StepCounter steps;
    private final Random random;
    private final int[] order;
    private final int[] positionOf;
    private final int[] suspects; // holds an end of each edge that passes the limit
    private final boolean[] suspected;
    private int suspectCount;
    private int limit;

    HillClimb(Component component, StepCounter steps, Random random) {
        this.component = component;
        this.steps = steps;
        this.random = random;
        order = new int[component.size()];
        positionOf = new int[component.size()];
        suspects = new int[component.size()];
        suspected = new boolean[component.size()];
    }

    /** Improves the order until it reaches the floor, or the count of steps reaches {@code end}. */
    void run(Narrowest narrowest, int floor, long end) {
        System.arraycopy(narrowest.order(), 0, order, 0, order.length);
        for (int position = 0; position < order.length; position++) {
            positionOf[order[position]] = position;
        }
        while (narrowest.bandwidth() > floor && steps.spent() < end) {
            limit = Math.max(floor, narrowest.bandwidth() - 1 - narrowest.bandwidth() / STRIDES_PER_BAND);
            suspectAndMeasure();
            while (suspectCount > 0 && steps.spent() < end) {
                repair(nextSuspect());
            }
            narrowest.offer(order, suspectCount == 0 ? limit : suspectAndMeasure());
        }
    }

    private int suspectAndMeasure() {
        int bandwidth = 0;
        for (int vertex = 0; vertex < order.length; vertex++) {
            int longest = 0;
            for (int neighbour : component.neighbours(vertex)) {
                longest = Math.max(longest, Math.abs(positionOf[vertex] - positionOf[neighbour]));
            }
            if (longest > limit) {
                suspect(vertex);
            }
            bandwidth = Math.max(bandwidth, longest);
        }
        steps.spend(component.passSteps() / 2);
        return bandwidth;
    }

    private void repair(int vertex) {
        int first = order.length;
        int last = -1;
        for (int neighbour : component.neighbours(vertex)) {
            first = Math.min(first, positionOf[neighbour]);
            last = Math.max(last, positionOf[neighbour]);
        }
        steps.spend(2L * STEPS_PER_LOOK + component.degree(vertex));
        int position = positionOf[vertex];
        if (position - first <= limit && last - position <= limit) {
            return;
        }
        int centre = (first + last) >>> 1;
        boolean fits = last - first <= 2L * limit;
        int goal = !fits ? centre : position > centre ? first + limit : last - limit;
        if (goal != position) {
            walk(vertex, goal);
        }
        suspectLongEdges(vertex);
    }

    /** Moves the vertex to the goal, or a little past it. */
    private void walk(int vertex, int goal) {
        int direction = Integer.signum(goal - positionOf[vertex]);
        int room = direction > 0 ? order.length - 1 - goal : goal;
        int stop = goal + direction * (Math.min(Math.min(MOST_OVERSHOOT, limit), room) + 1);
        for (int at = positionOf[vertex] + direction; at != stop; at += direction) {
            if (canStepBack(order[at], positionOf[vertex], direction)) {
                swap(vertex, order[at]);
                if ((at - goal) * direction >= 0) {
                    return;
                }
            }
        }
        int pushed = order[goal + direction * random.nextInt(Math.min(CHOICES_TO_PUSH, room + 1))];
        swap(vertex, pushed);
        suspectLongEdges(pushed);
    }

    /** Whether the vertex's edges in that direction stay within the limit if it steps back into the hole. */
    private boolean canStepBack(int vertex, int hole, int direction) {
        int[] neighbours = component.neighbours(vertex);
        int k = 0;
        while (k < neighbours.length && (positionOf[neighbours[k]] - hole) * direction <= limit) {
            k++;
        }
        steps.spend(STEPS_PER_LOOK + k);
        return k == neighbours.length;
    }

    private void suspectLongEdges(int vertex) {
        for (int neighbour : component.neighbours(vertex)) {
            if (Math.abs(positionOf[vertex] - positionOf[neighbour]) > limit) {
                suspect(neighbour);
                suspect(vertex);
            }
        }
        steps.spend(STEPS_PER_LOOK + component.degree(vertex));
    }

    private void swap(int one, int other) {
        int position = positionOf[one];
        positionOf[one] = positionOf[other];
        positionOf[other] = position;
        order[positionOf[one]] = one;
        order[position] = other;
    }

    private void suspect(int vertex) {
        if (!suspected[vertex]) {
            suspected[vertex] = true;
            suspects[suspectCount++] = vertex;
        }
    }

    private int nextSuspect() {
        int index = random.nextInt(suspectCount);
        int vertex = suspects[index];
        suspects[index] = suspects[--suspectCount];
        suspected[vertex] = false;
        return vertex;
    }
}
