package io.gridrcm.formats.internal.values;

/** What a file says of its values. With any symmetry but the general one, an entry also stands for its mirror image. */
public record Storage(Field field, Symmetry symmetry) {
    /** From the narrowest to the widest. */
    public enum Field {
        PATTERN,
        INTEGER,
        REAL,
        COMPLEX
    }

    public enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW_SYMMETRIC,
        HERMITIAN
    }
}
