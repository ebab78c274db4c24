package io.gridrcm.ordering.internal.grid;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.sweep.IndexSet;
import java.util.Arrays;

/**
 * SPMSPV over select2nd.min for a series of vectors whose values ascend, as the levels of a sweep do. The first term to
 * reach a row is then its minimum, so a bit replaces the accumulator, and each row is given once.
 *
 * <p><b>Early finish:</b> once every row has been given, the columns that are left hold nothing new.
 *
 * <p><b>Pooled marking:</b> the rows of a few short columns are marked together, since each loop ends in a
 * misprediction.
 */
public final class AscendingProduct {
    private static final int BATCH = 64;
    private static final int LONG_COLUMN = 16;
    private static final int PENDING_INTS = 32;

    /** Room for pending rows that repeat, and for the store of a row that is not kept. */
    private static final int SPARE_INTS = PENDING_INTS + 2;

    private final Adjacency columns;
    private final IndexSet given;
    private final int filledRows;
    private int rowsLeft;
    private int[] pairs = {};
    private long entriesScanned;

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch columns
    private int fetched;

    /** Takes the number of rows, and how many of them hold an entry. */
    public AscendingProduct(Adjacency columns, int rows, int filledRows) {
        this.columns = columns;
        this.filledRows = filledRows;
        given = new IndexSet(rows);
        rowsLeft = filledRows;
    }

    /** Begins a new series. */
    public void restart() {
        given.clear();
        rowsLeft = filledRows;
    }

    /** The rows of {@code A x} that this series has not given yet, by ascending value. */
    public Pairs spmspv(Pairs x) {
        int end = 0;
        for (int from = 0; from < x.size() && end < 2L * rowsLeft; from += BATCH) {
            int to = Math.min(x.size(), from + BATCH);
            reserve(Math.min(end + 2 * fetchColumns(x, from, to), 2L * rowsLeft) + SPARE_INTS);
            int marked = end;
            for (int k = from; k < to; k++) {
                end = gather(x.index(k), x.value(k), end);
                if (end - marked >= PENDING_INTS || k == to - 1) {
                    end = mark(marked, end);
                    marked = end;
                }
            }
        }
        rowsLeft -= end / 2;
        return Pairs.wrap(Arrays.copyOf(pairs, end));
    }

    /** Over all series. */
    public long entriesScanned() {
        return entriesScanned;
    }

    /** Touches a batch of columns before any is scanned, so that their cache misses overlap. */
    private long fetchColumns(Pairs x, int from, int to) {
        long entries = 0;
        int sum = 0;
        for (int k = from; k < to; k++) {
            entries += columns.length(x.index(k));
        }
        for (int k = from; k < to; k++) {
            int column = x.index(k);
            sum += Adjacency.touch(columns.page(column), columns.start(column), columns.end(column));
        }
        fetched = sum;
        entriesScanned += entries;
        return entries;
    }

    private void reserve(long ints) {
        if (ints > pairs.length) {
            pairs = Arrays.copyOf(
                    pairs, Math.toIntExact(Math.min(2L * filledRows + SPARE_INTS, Math.max(ints, 2L * pairs.length))));
        }
    }

    /** Whether a row is new cannot be predicted, so each is stored, and kept by counting. */
    private int gather(int column, int value, int first) {
        int[] page = columns.page(column);
        int[] found = pairs;
        int end = first;
        int last = columns.end(column);
        for (int at = skipGiven(page, columns.start(column), last); at < last; at++) {
            int row = page[at];
            found[end] = row;
            found[end + 1] = value;
            end += 2 * given.absent(row);
        }
        return end;
    }

    /** Most long columns of a mesh hold nothing new, which a loop that only reads finds out sooner. */
    private int skipGiven(int[] page, int start, int end) {
        int at = start;
        if (end - start > LONG_COLUMN) {
            while (at < end && given.contains(page[at])) {
                at++;
            }
        }
        return at;
    }

    /** Marks the rows of those pairs as given, keeps the first pair of each, and returns where they now end. */
    private int mark(int from, int to) {
        int[] found = pairs;
        int end = from;
        for (int at = from; at < to; at += 2) {
            int row = found[at];
            found[end] = row;
            found[end + 1] = found[at + 1];
            end += 2 * given.absent(row);
            given.add(row);
        }
        return end;
    }
}
