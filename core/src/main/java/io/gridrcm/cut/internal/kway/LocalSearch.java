package io.gridrcm.cut.internal.kway;

import static io.gridrcm.cut.internal.kway.Assignment.NONE;

import io.gridrcm.cut.internal.WeightedGraph;
import io.gridrcm.graph.internal.MaxHeap;
import java.util.SplittableRandom;

/**
 * Fiduccia and Mattheyses's search, started from one boundary vertex at a time as Sanders and Schulz do. A search makes
 * the best move among the neighbours of those that it has moved, even at a loss, and then goes back to the best state
 * that it saw. A vertex moves once in a round, so a round takes near-linear time. The cost never rises.
 */
final class LocalSearch {
    private static final int PATIENCE = 12; // moves past the best state

    private final Assignment state;
    private final WeightedGraph graph;
    private final PartLinks links;
    private final MaxHeap queue;
    private final int[] movedIn; // the last round in which each vertex moved
    private final int[] moved;
    private final int[] origins;
    private int round;

    LocalSearch(Assignment state) {
        this.state = state;
        graph = state.graph;
        links = state.links;
        queue = new MaxHeap(state.movable);
        movedIn = new int[state.movable];
        moved = new int[state.movable];
        origins = new int[state.movable];
    }

    /** Runs rounds until one gains nothing. */
    void improve(int mostRounds, SplittableRandom random, Runnable checkpoint) {
        long before = Long.MAX_VALUE;
        while (round < mostRounds && state.cost() < before && links.lists() > 0) {
            checkpoint.run();
            before = state.cost();
            round++;
            int lists = links.lists();
            int offset = random.nextInt(lists);
            for (int k = 0; k < lists; k++) {
                int v = links.listed((k + offset) % lists);
                if (2L * links.outside(v) >= links.inside(v)) {
                    offer(v);
                    search();
                }
            }
        }
    }

    private void search() {
        long best = state.cost();
        int moves = 0;
        int kept = 0;
        while (!queue.isEmpty() && moves - kept < PATIENCE) {
            int queued = queue.topKey();
            int v = queue.pop();
            int link = state.isSpare(v) ? state.bestLink(v) : NONE;
            if (link == NONE) {
                continue;
            }
            if (state.gain(v, link) < queued) {
                queue.put(v, state.gain(v, link));
                continue;
            }
            moved[moves] = v;
            origins[moves++] = state.partOf[v];
            advance(v, links.part(link));
            if (state.cost() <= best) {
                best = state.cost();
                kept = moves;
            }
        }
        queue.clear();
        while (moves > kept) {
            moves--;
            state.move(moved[moves], origins[moves]);
        }
    }

    private void advance(int v, int to) {
        state.move(v, to);
        movedIn[v] = round;
        for (int at = graph.start[v], end = graph.start[v + 1]; at < end; at++) {
            int u = graph.neighbours[at];
            if (state.partOf[u] != to && links.has(u)) {
                offer(u);
            }
        }
    }

    private void offer(int v) {
        int link = movedIn[v] == round ? NONE : state.bestLink(v);
        if (link != NONE) {
            queue.put(v, state.gain(v, link));
        }
    }
}
