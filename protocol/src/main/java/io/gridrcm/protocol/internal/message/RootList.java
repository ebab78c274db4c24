package io.gridrcm.protocol.internal.message;

import io.gridrcm.job.internal.Operand;

/**
 * A list under each node's data root.
 *
 * @param base the first vertex's number, unless the vertices have ids of their own
 * @param rows of the matrix whose vertices it lists
 */
public record RootList(String path, Operand.Type type, int base, int rows) {}
