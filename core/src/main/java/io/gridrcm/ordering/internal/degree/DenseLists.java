package io.gridrcm.ordering.internal.degree;

/** Which lists are too long to take part. A list is read once for each of its entries, which costs its square. */
final class DenseLists {
    private static final int FACTOR = 10;
    private static final int LONG_LIST = 1000;

    private DenseLists() {}

    /** For a list that draws on that many nodes. */
    static int longestElement(int nodes) {
        return (int) (FACTOR * Math.sqrt(nodes));
    }

    /** A long list far above the mean is dense too, or else a forest of stars would cost n^1.5. */
    static int longestVariable(int nodes, long entries, int variables) {
        long unusual = Math.max(LONG_LIST, FACTOR * entries / Math.max(1, variables));
        return (int) Math.min(longestElement(nodes), unusual);
    }
}
