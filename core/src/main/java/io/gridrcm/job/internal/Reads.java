package io.gridrcm.job.internal;

/** What a job loads of its matrices, so that no pass over their values prepares for one that needs none. */
public enum Reads {
    PATTERN,
    /** {@link #EDGE_VALUES} if the files call their values weights, and otherwise the pattern. */
    NAMED_WEIGHTS,
    /** What {@link Operands#edgeValues} loads. */
    EDGE_VALUES,
    /** What {@link Operands#matrix} loads. */
    MATRIX
}
