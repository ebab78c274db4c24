package io.gridrcm.protocol.internal.message;

import java.util.List;
import java.util.Map;

/**
 * The parts of a matrix, by their paths under each node's data root.
 *
 * @param bytes the size that each had when the job listed its files
 * @param reading how to read them, as the texts of a job's options
 * @param square whether to refuse a matrix that is not
 */
public record RootFiles(List<String> paths, List<Long> bytes, Map<String, List<String>> reading, boolean square) {}
