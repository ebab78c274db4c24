package io.gridrcm.protocol.internal.message;

import java.util.List;
import java.util.Map;

/**
 * The parts of a matrix, by their paths under each node's data root.
 *
 * @param reading how to read them, as the parameters of a job's query
 */
public record RootFiles(List<String> paths, Map<String, String> reading) {}
