package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Page;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The product of two blocks, row by row, after Gustavson. A row's terms meet in a hash table of the row's own size,
 * which stays in cache however the columns are numbered.
 */
public final class MatrixProduct {
    private static final int BATCH = 8;
    private static final int MOST_FETCHED = 64;
    private static final int RUN = 64; // neighbouring rows share rows of B, and so the cache
    private static final long SCATTER = 2_654_435_761L; // a prime, so its multiples reach every run
    private static final long SAMPLE = 1 << 24; // entries that are counted in a moment, and give a fair estimate

    private final Block a;
    private final Block b;
    private final Semiring semiring;
    private final @Nullable Block mask;
    private final boolean complement;
    private final Team team;
    private final long terms;

    public MatrixProduct(Block a, Block b, Semiring semiring, @Nullable Block mask, boolean complement, Team team) {
        this.a = a;
        this.b = b;
        this.semiring = semiring;
        this.mask = mask;
        this.complement = complement;
        this.team = team;
        terms = sumOverRows(this::termsOf);
    }

    public static Field fieldOf(Semiring semiring) {
        return semiring == Semiring.OR_AND ? Field.PATTERN : Field.REAL;
    }

    /** Refuses matrices that have no product over that semiring. */
    public static void check(Shape a, Semiring semiring, Shape b) {
        String refusal = a + " cannot be multiplied by " + b;
        if (a.columns() != b.rows()) {
            throw new RefusedException(refusal + ": " + a.columns() + " columns do not match " + b.rows() + " rows");
        }
        if ((semiring.readsValues() && a.field() == Field.COMPLEX)
                || (readsRight(semiring) && b.field() == Field.COMPLEX)) {
            throw new RefusedException(refusal + ": " + semiring + " needs real values");
        }
    }

    private static boolean readsRight(Semiring semiring) {
        return semiring.readsValues() || semiring == Semiring.SELECT2ND_MIN;
    }

    /** An upper bound that costs nothing more. */
    public long mostEntries() {
        return mask == null || complement ? terms : Math.min(terms, mask.entries());
    }

    /** A number of entries. One that is not exact is estimated from some of the rows. */
    public record Size(long entries, boolean isExact) {}

    /**
     * Counts the entries, in none of their memory, until they are sure to pass the limit. It takes scattered runs of
     * rows, in rounds that double, so the count is a fair sample wherever it stops, and the same on any threads.
     */
    public Size count(long limit) {
        long enough = mask == null && sumOverRows(this::leastLengthOf) > limit ? SAMPLE : Math.max(SAMPLE, limit);
        LongAdder entries = new LongAdder();
        LongAdder mostOfThose = new LongAdder();
        Queue<Table> idle = new ConcurrentLinkedQueue<>();
        int runs = (int) ((a.rows() + RUN - 1L) / RUN);
        for (int done = 0; done < runs; done = 2 * done + 1) {
            if (entries.sum() > enough) {
                double filled = (double) entries.sum() / mostOfThose.sum();
                return new Size(Math.max(limit + 1, (long) (filled * sumOverRows(this::mostLengthOf))), false);
            }
            int first = done + 1;
            team.forEach(Math.min(first, runs - done), terms / runs * first, k -> {
                Table table = Objects.requireNonNullElseGet(idle.poll(), Table::new);
                table.count((int) ((first + k) * SCATTER % runs) * RUN, entries, mostOfThose);
                idle.add(table);
            });
        }
        return new Size(entries.sum(), true);
    }

    public Block compute() {
        return Block.ofRows(new Shape(a.rows(), b.columns(), fieldOf(semiring)), terms, team, Table::new);
    }

    private long sumOverRows(IntToLongFunction ofRow) {
        LongAdder total = new LongAdder();
        team.forSpans(a.rows(), a.entries(), (from, to) -> {
            long sum = 0;
            for (int row = from; row < to; row++) {
                sum += ofRow.applyAsLong(row);
            }
            total.add(sum);
        });
        return total.sum();
    }

    private long termsOf(int row) {
        Adjacency left = a.lists();
        int[] page = left.page(row);
        long sum = 0;
        for (int at = left.start(row), end = left.end(row); at < end; at++) {
            sum += b.lists().length(page[at]);
        }
        return sum;
    }

