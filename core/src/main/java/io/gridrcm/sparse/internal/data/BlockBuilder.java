package io.gridrcm.sparse.internal.data;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Block} from entries in any order. They are filed by page, and each page is sorted in cache and frees
 * its entries.
 */
public final class BlockBuilder implements MatrixSink {
    private static final int FIRST_CHUNK = 4;
    private static final int LARGEST_CHUNK = 1024;

    private final Shape shape;
    private final int wordsEach;
    private final int shift;
    private final @Nullable Pile[] piles; // by page
    private final long room;
    private long entries;

    /** Throws {@link OutOfMemoryError} once the entries take more than {@code room} bytes. */
    public BlockBuilder(Shape shape, long expectedEntries, Grain grain, long room) {
        this.shape = shape;
        this.room = room / (Long.BYTES * (1L + shape.field().words()));
        wordsEach = shape.field().words();
        shift = Block.pageShift(shape.rows(), expectedEntries, grain);
        piles = new Pile[Block.pages(shape.rows(), shift)];
    }

    public Field field() {
        return shape.field();
    }

    /** Unlike {@link #add}, this takes any number of threads. */
    @Override
    public synchronized void accept(int[] rows, int[] columns, long[] words, int count) {
        for (int k = 0; k < count; k++) {
            add(rows[k], columns[k], words, k);
        }
    }

    /** Adds an entry with the value at that place of an array of words. */
    public void add(int row, int column, long[] words, int at) {
        if (++entries > room) {
            throw new OutOfMemoryError("there is room for " + room + " entries of the matrix, and more came");
        }
        Pile pile = piles[row >>> shift];
        if (pile == null) {
            pile = new Pile();
            piles[row >>> shift] = pile;
        }
        pile.add((long) row << Integer.SIZE | column, words, at);
    }

    /** This empties the builder. */
    public Block build(Duplicates duplicates, Team team) {
        return Block.ofPages(shape, shift, entries, team, () -> new Placer(duplicates));
    }

    /** One page's entries, each as its place and its words, in chunks so that growth never copies. */
    private final class Pile {
        private final List<long[]> chunks = new ArrayList<>();
        private long[] last = {};
        private int filled;
        private int size;

        void add(long place, long[] words, int at) {
            if (filled == last.length) {
                last = new long[Math.min(LARGEST_CHUNK, FIRST_CHUNK + size / 4) * (1 + wordsEach)];
                chunks.add(last);
                filled = 0;
            }
            last[filled++] = place;
            for (int part = 0; part < wordsEach; part++) {
                last[filled++] = words[at * wordsEach + part];
            }
            size = Math.incrementExact(size);
        }

        int filled(int chunk) {
            return chunk == chunks.size() - 1 ? filled : chunks.get(chunk).length;
        }
    }

    /** Groups a page's entries by row: count, prefix sum, place. */
    private final class Placer implements Block.RowMaker {
        private final Duplicates duplicates;
        private final int rowMask = (1 << shift) - 1;
        private final int[] bounds = new int[rowMask + 3]; // in the end, row k lies between bounds[k] and bounds[k + 1]
        private int[] columns = {};
        private long[] words = {};

        Placer(Duplicates duplicates) {
            this.duplicates = duplicates;
        }

        @Override
        public void make(int row, Page out) {
            int k = row & rowMask;
            if (k == 0) {
                take(row >>> shift);
            }
            out.reserve(bounds[k + 1] - bounds[k]);
            for (int at = bounds[k]; at < bounds[k + 1]; at++) {
                out.add(columns[at], words, at);
            }
            out.sortRow(duplicates);
        }

        private void take(int page) {
            Pile pile = piles[page];
            piles[page] = null;
            Arrays.fill(bounds, 0);
            if (pile != null) {
                count(pile);
                place(pile);
            }
        }

        private void count(Pile pile) {
            for (int number = 0; number < pile.chunks.size(); number++) {
                long[] chunk = pile.chunks.get(number);
                for (int at = 0, end = pile.filled(number); at < end; at += 1 + wordsEach) {
                    bounds[rowInPage(chunk[at]) + 2]++;
                }
            }
            for (int k = 1; k < bounds.length; k++) {
                bounds[k] += bounds[k - 1];
            }
        }

        private void place(Pile pile) {
            if (columns.length < pile.size) {
                columns = new int[pile.size];
                words = new long[Math.multiplyExact(pile.size, wordsEach)];
            }
            for (int number = 0; number < pile.chunks.size(); number++) {
                long[] chunk = pile.chunks.get(number);
                for (int at = 0, end = pile.filled(number); at < end; at += 1 + wordsEach) {
                    int to = bounds[rowInPage(chunk[at]) + 1]++;
                    columns[to] = (int) chunk[at];
                    for (int part = 0; part < wordsEach; part++) {
                        words[to * wordsEach + part] = chunk[at + 1 + part];
                    }
                }
            }
        }

        private int rowInPage(long place) {
            return (int) (place >>> Integer.SIZE) & rowMask;
        }
    }
}
