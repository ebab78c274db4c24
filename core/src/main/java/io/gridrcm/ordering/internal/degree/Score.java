package io.gridrcm.ordering.internal.degree;

/** What the next pivot has least of. */
public enum Score {
    /** The neighbours outside its supervariable, as Amestoy, Davis and Duff bound them. */
    DEGREE,
    /** The edges that it would add for each vertex that it removes, as Rothberg and Eisenstat estimate them. */
    MEAN_FILL;

    private static final int STEPS = 2; // keys for each unit of a mean fill's root

    /**
     * A key from 0 to {@code largestKey(degree)}, in the order of the scores.
     *
     * @param joined how many of the neighbours are known to form a clique already
     * @param weight the vertices of the supervariable
     */
    int key(int degree, int joined, int weight) {
        if (this == DEGREE) {
            return degree;
        }
        double twiceFill = degree * (degree - 1.0) - joined * (joined - 1.0);
        return (int) (STEPS * Math.sqrt(twiceFill / weight));
    }

    int largestKey(int degree) {
        return this == DEGREE ? degree : Math.multiplyExact(STEPS, degree);
    }
}