    private int mostLengthOf(int row) {
        return (int) Math.min(b.columns(), termsOf(row));
    }

    /** A row of the product is no shorter than any row of B that goes into it. */
    private long leastLengthOf(int row) {
        Adjacency left = a.lists();
        int[] page = left.page(row);
        int longest = 0;
        for (int at = left.start(row), end = left.end(row); at < end; at++) {
            longest = Math.max(longest, b.lists().length(page[at]));
        }
        return longest;
    }

    /** Touches the rows of B that those rows of A begin with, so that their cache misses overlap. */
    private long fetch(int from, int to) {
        Adjacency left = a.lists();
        long sum = 0;
        for (int row = from; row < to; row++) {
            sum += termsOf(row);
        }
        for (int row = from; row < to; row++) {
            for (int at = left.start(row), end = Math.min(left.end(row), at + MOST_FETCHED); at < end; at++) {
                sum += b.touch(left.page(row)[at]);
            }
        }
        return sum;
    }

    /** One thread's row of the product. */
    private final class Table implements Block.RowMaker {
        private int[] slots = {}; // a place in the two lists below, plus 1; 0 is free
        private int[] columns = {};
        private double[] sums = {};
        private int shift;
        private int size;

        @Override
        public void make(int row, Page out) {
            if (row % BATCH == 0) {
                out.keep(fetch(row, Math.min(row + BATCH, a.rows())));
            }
            out.reserve(sum(row));
            for (int k = 0; k < size; k++) {
                out.add(columns[k], sums[k]);
            }
            out.sortRow(Duplicates.KEEP);
        }

        /** Adds up the lengths of a run of rows, and their bounds. */
        void count(int from, LongAdder entries, LongAdder most) {
            long found = 0;
            long bound = 0;
            for (int row = from, to = from + Math.min(RUN, a.rows() - from); row < to; row++) {
                team.checkpoint();
                found += sum(row);
                bound += mostLengthOf(row);
            }
            entries.add(found);
            most.add(bound);
        }

        /** Computes the row, and returns its length. */
        int sum(int row) {
            clear(mostLengthOf(row));
            Adjacency left = a.lists();
            int[] page = left.page(row);
            long[] words = a.words(row);
            for (int at = left.start(row), end = left.end(row); at < end; at++) {
                addMultiple(semiring.readsValues() ? a.real(words, at) : 1, page[at]);
            }
            if (mask != null) {
                keepAllowed(mask.lists(), row);
            }
            return size;
        }

        private void clear(int entries) {
            shift = Math.max(2, Integer.numberOfLeadingZeros(entries | 1) - 1);
            int capacity = 1 << (Integer.SIZE - shift);
            if (slots.length < capacity) {
                slots = new int[capacity];
                columns = new int[capacity];
                sums = new double[capacity];
            }
            Arrays.fill(slots, 0, capacity, 0);
            size = 0;
        }

        private void addMultiple(double factor, int rowOfB) {
            Adjacency right = b.lists();
            int[] page = right.page(rowOfB);
            long[] words = b.words(rowOfB);
            boolean readsB = readsRight(semiring);
            for (int at = right.start(rowOfB), end = right.end(rowOfB); at < end; at++) {
                add(page[at], semiring.multiply(factor, readsB ? b.real(words, at) : 1));
            }
        }

        private void add(int column, double term) {
            int slot = (column * 0x9E3779B9) >>> shift;
            while (slots[slot] != 0 && columns[slots[slot] - 1] != column) {
                slot = (slot + 1) & (-1 >>> shift);
            }
            if (slots[slot] == 0) {
                columns[size] = column;
                sums[size] = term;
                slots[slot] = ++size;
            } else {
                sums[slots[slot] - 1] = semiring.add().apply(sums[slots[slot] - 1], term);
            }
        }

        private void keepAllowed(Adjacency pattern, int row) {
            int kept = 0;
            for (int k = 0; k < size; k++) {
                if ((Arrays.binarySearch(pattern.page(row), pattern.start(row), pattern.end(row), columns[k]) >= 0)
                        != complement) {
                    columns[kept] = columns[k];
                    sums[kept++] = sums[k];
                }
            }
            size = kept;
        }
    }
}
