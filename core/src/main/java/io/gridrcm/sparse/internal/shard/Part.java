package io.gridrcm.sparse.internal.shard;

/** What a cell holds under one name: its part of a matrix or a vector, or a fused kernel's state between steps. */
public interface Part {
    long entries();

    long bytes();
}
