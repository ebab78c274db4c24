package io.gridrcm.graph.internal.block;

import java.util.ArrayList;
import java.util.List;

/**
 * A growing sequence of records of a fixed bit width, each perhaps with a value, packed into small chunks so that
 * growth never copies. A chunk holds its values first.
 */
final class PackedRecords {
    static final int LARGEST_CHUNK_RECORDS = 2048;
    private static final int FIRST_CHUNK_RECORDS = 16;

    private final int width;
    private final int wordsEach;
    private final List<long[]> chunks = new ArrayList<>();
    private long[] last = {};
    private int bit;
    private int filled;
    private int capacity;
    private long before; // the records in the other chunks

    PackedRecords(int width, int wordsEach) {
        this.width = width;
        this.wordsEach = wordsEach;
    }

    long size() {
        return before + filled;
    }

    /** Adds a record with the value at that place of an array of words. */
    void add(long record, long[] words, int at) {
        if (filled == capacity) {
            addChunk();
        }
        // Shift counts wrap at 64. Always writing two words spares a branch that no processor could predict.
        last[bit >>> 6] |= record << bit;
        last[(bit >>> 6) + 1] = record >>> 1 >>> ~bit;
        bit += width;
        if (wordsEach > 0) {
            Pages.copyValue(words, at, last, filled, wordsEach);
        }
        filled++;
    }

    /** Gives the records, in order and in batches, to the reader. */
    void read(long[] batch, BatchReader reader) {
        long done = 0;
        for (long[] chunk : chunks) {
            int count = (int) Math.min(capacityAfter(done), size() - done);
            unpack(chunk, capacityAfter(done) * wordsEach * Long.SIZE, batch, count);
            reader.accept(batch, chunk, count);
            done += count;
        }
    }

    private void unpack(long[] chunk, int firstBit, long[] batch, int count) {
        long mask = (1L << width) - 1;
        for (int k = 0, at = firstBit; k < count; k++, at += width) {
            batch[k] = ((chunk[at >>> 6] >>> at) | (chunk[(at >>> 6) + 1] << 1 << ~at)) & mask;
        }
    }

    private void addChunk() {
        before += filled;
        filled = 0;
        capacity = capacityAfter(before);
        bit = capacity * wordsEach * Long.SIZE;
        last = new long[(bit + capacity * width) / Long.SIZE + 2];
        chunks.add(last);
    }

    private static int capacityAfter(long records) {
        return (int) Math.min(LARGEST_CHUNK_RECORDS, FIRST_CHUNK_RECORDS + records / 4);
    }

    @FunctionalInterface
    interface BatchReader {
        void accept(long[] records, long[] words, int count);
    }
}
