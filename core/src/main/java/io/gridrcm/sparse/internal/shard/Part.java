package io.gridrcm.sparse.internal.shard;

/** What a cell holds of a matrix or a vector. */
public sealed interface Part permits MatrixPart, VectorPart {
    long entries();

    long bytes();
}
