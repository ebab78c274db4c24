package io.gridrcm.job.internal;

/** What a graph file, such as one for METIS, may give weights. */
public enum Weighted {
    /** They load as a matrix of whole numbers from 1. */
    EDGES,
    /** They load as one column of whole numbers from 0. */
    VERTICES
}
