package io.gridrcm.ordering.internal.degree;

/**
 * Eliminates the variables of a quotient graph, always one of the least score. Of equal scores, the one that was scored
 * last goes first.
 *
 * <p>The one trick, of Amestoy, Davis and Duff: a single pass over the new element's variables finds what each older
 * element weighs outside it. A degree is then bounded by a sum over the variable's own list.
 *
 * <p>A hub would have its long list read for each neighbour that goes. So while its degree is far above the pivot's,
 * the new element is only appended, until the list's spare places run out.
 *
 * <p>During a step, the variables of the new element are marked by a negative weight. Which entries of a list stay
 * cannot be predicted, so the loops over them count and mask where they could branch.
 */
final class Elimination {
    private static final int ABSORBED = -1;
    private static final int UNWEIGHED = Integer.MAX_VALUE;
    private static final int FAR_ABOVE = 4;
    private static final int WORK_PER_APPEND = 8; // in entries: it misses the cache several times
    private static final int WORK_PER_CHECKPOINT = 1 << 20;

    private final QuotientGraph graph;
    private final int[] weight;
    private final int ordered;
    private final Score score;
    private final Candidates candidates;
    private final Pivots pivots;
    private final AssemblyTree tree;
    private final Supervariables supervariables;
    private int base; // falls with each step; an element that the step has met is marked with this + its weight outside
    private int heaviest; // the weight of any element so far
    private int remaining; // the weight of all variables, the halo's too
    private int pivotWeight; // the vertices that this step eliminates
    private int updated; // how many variables lead the new element, before the hubs that are only appended to
    private long work; // entries that this step has read

    private Elimination(QuotientGraph graph, int ordered, Score score) {
        this.graph = graph;
        this.ordered = ordered;
        this.score = score;
        weight = graph.weight;
        candidates = new Candidates(ordered, score.largestKey(graph.variables()));
        pivots = new Pivots(graph, candidates);
        tree = new AssemblyTree(ordered);
        supervariables = new Supervariables(graph, tree, ordered);
    }

    /** Orders the variables below {@code ordered}, and uses the graph up. Those of weight 0 come last, ascending. */
    static int[] oldOfNew(QuotientGraph graph, int ordered, Score score, Runnable checkpoint) {
        Elimination elimination = new Elimination(graph, ordered, score);
        int[] oldOfNew = new int[ordered];
        int sparse = elimination.scoreAll(oldOfNew);
        elimination.clearMarks(graph.variables());
        elimination.eliminateAll(sparse, checkpoint);
        elimination.tree.writePostorder(oldOfNew, sparse);
        return oldOfNew;
    }

    /** Writes the variables that take no part at the end of the order, and returns how many the candidates are. */
    private int scoreAll(int[] oldOfNew) {
        int sparse = 0;
        for (int variable = 0; variable < weight.length; variable++) {
            remaining += weight[variable];
            if (variable < ordered && weight[variable] > 0) {
                candidates.add(variable, score.key(graph.degree(variable), 1, 0, 0));
                sparse++;
            }
        }
        for (int variable = 0, at = sparse; at < ordered; variable++) {
            if (weight[variable] == 0) {
                oldOfNew[at++] = variable;
            }
        }
        return sparse;
    }

    /** Marks the elements from that node on as unweighed, so that the base can begin again. */
    private void clearMarks(int from) {
        for (int node = from; node < graph.nodes(); node++) {
            if ((node >= weight.length || weight[node] == 0) && graph.length(node) > 0) {
                graph.setMark(node, UNWEIGHED);
                heaviest = Math.max(heaviest, graph.degree(node));
            }
        }
        base = UNWEIGHED;
    }

    private void eliminateAll(int vertices, Runnable checkpoint) {
        long unchecked = 0;
        for (int waiting = vertices; waiting > 0; waiting -= pivotWeight) {
            step(waiting);
            unchecked += work;
            if (unchecked >= WORK_PER_CHECKPOINT) {
                unchecked = 0;
                checkpoint.run();
            }
        }
    }

    private void step(int waiting) {
        if (base <= heaviest) {
            clearMarks(0);
        }
        base -= heaviest + 1;
        work = 1;
        pivotWeight = pivots.take(waiting);
        int pivot = pivots.get(0);
        long hubDegree = (long) FAR_ABOVE * graph.degree(pivot);
        formElement(pivot);
        if (graph.length(pivot) > 0) {
            weighOlderElements(pivot, hubDegree);
            updateVariables(pivot);
        }
        remaining -= pivotWeight;
        rescore(pivot);
        heaviest = Math.max(heaviest, graph.degree(pivot));
        tree.addPivot(pivot, pivotWeight);
        pivots.charge(work, pivotWeight);
    }

    /** Lists the neighbours of all the pivots as the first one's element. */
    private void formElement(int pivot) {
        boolean inPlace = pivots.size() == 1 && graph.elements(pivot) == 0;
        if (!inPlace) {
            graph.reserve(1 + (pivots.size() == 1 ? graph.degree(pivot) : remaining));
        }
        int first = inPlace ? graph.start(pivot) : graph.used;
        int end = collectNeighbours(pivot, pivot, first);
        if (pivots.size() > 1) {
            end = joinOtherPivots(pivot, end);
        }
        graph.setStart(pivot, first);
        graph.setLength(pivot, end - first);
        graph.setDegree(pivot, 0);
        graph.setMark(pivot, UNWEIGHED);
        graph.used = Math.max(graph.used, end);
    }

