package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.protocol.internal.message.Outcome;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A job's matrix, wherever it lies. */
interface JobInput extends Closeable {
    /** What the headers say. */
    Outcome.Read header();

    /** Sends every entry to the cells, and returns the reader's warnings. */
    List<String> loadInto(Attempt grid, DoubleConsumer shareRead) throws IOException;
}
