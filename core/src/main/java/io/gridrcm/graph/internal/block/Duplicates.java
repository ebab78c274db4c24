package io.gridrcm.graph.internal.block;

/** What becomes of entries at one place. The outcome never depends on the order in which they came. */
public enum Duplicates {
    /** They stay apart, in order of their values' bits. Such a matrix is fit for moving entries and for writing. */
    KEEP,
    /** They add up, in that order. A pattern's merge. */
    SUM,
    /** The least real stays. A pattern's merge. */
    MIN
}
