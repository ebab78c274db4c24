package io.gridrcm.ordering.internal.degree;

import java.util.Arrays;

/**
 * Eliminates the variables of a quotient graph, always one of the least score. Of equal scores, the one that was scored
 * last goes first.
 *
 * <p>The one trick, of Amestoy, Davis and Duff: a single pass over the new element's variables finds what each older
 * element weighs outside it. A degree is then bounded by a sum over the variable's own list.
 *
 * <p>A graph with no small separator grows one huge element, and to rebuild that for every pivot would take quadratic
 * time. So a step takes a block of pivots from such an element, in proportion to its length.
 *
 * <p>During a step, the variables of the new element are marked by a negative weight.
 */
final class Elimination {
    private static final int NONE = -1;
    private static final int VARIABLES_PER_PIVOT = 256;
    private static final long ABSORBED = 0;
    private static final int WORK_PER_CHECKPOINT = 1 << 20;

    private final QuotientGraph graph;
    private final int[] weight;
    private final int ordered;
    private final Score score;
    private final Candidates candidates;
    private final AssemblyTree tree;
    private final Supervariables supervariables;
    private final long[] outside; // base + an element's weight outside the new one; less, if they share nothing
    private final int[] block; // the pivot, and the variables that are taken with it
    private long base = 1;
    private int remaining; // the weight of all variables, the halo's too
    private int waiting; // the weight of the candidates
    private int blockSize;
    private int pivotWeight; // the vertices that this step eliminates
    private long work; // entries read since the last checkpoint

    private Elimination(QuotientGraph graph, int ordered, Score score) {
        this.graph = graph;
        this.ordered = ordered;
        this.score = score;
        weight = graph.weight;
        candidates = new Candidates(ordered, score.largestKey(graph.variables()));
        tree = new AssemblyTree(ordered);
        supervariables = new Supervariables(graph, tree, ordered);
        block = new int[graph.variables() / VARIABLES_PER_PIVOT + 1];
        outside = new long[graph.nodes()];
        Arrays.fill(outside, base);
    }

    /** Orders the variables below {@code ordered}, and uses the graph up. Those of weight 0 come last, ascending. */
    static int[] oldOfNew(QuotientGraph graph, int ordered, Score score, Runnable checkpoint) {
        return new Elimination(graph, ordered, score).run(checkpoint);
    }

    private int[] run(Runnable checkpoint) {
        int[] oldOfNew = new int[ordered];
        int sparse = ordered;
        for (int variable = ordered - 1; variable >= 0; variable--) {
            if (weight[variable] == 0) {
                oldOfNew[--sparse] = variable;
            }
        }
        scoreAll();
        for (waiting = sparse; waiting > 0; waiting -= pivotWeight) {
            chooseBlock();
            eliminate(block[0]);
            if (work >= WORK_PER_CHECKPOINT) {
                work = 0;
                checkpoint.run();
            }
        }
        tree.writePostorder(oldOfNew, sparse);
        return oldOfNew;
    }

    private void scoreAll() {
        for (int variable = 0; variable < weight.length; variable++) {
            remaining += weight[variable];
            if (variable < ordered && weight[variable] > 0) {
                candidates.add(variable, score.key(graph.degree(variable), weight[variable], 0));
            }
        }
    }

    private void eliminate(int pivot) {
        formElement(pivot);
        if (graph.length(pivot) > 0) {
            weighOlderElements(pivot);
            updateVariables(pivot);
        }
        remaining -= pivotWeight;
        rescore(pivot);
        tree.addPivot(pivot, pivotWeight);
        work++;
    }

    /** Takes the least candidate, and with it the next ones for as long as they lie in the same huge element. */
    private void chooseBlock() {
        int pivot = candidates.least();
        blockSize = 0;
        int element = graph.elements(pivot) > 0 ? graph.newestElement(pivot) : NONE;
        int wanted = element == NONE ? 1 : graph.length(element) / VARIABLES_PER_PIVOT;
        pivotWeight = 0;
        do {
            int variable = candidates.least();
            candidates.remove(variable);
            block[blockSize++] = variable;
            pivotWeight += weight[variable];
            weight[variable] = 0;
        } while (blockSize < wanted && pivotWeight < waiting && isNewestOf(candidates.least(), element));
    }

    private boolean isNewestOf(int variable, int element) {
        return graph.elements(variable) > 0 && graph.newestElement(variable) == element;
    }

    /** Lists the block's neighbours as the pivot's element. */
    private void formElement(int pivot) {
        boolean inPlace = graph.elements(pivot) == 0;
        if (!inPlace) {
            graph.reserve(blockSize == 1 ? graph.degree(pivot) : remaining);
        }
        int first = inPlace ? graph.start(pivot) : graph.used;
        graph.setDegree(pivot, 0);
        int end = collectNeighbours(pivot, pivot, first);
        for (int k = 1; k < blockSize; k++) {
            end = collectNeighbours(pivot, block[k], end);
            graph.setLength(block[k], 0);
            tree.merge(block[k], pivot);
        }
        graph.setStart(pivot, first);
        graph.setLength(pivot, end - first);
        graph.used = Math.max(graph.used, end);
    }

