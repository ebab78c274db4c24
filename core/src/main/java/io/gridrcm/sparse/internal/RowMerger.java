package io.gridrcm.sparse.internal;

import io.gridrcm.graph.internal.source.EntryBuffer;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.operation.ReadRows;
import io.gridrcm.sparse.internal.shard.Parcel;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Streams a range of a matrix's rows in order. Each round asks every cell for its next few entries, and passes on those
 * that come before anything that some cell still holds back. So the cells keep no state, and the reader holds one
 * answer from each.
 */
public final class RowMerger {
    private final int matrix;
    private final Field field;
    private final int toRow;
    private final int chunkEntries;
    private long next;

    public RowMerger(int matrix, Field field, int fromRow, int toRow, int chunkEntries) {
        this.matrix = matrix;
        this.field = field;
        this.toRow = toRow;
        this.chunkEntries = chunkEntries;
        next = ReadRows.place(fromRow, 0);
    }

    public boolean isDone() {
        return next >= ReadRows.place(toRow, 0);
    }

    public ReadRows question() {
        return new ReadRows(matrix, next, toRow, chunkEntries);
    }

    /** Takes all the cells' answers to the {@link #question}. */
    public void take(List<int[]> answers, MatrixSink sink) throws IOException {
        PriorityQueue<Run> runs = new PriorityQueue<>(Comparator.comparingLong(run -> run.place));
        next = ReadRows.END;
        for (int[] answer : answers) {
            Run run = new Run(new Parcel.Reader(answer));
            next = Math.min(next, run.heldBack);
            runs.add(run);
        }
        EntryBuffer buffer = new EntryBuffer(field, sink);
        while (runs.element().place < next) {
            Run run = runs.remove();
            run.passOn(runs.isEmpty() ? next : Math.min(next, runs.element().place), buffer);
            runs.add(run);
        }
        buffer.flush();
    }

    /** One cell's answer. */
    private final class Run {
        private final Parcel.Reader entries;
        private final long heldBack;
        private long place;

        Run(Parcel.Reader entries) {
            this.entries = entries;
            heldBack = entries.nextLong();
            advance();
        }

        void passOn(long until, EntryBuffer buffer) throws IOException {
            for (; place < until; advance()) {
                long first = field.words() > 0 ? entries.nextLong() : 0;
                buffer.add(
                        (int) (place >>> Integer.SIZE), (int) place, first, field.words() > 1 ? entries.nextLong() : 0);
            }
        }

        private void advance() {
            place = entries.hasNext() ? entries.nextLong() : ReadRows.END;
        }
    }
}
