package io.gridrcm.sparse.internal;

import io.gridrcm.sparse.Matrix;

/**
 * A matrix's graph: a symmetric pattern without a diagonal.
 *
 * @param symmetrised whether some entry of the matrix lacked its mirror image
 */
public record LoadedGraph(Matrix pattern, boolean symmetrised) {}
