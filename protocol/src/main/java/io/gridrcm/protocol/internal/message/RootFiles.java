package io.gridrcm.protocol.internal.message;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a matrix, by their paths under each node's data root, and how to read them. */
public record RootFiles(List<String> paths, @Nullable String format, boolean dropZeros) {}
