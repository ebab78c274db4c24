package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.sparse.internal.data.Block;
import io.gridrcm.sparse.internal.data.Page;
import java.util.Arrays;

/**
 * A few neighbouring rows of a {@link Relabelling}, gathered and sorted together. Their new columns come in no order,
 * so comparing would mispredict at nearly every entry. A radix sort of the batch, by column and then by row, has no
 * such branch, and its short loops are compiled early in a cold run. It serves one thread.
 */
final class RelabellingBatch {
    static final int MOST_ROWS = 1 << 8;
    static final int MOST_ENTRIES = 1 << 13;

    // A key holds, from the top, an entry's row in the batch, its column, and the place of its value.
    private static final int ROW_SHIFT = 48;
    private static final int COLUMN_SHIFT = 13;
    private static final int ROW_BITS = 8;
    private static final int MOST_DIGIT_BITS = 11;

    private final Block block;
    private final Adjacency lists;
    private final int wordsEach;
    private final long[] words;
    private final int[] ends = new int[1 << MOST_DIGIT_BITS]; // of each digit's keys, and in the end of each row's
    private long[] keys;
    private long[] spare;
    private int size;
    private int lowest;
    private int highest;

    RelabellingBatch(Block block) {
        this.block = block;
        lists = block.lists();
        wordsEach = block.field().words();
        keys = new long[(int) Math.min(MOST_ENTRIES, block.entries())];
        spare = new long[keys.length];
        words = new long[keys.length * wordsEach];
    }

    void clear() {
        size = 0;
    }

    /** Adds an old row's entries to a row of the batch, which must have room for them. */
    void add(int oldRow, int row) {
        int start = lists.start(oldRow);
        int length = lists.end(oldRow) - start;
        System.arraycopy(block.words(oldRow), start * wordsEach, words, size * wordsEach, length * wordsEach);
        int[] page = lists.page(oldRow);
        long[] target = keys;
        long key = (long) row << ROW_SHIFT | size;
        for (int at = start, k = size; at < start + length; at++) {
            target[k++] = key++ | (long) page[at] << COLUMN_SHIFT;
        }
        size += length;
    }

    /** Gives the entries their new columns, drops those with -1, and sorts the rest. */
    void sort(int[] newColumn) {
        renumber(newColumn);
        int bits = size == 0 ? 0 : bitsOf(highest - lowest);
        int widest = Math.min(MOST_DIGIT_BITS, bitsOf(size) + 1);
        for (int passes = (bits + widest - 1) / widest, done = 0; passes > 0; passes--) {
            int digitBits = (bits - done + passes - 1) / passes;
            sortBy(COLUMN_SHIFT + done, digitBits);
            done += digitBits;
        }
        sortBy(ROW_SHIFT, ROW_BITS);
    }

    /** Adds a row of the sorted batch to the page. */
    void copyTo(int row, Page out) {
        int start = row == 0 ? 0 : ends[row - 1];
        out.reserve(ends[row] - start);
        for (int k = start, end = ends[row]; k < end; k++) {
            out.add((int) (keys[k] >>> COLUMN_SHIFT), words, (int) keys[k] & (MOST_ENTRIES - 1));
        }
    }

    private void renumber(int[] newColumn) {
        int kept = 0;
        int least = Integer.MAX_VALUE;
        int greatest = 0;
        long[] all = keys;
        for (int k = 0, end = size; k < end; k++) {
            long key = all[k];
            int old = (int) (key >>> COLUMN_SHIFT);
            int column = newColumn[old];
            if (column >= 0) {
                all[kept++] = key + ((long) (column - old) << COLUMN_SHIFT);
                least = column < least ? column : least;
                greatest = column > greatest ? column : greatest;
            }
        }
        size = kept;
        lowest = least;
        highest = greatest;
    }

    /** A stable sort by one digit, with the columns taken from the lowest: count, prefix sum, place. */
    private void sortBy(int shift, int bits) {
        int mask = (1 << bits) - 1;
        long base = (long) lowest << COLUMN_SHIFT;
        Arrays.fill(ends, 0, mask + 1, 0);
        count(keys, size, base, shift, mask, ends);
        sumUp(ends, mask);
        place(keys, size, base, shift, mask, ends, spare);
        long[] sorted = spare;
        spare = keys;
        keys = sorted;
    }

    private static void count(long[] keys, int size, long base, int shift, int mask, int[] counts) {
        for (int k = 0; k < size; k++) {
            counts[(int) ((keys[k] - base) >>> shift) & mask]++;
        }
    }

    private static void sumUp(int[] counts, int last) {
        for (int digit = 0, before = 0; digit <= last; digit++) {
            int count = counts[digit];
            counts[digit] = before;
            before += count;
        }
    }

    private static void place(long[] keys, int size, long base, int shift, int mask, int[] next, long[] sorted) {
        for (int k = 0; k < size; k++) {
            long key = keys[k];
            sorted[next[(int) ((key - base) >>> shift) & mask]++] = key;
        }
    }

    private static int bitsOf(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }
}
