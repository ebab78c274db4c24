package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.ordering.Start;
import io.gridrcm.protocol.internal.message.Outcome;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A job's matrix, wherever it lies. */
interface JobInput extends Closeable {
    /** What the headers say. */
    Outcome.Read header();

    /** Where the job's options say that the ordering begins. */
    Start start();

    /** Writes the files' own ids of those vertices, a line each. */
    void listIds(Attempt grid, int[] vertices, StoredText.Writer lines) throws IOException;

    /** What each node must keep free for the files' own ids. */
    long idBytesOnNodes();

    /** Sends every entry to the cells, and returns the reader's warnings. */
    List<String> loadInto(Attempt grid, DoubleConsumer shareRead) throws IOException;
}
