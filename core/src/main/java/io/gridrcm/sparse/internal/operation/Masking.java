package io.gridrcm.sparse.internal.operation;

/** A product's mask: the name of a vector or a matrix, and whether its entries bar places or allow them. */
public record Masking(int id, boolean complement) {
    public static final Masking NONE = new Masking(-1, false);

    boolean exists() {
        return id >= 0;
    }
}
