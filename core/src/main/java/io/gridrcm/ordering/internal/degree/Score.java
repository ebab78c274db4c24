package io.gridrcm.ordering.internal.degree;

/** What the next pivot has least of. Both scores favour a large supervariable, which removes more at one price. */
public enum Score {
    /** Its neighbours, as Amestoy, Davis and Duff bound them, less the other vertices of its supervariable. */
    DEGREE,
    /** The edges that it would add, over the root of its supervariable's size, after Rothberg and Eisenstat. */
    MEAN_FILL;

    private static final int STEPS = 2; // keys for each unit of a mean fill's root

    /**
     * A key from 0 to {@code largestKey(degree)}, in the order of the scores.
     *
     * @param degree the neighbours outside the supervariable
     * @param weight the vertices of the supervariable
     * @param inNew those of them in its newest element
     * @param olderPairs the further ordered pairs of neighbours that are known to have an edge already
     */
    int key(int degree, int weight, int inNew, double olderPairs) {
        if (this == DEGREE) {
            return Math.max(0, degree - (weight - 1));
        }
        double twiceFill = Math.max(0, degree * (degree - 1.0) - inNew * (inNew - 1.0) - olderPairs);
        return (int) (STEPS * Math.sqrt(twiceFill / Math.sqrt(weight)));
    }

    int largestKey(int degree) {
        return this == DEGREE ? degree : Math.multiplyExact(STEPS, degree);
    }
}
