package io.gridrcm.sparse;

/** The closed set of functions of two doubles. A comparison gives 1 or 0. */
public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    /** {@code a / b}, rounded down. */
    QUOTIENT,
    /** {@code b / a}. */
    DIVIDE_INTO,
    /** {@code log(exp(a) + exp(b))}: the sum of numbers too large for doubles, held as their logarithms. */
    LOG_SUM,
    /** {@code exp(a + b)}: the plain product of two such numbers. */
    EXP_OF_SUM,
    MIN,
    MAX,
    FIRST,
    SECOND,
    /** {@code |a - b|}, and so the absolute value if b is 0. */
    DISTANCE,
    /** A whole number below 2^52 that looks random. For one b, distinct whole a below 2^52 give distinct results. */
    HASH,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL;

    private static final long HASH_MASK = (1L << 52) - 1;

    public double apply(double a, double b) {
        // The usual ones come first and are small enough to inline, so that a loop can choose once.
        if (this == PLUS) {
            return a + b;
        }
        if (this == TIMES) {
            return a * b;
        }
        return this == MIN ? Math.min(a, b) : applyOther(a, b);
    }

    private double applyOther(double a, double b) {
        return switch (this) {
            case MINUS -> a - b;

            case DIVIDE -> a / b;
            case QUOTIENT -> Math.floor(a / b);
            case DIVIDE_INTO -> b / a;
            case LOG_SUM -> a == b ? a + Math.log(2) : Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
            case EXP_OF_SUM -> Math.exp(a + b);

            case MAX -> Math.max(a, b);
            case FIRST -> a;
            case SECOND -> b;
            case DISTANCE -> Math.abs(a - b);
            case HASH -> (double) hash((long) a, (long) b);
            default -> compares(a, b) ? 1 : 0;
        };
    }

    /**
     * The result of a reduction over nothing.
     *
     * @throws IllegalArgumentException unless this is {@link #PLUS}, {@link #MIN}, {@link #MAX} or {@link #LOG_SUM},
     *     since the result of any other would depend on the order of the terms
     */
    public double identity() {
        return switch (this) {
            case PLUS -> 0;
            case MIN -> Double.POSITIVE_INFINITY;
            case MAX, LOG_SUM -> Double.NEGATIVE_INFINITY;
            default -> throw new IllegalArgumentException(this + " cannot reduce; choose PLUS, MIN, MAX or LOG_SUM");
        };
    }

    private boolean compares(double a, double b) {
        return switch (this) {
            case EQUAL -> a == b;
            case NOT_EQUAL -> a != b;
            case LESS -> a < b;
            case LESS_OR_EQUAL -> a <= b;
            case GREATER -> a > b;
            default -> a >= b;
        };
    }

    /** Each step can be undone within 52 bits, so no two values collide. */
    private static long hash(long value, long seed) {
        long mixed = (value + (seed + 1) * 0x9E3779B97F4A7C15L) & HASH_MASK;
        mixed = ((mixed ^ (mixed >>> 27)) * 0xBF58476D1CE4E5B9L) & HASH_MASK;
        mixed = ((mixed ^ (mixed >>> 23)) * 0x94D049BB133111EBL) & HASH_MASK;
        return mixed ^ (mixed >>> 26);
    }
}
