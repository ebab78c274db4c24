package io.gridrcm.formats.internal.reader;

import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import java.util.function.DoubleConsumer;

/**
 * Where a reader's compressed rows go.
 *
 * @param field that of the words which the sink takes; for a pattern, no value is read
 * @param shareRead hears the share read, from one thread at a time
 */
public record RowTarget(MatrixSink sink, Field field, int threads, DoubleConsumer shareRead) {}
