package io.gridrcm.sparse;

/** How a product multiplies a matrix's entry {@code a} by the other operand's {@code x}, and adds up the terms. */
public enum Semiring {
    /** The sum of {@code a x}. */
    PLUS_TIMES("plus.times", Operator.PLUS),
    /** The least {@code a + x}: shortest paths. */
    MIN_PLUS("min.plus", Operator.MIN),
    /** Whether there is a term: reachability. Values are not read, so a stored zero counts. */
    OR_AND("or.and", Operator.MAX),
    /** The least {@code x}: the lowest label among the neighbours. */
    SELECT2ND_MIN("select2nd.min", Operator.MIN),
    /** The number of terms: common neighbours. */
    PLUS_PAIR("plus.pair", Operator.PLUS),
    /** Plus.times on logarithms, for sums that would overflow. */
    LOGSUM_PLUS("logsum.plus", Operator.LOG_SUM);

    private final String label;
    private final Operator add;

    Semiring(String label, Operator add) {
        this.label = label;
        this.add = add;
    }

    public Operator add() {
        return add;
    }

    public double multiply(double a, double x) {
        // Comparisons, unlike a switch, let the compiler move the choice out of a loop.
        if (this == PLUS_TIMES) {
            return a * x;
        }
        if (this == MIN_PLUS || this == LOGSUM_PLUS) {
            return a + x;
        }
        return this == SELECT2ND_MIN ? x : 1;
    }

    /** Whether the product depends on the matrix's values, and not on its pattern alone. */
    public boolean readsValues() {
        return this == PLUS_TIMES || this == MIN_PLUS || this == LOGSUM_PLUS;
    }

    @Override
    public String toString() {
        return label;
    }
}
