package io.gridrcm.graph.internal;

import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Whether lists without a diagonal are symmetric. Read row by row, the entries above the diagonal name each list's
 * lower entries in their order, so a cursor for each list finds every mirror image without a search.
 *
 * <p>Nearly each look misses the cache. They are made in batches, with no branch between them, so that they overlap.
 */
final class MirrorCheck {
    private static final int BATCH = 1 << 10;
    /** Threads own the lists in runs of 2^8, in turn, since later lists have more lower entries. */
    private static final int RUN_BITS = 8;
    /** Each thread reads all entries, so more would gain little. */
    private static final int MOST_SHARES = 8;

    private final Adjacency lists;
    private final int[] cursor;
    private final int[] rows = new int[BATCH];
    private final int[] columns = new int[BATCH];
    private final int[] places = new int[BATCH];

    private MirrorCheck(Adjacency lists, int[] cursor) {
        this.lists = lists;
        this.cursor = cursor;
    }

    static boolean holds(Adjacency lists, int threads) {
        int[] cursor = new int[lists.lists()];
        Arrays.setAll(cursor, lists::start);
        int shares = Integer.highestOneBit(Math.max(1, Math.min(threads, MOST_SHARES)));
        AtomicBoolean missed = new AtomicBoolean();
        Team.of(shares).forEach(shares, share -> {
            if (!new MirrorCheck(lists, cursor).findsAll(share, shares - 1)) {
                missed.set(true);
            }
        });
        return !missed.get() && passedEachLowerEntry(lists, cursor);
    }

    /**
     * For lists that the caller has promised to be symmetric, in one sequential pass: the hashes of the entries above
     * the diagonal must add up to those of the entries below it. A broken promise escapes once in about 2^64.
     */
    static boolean bearsOutPromise(Adjacency lists, int threads) {
        AtomicLong balance = new AtomicLong();
        Team.of(threads).forEach(threads, share -> {
            long rows = lists.lists();
            balance.addAndGet(balanceOf(lists, (int) (rows * share / threads), (int) (rows * (share + 1) / threads)));
        });
        return balance.get() == 0;
    }

    private static long balanceOf(Adjacency lists, int from, int to) {
        long balance = 0;
        for (int row = from; row < to; row++) {
            int[] page = lists.page(row);
            for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
                int column = page[at];
                long edge = (long) Math.min(row, column) << Integer.SIZE | Math.max(row, column);
                balance += Integer.signum(column - row) * SplitMix.scramble(edge); // never 0, as no edge is
            }
        }
        return balance;
    }

    private boolean findsAll(int share, int shareMask) {
        int count = 0;
        for (int row = 0; row < lists.lists(); row++) {
            int[] page = lists.page(row);
            for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
                int column = page[at];
                rows[count] = row;
                columns[count] = column;
                int isOwn = (((column >>> RUN_BITS) & shareMask) ^ share) - 1;
                count += (isOwn & (row - column)) >>> 31; // both sign bits: its own, above the diagonal
                if (count == BATCH) {
                    if (!findsBatch(count)) {
                        return false;
                    }
                    count = 0;
                }
            }
        }
        return findsBatch(count);
    }

    private boolean findsBatch(int count) {
        for (int k = 0; k < count; k++) {
            places[k] = cursor[columns[k]]++;
        }
        int differences = 0;
        for (int k = 0; k < count; k++) {
            int[] page = lists.page(columns[k]);
            if (places[k] >= page.length) {
                return false;
            }
            differences |= page[places[k]] ^ rows[k];
        }
        return differences == 0;
    }

    /** A cursor may have stopped short, or run on into the next list. */
    private static boolean passedEachLowerEntry(Adjacency lists, int[] cursor) {
        for (int list = 0; list < cursor.length; list++) {
            int at = cursor[list];
            if (at > lists.end(list) || (at < lists.end(list) && lists.page(list)[at] < list)) {
                return false;
            }
        }
        return true;
    }
}
