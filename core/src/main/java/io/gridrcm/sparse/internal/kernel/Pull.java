package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Lookup;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;

/**
 * A product that goes from each allowed place of the result along its list. It needs no scratch space, so it runs on
 * all threads, and under or.and it stops at the first term.
 */
final class Pull {
    private static final int BATCH = 1024;
    /** About as many misses as a core overlaps, so a list of this length gains nothing from a batch. */
    private static final int LONG_LIST = 16;

    private final Semiring semiring;
    private final Block block;
    private final Adjacency lists;
    private final Allowed allowed;
    private final double[] y;
    private final long[] present;

    Pull(Semiring semiring, Block block, Allowed allowed) {
        this.semiring = semiring;
        this.block = block;
        this.allowed = allowed;
        lists = block.lists();
        y = new double[block.rows()];
        present = new long[Bits.words(y.length)];
    }

    Piece of(Piece x, Team team) {
        long work = block.entries() + y.length;
        if (semiring == Semiring.PLUS_TIMES && x.isFull() && x.isDense() && allowed == Allowed.ALL) {
            if (block.field() == Field.PATTERN && block.entries() >= (long) LONG_LIST * y.length) {
                team.forSpans(y.length, work, (from, to) -> sumEachList(from, to, x.values()));
            } else {
                team.forSpans(y.length, work, (from, to) -> sumInBatches(from, to, x.values()));
            }
        } else {
            try (Lookup terms = new Lookup(x, team)) {
                team.forSpans(y.length, work, (from, to) -> pullLists(from, to, terms));
            }
        }
        return Piece.wrap(y, present).compacted();
    }

    /** The classic product of a pattern with a full vector. */
    private void sumEachList(int from, int to, double[] x) {
        for (int row = from; row < to; row++) {
            int[] page = lists.page(row);
            double sum = 0;
            for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
                sum += x[page[at]];
            }
            setSum(row, sum);
        }
    }

    private void setSum(int row, double sum) {
        y[row] = sum;
        present[row >>> 6] |= (long) Integer.signum(lists.length(row)) << row;
    }

    /**
     * The same for any block. The end of a short list is mispredicted, which would keep its cache misses from
     * overlapping with the next one's. So a batch of terms is gathered in one flat loop, and then added up by row.
     */
    private void sumInBatches(int from, int to, double[] x) {
        double[] terms = new double[BATCH];
        int[] page = {};
        int first = 0; // the batch lies between these two places of that page
        int last = 0;
        for (int row = from; row < to; row++) {
            int start = lists.start(row);
            int end = lists.end(row);
            double sum = 0;
            for (int at = start; at < end; ) {
                if (at >= last || page != lists.page(row)) {
                    page = lists.page(row);
                    first = at;
                    last = Math.min(page.length, first + BATCH);
                    gather(page, block.words(row), first, last, x, terms);
                }
                for (int stop = Math.min(end, last); at < stop; at++) {
                    sum += terms[at - first];
                }
            }
            setSum(row, sum);
        }
    }

    private void gather(int[] page, long[] words, int first, int last, double[] x, double[] terms) {
        for (int at = first; at < last; at++) {
            terms[at - first] = x[page[at]];
        }
        for (int at = first; words.length > 0 && at < last; at++) {
            terms[at - first] *= block.real(words, at);
        }
    }

    private void pullLists(int from, int to, Lookup x) {
        for (int word = from >>> 6; word < Bits.words(to); word++) {
            for (long rows = allowed.word(word); rows != 0; rows &= rows - 1) {
                int row = word * Long.SIZE + Long.numberOfTrailingZeros(rows);
                if (row < to && (semiring == Semiring.OR_AND ? findTerm(row, x) : addTerms(row, x))) {
                    Bits.set(present, row);
                }
            }
        }
    }

    private boolean findTerm(int row, Lookup x) {
        int[] page = lists.page(row);
        for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
            if (x.has(page[at])) {
                y[row] = 1;
                return true;
            }
        }
        return false;
    }

    private boolean addTerms(int row, Lookup x) {
        int[] page = lists.page(row);
        long[] words = block.words(row);
        boolean readsValues = semiring.readsValues();
        Operator add = semiring.add();
        double sum = add.identity();
        boolean found = false;
        for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
            if (x.has(page[at])) {
                sum = add.apply(sum, semiring.multiply(readsValues ? block.real(words, at) : 1, x.get(page[at])));
                found = true;
            }
        }
        y[row] = sum;
        return found;
    }
}
