package io.gridrcm.sparse;

/** What a matrix's entries hold, from the narrowest to the widest. */
public enum Field {
    /** No values. Where one is needed, an entry stands for 1. */
    PATTERN(0),
    /** 64-bit integers. */
    INTEGER(1),
    /** Doubles. */
    REAL(1),
    /** Pairs of doubles. They can be moved and added, but not multiplied. */
    COMPLEX(2);

    private final int words;

    Field(int words) {
        this.words = words;
    }

    /** How many 64-bit words one value takes. */
    public int words() {
        return words;
    }
}
