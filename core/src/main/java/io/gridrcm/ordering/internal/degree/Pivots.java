package io.gridrcm.ordering.internal.degree;

/**
 * The pivots of one step, which form one element together. Mostly that is the least candidate alone.
 *
 * <p>A graph with no small separator grows huge elements, and to rebuild one for every pivot would take quadratic time.
 * So a step takes a block of pivots from such an element, in proportion to its length.
 *
 * <p>In a power-law graph many elements grow at once, and all end in one clique. So each eliminated vertex earns some
 * work. Once the steps have overspent by a few passes over the graph, they take as many candidates as pay the excess,
 * wherever those lie. A mesh never gets there, since its costly steps eliminate many vertices each.
 */
final class Pivots {
    private static final int VARIABLES_PER_PIVOT = 256;
    private static final int WORK_PER_VERTEX = 1024;
    private static final int PASSES_OF_CREDIT = 2;
    private static final int LEAST_CREDIT = 1 << 20;
    private static final int FEWEST_BLOCKS = 64;

    private final QuotientGraph graph;
    private final Candidates candidates;
    private final int[] block;
    private final long credit;
    private long debt;
    private int size;

    Pivots(QuotientGraph graph, Candidates candidates) {
        this.graph = graph;
        this.candidates = candidates;
        block = new int[graph.variables() / FEWEST_BLOCKS + 1];
        credit = (long) PASSES_OF_CREDIT * graph.used + LEAST_CREDIT;
    }

    /** Takes the next ones out of the graph and the candidates, which weigh that much. Returns their own weight. */
    int take(int waiting) {
        int first = candidates.least();
        size = 0;
        int taken = add(first);
        boolean mayBeHuge = graph.degree(first) >= VARIABLES_PER_PIVOT;
        while ((mayBeHuge || debt > credit) && taken < waiting && size < block.length && wantsNext(taken)) {
            taken += add(candidates.least());
        }
        return taken;
    }

    int size() {
        return size;
    }

    int get(int k) {
        return block[k];
    }

    /** Notes that a step has read that many entries, and eliminated that many vertices. */
    void charge(long work, int vertices) {
        debt = Math.max(0, debt + work - (long) WORK_PER_VERTEX * vertices);
    }

    private int add(int variable) {
        int vertices = graph.weight[variable];
        candidates.remove(variable);
        graph.weight[variable] = 0;
        block[size++] = variable;
        return vertices;
    }

    private boolean wantsNext(int taken) {
        if (debt - (long) WORK_PER_VERTEX * taken > credit) {
            return true;
        }
        int next = candidates.least();
        if (graph.elements(block[0]) == 0 || graph.elements(next) == 0) {
            return false;
        }
        int element = graph.newestElement(block[0]);
        return size < graph.length(element) / VARIABLES_PER_PIVOT && graph.newestElement(next) == element;
    }
}
