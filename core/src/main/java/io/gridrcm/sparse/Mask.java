package io.gridrcm.sparse;

/** The places where a result may have entries. Only the pattern of the vector or matrix counts, and not its values. */
public final class Mask<T> {
    private final T pattern;
    private final boolean complement;

    private Mask(T pattern, boolean complement) {
        this.pattern = pattern;
        this.complement = complement;
    }

    /** Where the vector or matrix has an entry. */
    public static <T> Mask<T> of(T pattern) {
        return new Mask<>(pattern, false);
    }

    /** Where it has none. */
    public static <T> Mask<T> not(T pattern) {
        return new Mask<>(pattern, true);
    }

    T pattern() {
        return pattern;
    }

    boolean isComplement() {
        return complement;
    }
}
