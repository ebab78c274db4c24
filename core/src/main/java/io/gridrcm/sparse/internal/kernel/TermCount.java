package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Counts, for each row, the terms of products that fall on a mask's entries. The mask's row is a bitmap meanwhile. */
public final class TermCount {
    private static final int BATCH = 16;

    private final Block mask;
    private final Team team;
    private final double[] counts;
    private final long[] present;
    private final Queue<long[]> clearBitmaps = new ConcurrentLinkedQueue<>();

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch lists
    private long fetched;

    public TermCount(Block mask, Team team) {
        this.mask = mask;
        this.team = team;
        counts = new double[mask.rows()];
        present = new long[Bits.words(counts.length)];
    }

    /** Adds the terms of {@code A B}. */
    public void add(Block a, Block b) {
        team.forSpans(a.rows(), a.entries() + a.rows(), (from, to) -> {
            long[] marks =
                    Objects.requireNonNullElseGet(clearBitmaps.poll(), () -> new long[Bits.words(mask.columns())]);
            for (int row = from; row < to; row++) {
                if (a.lists().length(row) > 0) {
                    team.checkpoint();
                    addRow(row, a.lists(), b.lists(), marks);
                }
            }
            clearBitmaps.add(marks);
        });
    }

    public Piece byRow() {
        return Piece.wrap(counts, present);
    }

    private void addRow(int row, Adjacency a, Adjacency b, long[] marks) {
        flip(row, marks);
        int[] page = a.page(row);
        long terms = 0;
        for (int from = a.start(row), end = a.end(row); from < end; from += BATCH) {
            int to = Math.min(end, from + BATCH);
            fetch(b, page, from, to);
            for (int at = from; at < to; at++) {
                terms += marked(b, page[at], marks);
            }
        }
        flip(row, marks);
        if (terms > 0) {
            counts[row] += (double) terms;
            Bits.set(present, row);
        }
    }

    private void flip(int row, long[] marks) {
        int[] page = mask.lists().page(row);
        for (int at = mask.lists().start(row), end = mask.lists().end(row); at < end; at++) {
            marks[page[at] >>> 6] ^= 1L << page[at];
        }
    }

    private void fetch(Adjacency b, int[] lists, int from, int to) {
        int sum = 0;
        for (int at = from; at < to; at++) {
            int start = b.start(lists[at]);
            sum += start < b.end(lists[at]) ? b.page(lists[at])[start] : 0;
        }
        if (sum == Integer.MIN_VALUE) { // seldom, so that the threads do not fight over the field
            fetched = sum;
        }
    }

    private static long marked(Adjacency b, int list, long[] marks) {
        int[] page = b.page(list);
        long found = 0;
        for (int at = b.start(list), end = b.end(list); at < end; at++) {
            found += (marks[page[at] >>> 6] >>> page[at]) & 1;
        }
        return found;
    }
}
