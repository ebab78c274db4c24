package io.gridrcm.graph.internal;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Page;
import java.util.Arrays;

/**
 * A batch of new rows, each made of some of a block's rows with their columns renumbered. It serves one thread.
 *
 * <p>A sort of one short row mispredicts at most entries. So the rows are copied end to end, and the whole batch gets
 * one radix sort by {@code (row, column)}.
 */
public final class MovedRows {
    /** With its keys and values, a batch of this many entries stays in a core's own cache. */
    public static final int ENTRIES = 4096;

    private final Block block;
    private final int[] newColumn;
    private final int wordsEach;
    private final RadixSort radix = new RadixSort();
    private final int[] ends; // of each row, among the entries, and after the sort among the keys
    private int[] columns = {};
    private long[] words = {};
    private long[] keys = {}; // the row, the column less the lowest, and the place of the entry
    private int rows;
    private int size;
    private int lowest;
    private int placeBits;

    /** A new column of -1 drops the entry. */
    public MovedRows(Block block, int[] newColumn, int mostRows) {
        this.block = block;
        this.newColumn = newColumn;
        wordsEach = block.field().words();
        ends = new int[mostRows];
    }

    public void clear() {
        rows = 0;
        size = 0;
    }

    public int rows() {
        return rows;
    }

    /** Whether a row of that length fits, which it always does as the first. So the keys' bits suffice. */
    public boolean fits(long entries) {
        return rows == 0 || size + entries <= 2L * ENTRIES;
    }

    /** Adds the entries of an old row to the current one. */
    public void add(int oldRow) {
        Adjacency lists = block.lists();
        int start = lists.start(oldRow);
        int length = lists.end(oldRow) - start;
        if (length > columns.length - size) {
            columns = Arrays.copyOf(columns, Math.addExact(size + length, Math.min(size + length, ENTRIES) + size / 4));
            words = Arrays.copyOf(words, Math.multiplyExact(columns.length, wordsEach));
        }
        System.arraycopy(lists.page(oldRow), start, columns, size, length);
        System.arraycopy(block.words(oldRow), start * wordsEach, words, size * wordsEach, length * wordsEach);
        size += length;
    }

    public void endRow() {
        ends[rows++] = size;
    }

    /** Renumbers and sorts. The first row keeps no column past that one, and each later row keeps one more. */
    public void sort(int lastColumn) {
        int columnBits = RadixSort.bitsOf(renumber());
        placeBits = RadixSort.bitsOf(size);
        if (keys.length < size) {
            keys = new long[columns.length];
        }
        int count = 0;
        for (int row = 0, start = 0; row < rows; row++) {
            int end = ends[row];
            int last = (int) Math.min(Integer.MAX_VALUE - 1, (long) lastColumn + row);
            count = addKeys(start, end, ((long) row << columnBits) - lowest, last, count);
            ends[row] = count;
            start = end;
        }
        if (!ascend(count)) {
            keys = radix.sort(keys, count, placeBits, columnBits + RadixSort.bitsOf(rows - 1));
        }
    }

    /** Writes that row of the sorted batch. */
    public void write(int row, Page out, Duplicates duplicates) {
        int from = row == 0 ? 0 : ends[row - 1];
        int to = ends[row];
        int placeMask = (int) ((1L << placeBits) - 1);
        boolean repeats = false;
        out.reserve(to - from);
        for (int k = from, previous = -1; k < to; k++) {
            int place = (int) keys[k] & placeMask;
            int column = columns[place];
            repeats |= column == previous;
            previous = column;
            out.add(column, words, place);
        }
        if (repeats) {
            out.sortRow(duplicates);
        }
    }

    /** Returns how far the highest new column is above the lowest. */
    private int renumber() {
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int k = 0; k < size; k++) {
            int column = newColumn[columns[k]];
            columns[k] = column;
            low = Math.min(low, column & Integer.MAX_VALUE);
            high = Math.max(high, column);
        }
        lowest = low;
        return Math.max(0, high - low);
    }

    private int addKeys(int from, int to, long offset, int lastColumn, int count) {
        int end = count;
        for (int k = from; k < to; k++) {
            int column = columns[k];
            keys[end] = (offset + column) << placeBits | k;
            end += ~(column | (lastColumn - column)) >>> 31;
        }
        return end;
    }

    private boolean ascend(int count) {
        int k = 1;
        while (k < count && keys[k - 1] < keys[k]) {
            k++;
        }
        return k >= count;
    }
}
