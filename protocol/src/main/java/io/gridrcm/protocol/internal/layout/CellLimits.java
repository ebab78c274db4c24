package io.gridrcm.protocol.internal.layout;

/**
 * What the memory that was set aside for a cell can take. A cell that would pass it fails its attempt.
 *
 * @param bytes of its matrices and vectors
 * @param mostBytes beyond which no other attempt could raise {@code bytes}
 */
public record CellLimits(long bytes, long mostBytes) {}
