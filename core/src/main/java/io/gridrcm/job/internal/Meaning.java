package io.gridrcm.job.internal;

/** What a file's entries are, when it is taken as a graph. Of several files, the first of these meanings counts. */
public enum Meaning {
    /** Entries of a matrix: duplicates add up, and the graph is directed unless the matrix is symmetric. */
    MATRIX,
    /** A list that says it has arcs. Parallel ones stay apart. */
    ARCS,
    /** A list of edges that are undirected, or of which it says nothing. Parallel ones stay apart. */
    EDGES,
    /** As {@link #EDGES}, with each listed from both its ends, so that a mirror image is no further edge. */
    NEIGHBOURS
}
