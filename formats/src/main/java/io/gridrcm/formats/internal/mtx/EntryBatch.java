package io.gridrcm.formats.internal.mtx;

import io.gridrcm.graph.EntrySink;

/** Gathers entries for a sink. The coordinate parser's fast path fills the arrays itself. */
final class EntryBatch {
    static final int CAPACITY = 1 << 12;

    final int[] rows = new int[CAPACITY];
    final int[] columns = new int[CAPACITY];
    int size;

    private final EntrySink sink;
    private final boolean mirrored;

    EntryBatch(EntrySink sink, boolean mirrored) {
        this.sink = sink;
        this.mirrored = mirrored;
    }

    void add(int row, int column) {
        rows[size] = row;
        columns[size++] = column;
        flushIfFull();
    }

    void flushIfFull() {
        if (size == CAPACITY) {
            flush();
        }
    }

    void flush() {
        if (size > 0) {
            sink.accept(rows, columns, size, mirrored);
            size = 0;
        }
    }
}
