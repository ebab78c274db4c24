package io.gridrcm.graph.internal.source;

import io.gridrcm.sparse.Field;
import java.io.IOException;

/** Collects entries one by one for a sink that takes them in batches. It serves one thread. */
public final class EntryBuffer {
    private static final int BATCH = 2048;

    private final MatrixSink sink;
    private final Field field;
    private final boolean mirrored;
    private final int wordsEach;
    private final int[] rows = new int[BATCH];
    private final int[] columns = new int[BATCH];
    private final long[] words;
    private int count;

    public EntryBuffer(Field field, MatrixSink sink) {
        this(field, false, sink);
    }

    /** If {@code mirrored}, each entry also stands for its mirror image, with the same value. */
    public EntryBuffer(Field field, boolean mirrored, MatrixSink sink) {
        this.sink = sink;
        this.field = field;
        this.mirrored = mirrored;
        wordsEach = field.words();
        words = new long[BATCH * wordsEach];
    }

    /** Ignores the words that the field lacks. */
    public void add(int row, int column, long first, long second) throws IOException {
        rows[count] = row;
        columns[count] = column;
        if (wordsEach > 0) {
            words[count * wordsEach] = first;
        }
        if (wordsEach > 1) {
            words[count * wordsEach + 1] = second;
        }
        if (++count == BATCH) {
            flush();
        }
    }

    public void flush() throws IOException {
        if (count > 0 && mirrored) {
            sink.acceptMirrored(rows, columns, words, count, field);
        } else if (count > 0) {
            sink.accept(rows, columns, words, count);
        }
        count = 0;
    }
}
