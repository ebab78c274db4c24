package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.threads.internal.Grain;
import java.util.Arrays;

/** The arrays of a {@link Block} while it is built. Threads may fill different pages at once. */
final class Pages {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
    static final int LARGEST_SHIFT = 14;

    final Shape shape;
    final int wordsEach;
    final int shift; // page p holds the rows from p << shift on
    final int[][] columns;
    final long[][] words;
    final int[] ends; // for each row, where it ends within its page

    Pages(Shape shape, int shift) {
        this.shape = shape;
        this.shift = shift;
        wordsEach = shape.field().words();
        columns = new int[groups(shape.rows(), shift)][];
        words = new long[columns.length][];
        ends = new int[shape.rows()];
    }

    /** The shift at which a page holds about one task's entries, or else one row. */
    static int shift(int rows, long entries, Grain grain) {
        long rowsPerPage = Math.max(1, (long) grain.taskWork() * rows / Math.max(1, entries));
        return Math.min(LARGEST_SHIFT, Long.SIZE - 1 - Long.numberOfLeadingZeros(rowsPerPage));
    }

    /** How many groups of {@code 2^shift} hold that many rows. */
    static int groups(int rows, int shift) {
        return ((rows - 1) >> shift) + 1;
    }

    static void copyValue(long[] from, int at, long[] into, int to, int wordsEach) {
        if (wordsEach == 1) {
            into[to] = from[at];
        } else if (wordsEach == 2) {
            copyPair(from, at, into, to);
        }
    }

    /** Apart, so that the first compiler finds its caller small enough to inline. */
    private static void copyPair(long[] from, int at, long[] into, int to) {
        System.arraycopy(from, 2 * at, into, 2 * to, 2);
    }

    /** The number of entries in neighbouring rows, which must fit one array with their values. */
    static int arrayLength(long entries, int wordsEach) {
        long most = LONGEST_ARRAY / Math.max(1, wordsEach);
        if (entries > most) {
            throw new OutOfMemoryError("a few neighbouring rows hold more than " + most + " entries");
        }
        return (int) entries;
    }

    /** The same, with room to grow. */
    static int grownLength(long entries, int wordsEach) {
        return (int) Math.min(LONGEST_ARRAY / Math.max(1, wordsEach), arrayLength(entries, wordsEach) * 5L / 4);
    }

    int count() {
        return columns.length;
    }

    int firstRow(int page) {
        return page << shift;
    }

    int endRow(int page) {
        return firstRow(page) + Math.min(1 << shift, ends.length - firstRow(page));
    }

    /** Gives the page new arrays for that many entries. */
    void allocate(int page, long entries) {
        columns[page] = new int[arrayLength(entries, wordsEach)];
        words[page] = new long[(int) entries * wordsEach];
    }

    void truncate(int page, int entries) {
        if (entries < columns[page].length) {
            columns[page] = Arrays.copyOf(columns[page], entries);
            words[page] = Arrays.copyOf(words[page], entries * wordsEach);
        }
    }

    void copyInto(int page, int to, int[] fromColumns, long[] fromWords, int from, int entries) {
        System.arraycopy(fromColumns, from, columns[page], to, entries);
        if (wordsEach > 0) {
            System.arraycopy(fromWords, from * wordsEach, words[page], to * wordsEach, entries * wordsEach);
        }
    }

    /** Shares the arrays. */
    Block toBlock() {
        return new Block(new Adjacency(columns, ends, shift), shape.columns(), shape.field(), words);
    }
}
