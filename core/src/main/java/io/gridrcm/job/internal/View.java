package io.gridrcm.job.internal;

/** What a job loads of an operand. */
public enum View {
    /** The places of its entries. No value is read or sent. */
    PATTERN,
    /** Its entries with their direction, their diagonal, their exact values and the mirror images that files imply. */
    MATRIX,
    /** The pattern, without the zeros that only pad a file's blocks. */
    EDGES,
    /** Those edges with their values, which are 1 where the files have none. */
    EDGE_VALUES,
    /** What a METIS graph's edges weigh, as whole numbers from 1. */
    EDGE_WEIGHTS,
    /** What its vertices weigh, as one column of whole numbers from 0. */
    VERTEX_WEIGHTS;

    public boolean isOfWeights() {
        return this == EDGE_WEIGHTS || this == VERTEX_WEIGHTS;
    }

    public boolean isOfValues() {
        return this == MATRIX || this == EDGE_VALUES;
    }
}
