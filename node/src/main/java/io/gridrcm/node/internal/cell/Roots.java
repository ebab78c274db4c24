package io.gridrcm.node.internal.cell;

import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import org.jspecify.annotations.Nullable;

/** The folders in which a node's jobs may read and write. */
public record Roots(@Nullable DataRoot data, @Nullable OutputRoot output) {}