    /** Appends them to the new element, which absorbs the variable's elements, and returns its new end. */
    private int collectNeighbours(int pivot, int variable, int elementEnd) {
        int end = elementEnd;
        int plain = graph.start(variable) + graph.elements(variable);
        for (int at = graph.start(variable); at < plain; at++) {
            int element = graph.pool[at];
            if (graph.length(element) > 0) {
                end = collect(pivot, graph.start(element), graph.start(element) + graph.length(element), end);
                absorb(element, pivot);
            }
        }
        return collect(pivot, plain, graph.start(variable) + graph.length(variable), end);
    }

    /** Appends the unmarked variables of a stretch of the pool to the new element, and returns its new end. */
    private int collect(int pivot, int from, int to, int elementEnd) {
        int[] pool = graph.pool;
        int end = elementEnd;
        int added = 0;
        for (int at = from; at < to; at++) {
            int variable = pool[at];
            int vertices = weight[variable];
            if (vertices > 0) {
                weight[variable] = -vertices;
                added += vertices;
                pool[end++] = variable;
                if (variable < ordered) {
                    candidates.remove(variable);
                }
            }
        }
        graph.setDegree(pivot, graph.degree(pivot) + added);
        return end;
    }

    private void absorb(int element, int pivot) {
        outside[element] = ABSORBED;
        graph.setLength(element, 0);
        tree.absorb(element, pivot);
    }

    private void weighOlderElements(int pivot) {
        base += weight.length + 1L;
        long base = this.base;
        int[] pool = graph.pool;
        for (int k = graph.start(pivot), last = k + graph.length(pivot); k < last; k++) {
            int variable = pool[k];
            int vertices = -weight[variable];
            for (int at = graph.start(variable), end = at + graph.elements(variable); at < end; at++) {
                int element = pool[at];
                long known = outside[element];
                if (known >= base) {
                    outside[element] = known - vertices;
                } else if (known != ABSORBED) {
                    outside[element] = base + graph.degree(element) - vertices;
                }
            }
        }
    }

    private void updateVariables(int pivot) {
        supervariables.clear(graph.length(pivot));
        int[] pool = graph.pool;
        for (int k = graph.start(pivot), last = k + graph.length(pivot); k < last; k++) {
            update(pool[k], pivot);
        }
    }

    /** Prunes from the list what the new element covers, and bounds the degree outside that element. */
    private void update(int variable, int pivot) {
        int[] pool = graph.pool;
        int first = graph.start(variable);
        int plain = first + graph.elements(variable);
        int end = first + graph.length(variable);
        int kept = first;
        long beyond = 0;
        int hash = 0;
        for (int at = first; at < plain; at++) {
            int element = pool[at];
            long vertices = outside[element] - base;
            if (vertices > 0) {
                beyond += vertices;
                hash += element;
                pool[kept++] = element;
            } else if (vertices == 0) {
                absorb(element, pivot);
            }
        }
        int keptElements = kept;
        for (int at = plain; at < end; at++) {
            int neighbour = pool[at];
            int vertices = weight[neighbour];
            int stays = -vertices >> 31; // all ones or none: no branch could be predicted here
            beyond += vertices & stays;
            hash += neighbour & stays;
            pool[kept] = neighbour;
            kept -= stays;
        }
        work += end - first;
        if (beyond == 0 && variable < ordered) {
            eliminateWith(pivot, variable);
            return;
        }
        // There is room, since the list has lost the pivot or one of its elements.
        pool[kept] = pool[keptElements];
        pool[keptElements] = pivot;
        graph.setElements(variable, keptElements - first + 1);
        graph.setLength(variable, kept - first + 1);
        graph.setDegree(variable, (int) Math.min(graph.degree(variable), beyond));
        supervariables.offer(variable, hash);
    }

    /** A variable with no neighbour outside the new element adds no fill. */
    private void eliminateWith(int pivot, int variable) {
        int vertices = -weight[variable];
        pivotWeight += vertices;
        graph.setDegree(pivot, graph.degree(pivot) - vertices);
        weight[variable] = 0;
        graph.setLength(variable, 0);
        tree.merge(variable, pivot);
    }

    /** Completes the degrees, clears the marks, and drops from the new element the variables that are gone. */
    private void rescore(int pivot) {
        int[] pool = graph.pool;
        int kept = graph.start(pivot);
        for (int k = kept, last = k + graph.length(pivot); k < last; k++) {
            int variable = pool[k];
            int vertices = -weight[variable];
            if (vertices > 0) {
                weight[variable] = vertices;
                pool[kept++] = variable;
                graph.setDegree(
                        variable,
                        graph.degree(pivot)
                                - vertices
                                + Math.min(graph.degree(variable), remaining - graph.degree(pivot)));
                if (variable < ordered) {
                    double joined = score == Score.MEAN_FILL ? joinedPairs(variable, pivot) : 0;
                    candidates.add(variable, score.key(graph.degree(variable), vertices, joined));
                }
            }
        }
        graph.setLength(pivot, kept - graph.start(pivot));
    }

    /** The ordered pairs of neighbours in the new element, and in the one older element that adds most to them. */
    private double joinedPairs(int variable, int pivot) {
        double inNew = graph.degree(pivot) - weight[variable];
        double most = 0;
        int[] pool = graph.pool;
        for (int at = graph.start(variable), end = at + graph.elements(variable) - 1; at < end; at++) {
            double beyond = (double) (outside[pool[at]] - base);
            double within = graph.degree(pool[at]) - beyond - weight[variable];
            most = Math.max(most, beyond * (beyond - 1 + 2 * within));
        }
        return inNew * (inNew - 1) + most;
    }
}
