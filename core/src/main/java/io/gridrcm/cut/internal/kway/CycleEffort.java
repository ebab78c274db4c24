package io.gridrcm.cut.internal.kway;

import static io.gridrcm.cut.Partition.DEFAULT_EFFORT;

/**
 * What a {@link VCycle} spends on each level. A short boundary is cheap to sweep, and so gets more sweeps.
 *
 * @param visits how many boundary vertices the sweeps of one level look at, if the two bounds allow
 * @param searchedVertices a larger level is only annealed, since a local search gains little there for its time
 * @param rounds of the local search
 */
record CycleEffort(int leastSweeps, int mostSweeps, long visits, long searchedVertices, int rounds) {
    /** For the bisections of a coarsest graph. */
    static final CycleEffort BISECTING = new CycleEffort(8, 8, 0, Long.MAX_VALUE, 2);

    // At the default effort.
    private static final int LEAST_SWEEPS = 6;
    private static final int MOST_SWEEPS = 32;
    private static final int MENDING_SWEEPS = 16;
    private static final int VISITS_PER_VERTEX = 2;
    private static final long SEARCHED_PER_PART = 100;

    /** For a first partition of a graph of that many vertices. */
    static CycleEffort of(int effort, int vertices, int parts) {
        return new CycleEffort(
                sweeps(LEAST_SWEEPS, effort),
                sweeps(MOST_SWEEPS, effort),
                (long) VISITS_PER_VERTEX * vertices * effort / DEFAULT_EFFORT,
                effort > DEFAULT_EFFORT ? Long.MAX_VALUE : SEARCHED_PER_PART * parts,
                1);
    }

    /** For a partition that is improved on one level alone. */
    static CycleEffort mending(int effort) {
        int sweeps = sweeps(MENDING_SWEEPS, effort);
        return new CycleEffort(sweeps, sweeps, 0, Long.MAX_VALUE, 1);
    }

    int sweepsFor(int boundary) {
        return (int) Math.max(leastSweeps, Math.min(mostSweeps, visits / (boundary + 1)));
    }

    private static int sweeps(int atDefault, int effort) {
        return Math.max(Annealing.FEWEST_SWEEPS, atDefault * effort / DEFAULT_EFFORT);
    }
}