    private int joinOtherPivots(int pivot, int elementEnd) {
        int end = elementEnd;
        for (int k = 1; k < pivots.size(); k++) {
            end = collectNeighbours(pivot, pivots.get(k), end);
            graph.setLength(pivots.get(k), 0);
            tree.merge(pivots.get(k), pivot);
        }
        return end;
    }

    /** Appends them to the new element, which absorbs the variable's elements, and returns its new end. */
    private int collectNeighbours(int pivot, int variable, int elementEnd) {
        int end = elementEnd;
        int plain = graph.start(variable) + graph.elements(variable);
        for (int at = graph.start(variable); at < plain; at++) {
            int element = graph.pool[at];
            if (graph.length(element) > 0) {
                end = collect(graph.start(element), graph.start(element) + graph.length(element), end);
                absorb(element, pivot);
            }
        }
        return collect(plain, graph.start(variable) + graph.length(variable), end);
    }

    /** Appends the unmarked variables of a stretch of the pool to the new element, and returns its new end. */
    private int collect(int from, int to, int elementEnd) {
        int[] pool = graph.pool;
        int end = elementEnd;
        for (int at = from; at < to; at++) {
            int variable = pool[at];
            int vertices = weight[variable];
            weight[variable] = Math.min(vertices, -vertices);
            pool[end] = variable;
            end += -vertices >>> 31;
        }
        return end;
    }

    private void absorb(int element, int pivot) {
        graph.setMark(element, ABSORBED);
        graph.setLength(element, 0);
        tree.absorb(element, pivot);
    }

    /** Also weighs the new element, takes its variables from the candidates, and moves its hubs to its end. */
    private void weighOlderElements(int pivot, long hubDegree) {
        int[] pool = graph.pool;
        int total = 0;
        int next = graph.start(pivot);
        for (int k = next, last = k + graph.length(pivot); k < last; k++) {
            int variable = pool[k];
            int vertices = -weight[variable];
            total += vertices;
            if (variable < ordered) {
                candidates.remove(variable);
            }
            if (graph.hasSpare(variable) && graph.degree(variable) > hubDegree) {
                append(variable, pivot);
            } else {
                pool[k] = pool[next];
                pool[next++] = variable;
                subtractFromElements(variable, vertices);
            }
        }
        graph.setDegree(pivot, total);
        updated = next - graph.start(pivot);
    }

    /** The hub's older elements seem to have it outside the new one, so the other degrees stay upper bounds. */
    private void append(int hub, int pivot) {
        graph.appendElement(hub, pivot);
        if (pivots.size() == 1) {
            graph.setDegree(hub, graph.degree(hub) - pivotWeight);
        }
        work += WORK_PER_APPEND;
    }

    private void subtractFromElements(int variable, int vertices) {
        int[] pool = graph.pool;
        int unmet = base;
        for (int at = graph.start(variable), end = at + graph.elements(variable); at < end; at++) {
            int element = pool[at];
            graph.setMark(element, Math.min(graph.mark(element), unmet + graph.degree(element)) - vertices);
        }
    }

    private void updateVariables(int pivot) {
        supervariables.begin(pivot, updated);
        int[] pool = graph.pool;
        for (int k = graph.start(pivot), last = k + updated; k < last; k++) {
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
            int vertices = Math.max(graph.mark(element), base - 1) - base;
            int stays = -vertices >> 31; // all ones or none
            beyond += vertices & stays;
            hash += element & stays;
            pool[kept] = element;
            kept -= stays;
            if (vertices == 0) {
                absorb(element, pivot);
            }
        }
        int keptElements = kept;
        for (int at = plain; at < end; at++) {
            int neighbour = pool[at];
            int vertices = weight[neighbour];
            int stays = -vertices >> 31;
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
        // There is room, since the list has lost a pivot or one of its elements.
        graph.endPruning(variable, keptElements, kept, pivot);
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
        int element = graph.degree(pivot);
        int kept = graph.start(pivot);
        for (int k = kept, last = k + graph.length(pivot); k < last; k++) {
            int variable = pool[k];
            int vertices = -weight[variable];
            if (vertices > 0) {
                weight[variable] = vertices;
                pool[kept++] = variable;
                int inNew = element - vertices;
                int degree = inNew + Math.min(graph.degree(variable), remaining - element);
                graph.setDegree(variable, degree);
                if (variable < ordered) {
                    boolean weighed = score == Score.MEAN_FILL && k < graph.start(pivot) + updated;
                    double pairs = weighed ? olderPairs(variable) : 0;
                    candidates.add(variable, score.key(degree, vertices, inNew, pairs));
                }
            }
        }
        graph.setLength(pivot, kept - graph.start(pivot));
    }

    /** The most ordered pairs of neighbours that one older element adds to those of the new one. */
    private double olderPairs(int variable) {
        double most = 0;
        int[] pool = graph.pool;
        for (int at = graph.start(variable), end = at + graph.elements(variable) - 1; at < end; at++) {
            double beyond = graph.mark(pool[at]) - base;
            double within = graph.degree(pool[at]) - beyond - weight[variable];
            most = Math.max(most, beyond * (beyond - 1 + 2 * within));
        }
        return most;
    }
}
