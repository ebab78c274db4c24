package io.gridrcm.formats.internal.reader;

import io.gridrcm.graph.EntrySink;

/** Gathers entries for a sink. A parser's fast path may fill the arrays itself. */
public final class EntryBatch {
    public static final int CAPACITY = 1 << 12;

    public final int[] rows = new int[CAPACITY];
    public final int[] columns = new int[CAPACITY];
    public int size;

    private final EntrySink sink;
    private final boolean mirrored;

    public EntryBatch(EntrySink sink, boolean mirrored) {
        this.sink = sink;
        this.mirrored = mirrored;
    }

    public void add(int row, int column) {
        rows[size] = row;
        columns[size++] = column;
        flushIfFull();
    }

    public void flushIfFull() {
        if (size == CAPACITY) {
            flush();
        }
    }

    public void flush() {
        if (size > 0) {
            sink.accept(rows, columns, size, mirrored);
            size = 0;
        }
    }
}
