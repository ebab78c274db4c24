package io.gridrcm.graph.internal;

import java.util.ArrayList;
import java.util.List;

/** A growing sequence of records of a fixed bit width, packed into small chunks so that growth never copies. */
final class PackedRecords {
    private static final int FIRST_CHUNK_RECORDS = 16;
    private static final int LARGEST_CHUNK_RECORDS = 2048;

    private final int width;
    private final List<long[]> chunks = new ArrayList<>();
    private long[] words = {}; // the last chunk
    private int bit;
    private int room;
    private long size;

    PackedRecords(int width) {
        this.width = width;
    }

    long size() {
        return size;
    }

    void add(long record) {
        if (room == 0) {
            room = capacityAfter(size);
            words = new long[room * width / Long.SIZE + 2];
            chunks.add(words);
            bit = 0;
        }
        // Shift counts wrap at 64. Always writing two words spares a branch that no processor could predict.
        words[bit >>> 6] |= record << bit;
        words[(bit >>> 6) + 1] = record >>> 1 >>> ~bit;
        bit += width;
        room--;
        size++;
    }

    /** Gives the records, in order and in batches, to the reader. */
    void read(BatchReader reader) {
        long mask = (1L << width) - 1;
        long[] batch = new long[capacityAfter(size)];
        long done = 0;
        for (long[] chunk : chunks) {
            int count = (int) Math.min(capacityAfter(done), size - done);
            for (int k = 0, at = 0; k < count; k++, at += width) {
                batch[k] = ((chunk[at >>> 6] >>> at) | (chunk[(at >>> 6) + 1] << 1 << ~at)) & mask;
            }
            reader.accept(batch, count);
            done += count;
        }
    }

    private static int capacityAfter(long records) {
        return (int) Math.min(LARGEST_CHUNK_RECORDS, FIRST_CHUNK_RECORDS + records / 4);
    }

    @FunctionalInterface
    interface BatchReader {
        void accept(long[] records, int count);
    }
}
