package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.internal.data.Accumulator;
import io.gridrcm.sparse.internal.data.Bits;
import io.gridrcm.sparse.internal.data.Block;
import io.gridrcm.sparse.internal.data.Lookup;
import io.gridrcm.sparse.internal.data.Piece;
import io.gridrcm.sparse.internal.data.Team;
import org.jspecify.annotations.Nullable;

/**
 * A block times a piece, in either direction. Pushing goes from each entry of x along its list, and costs those lists.
 * Pulling goes from each place of the result along its list, needs no scratch space, runs on all threads, and under
 * or.and stops at the first term.
 */
public final class VectorProduct {
    /** A pull reads every list that the mask allows. It pays once a push would meet one entry in this many. */
    private static final int PULL_ONE_IN = 4;

    /** The same under or.and, where most lists end early. Beamer, Asanović and Patterson found this ratio. */
    private static final int EARLY_PULL_ONE_IN = 14;

    private final Semiring semiring;
    private final Piece x;
    private final @Nullable Lookup mask;
    private final boolean complement;
    private final Team team;

    public VectorProduct(Semiring semiring, Piece x, @Nullable Lookup mask, boolean complement, Team team) {
        this.semiring = semiring;
        this.x = x;
        this.mask = mask;
        this.complement = complement;
        this.team = team;
    }

    /** Whether to pull, given a block with a list for each index of x, if there is one. */
    public static boolean prefersPull(Semiring semiring, Piece x, @Nullable Block alongX) {
        if (alongX == null || x.isFull()) {
            return x.isWide();
        }
        long terms = 0;
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            terms += alongX.lists().length(x.index(at));
        }
        return terms * (semiring == Semiring.OR_AND ? EARLY_PULL_ONE_IN : PULL_ONE_IN)
                > alongX.entries() + alongX.columns();
    }

    /** The block has a list for each index of x. */
    public Piece push(Block block) {
        try (Accumulator y = team.borrow(block.columns())) {
            for (int at = x.first(); at >= 0; at = x.next(at)) {
                pushList(block, x.index(at), x.value(at), y);
            }
            return y.toPiece(block.columns());
        }
    }

    /** The block has a list for each index of the result. */
    public Piece pull(Block block) {
        double[] y = new double[block.rows()];
        long[] present = new long[Bits.words(y.length)];
        boolean plainSum = semiring == Semiring.PLUS_TIMES && x.isFull() && x.isDense();
        try (Lookup terms = new Lookup(x, team)) {
            team.forSpans(y.length, block.entries() + y.length, (from, to) -> {
                for (int row = from; row < to; row++) {
                    if (allows(row) && (plainSum ? sumList(block, row, y) : pullList(block, row, terms, y))) {
                        Bits.set(present, row);
                    }
                }
            });
        }
        return Piece.wrap(y, present).compacted();
    }

    private boolean allows(int index) {
        return mask == null || mask.has(index) != complement;
    }

    private void pushList(Block block, int list, double value, Accumulator y) {
        Adjacency lists = block.lists();
        int[] page = lists.page(list);
        long[] words = block.words(list);
        Operator add = semiring.add();
        for (int at = lists.start(list), end = lists.end(list); at < end; at++) {
            if (allows(page[at])) {
                y.accumulate(
                        page[at], add, semiring.multiply(semiring.readsValues() ? block.real(words, at) : 1, value));
            }
        }
    }

    private boolean pullList(Block block, int row, Lookup terms, double[] y) {
        Adjacency lists = block.lists();
        int[] page = lists.page(row);
        long[] words = block.words(row);
        boolean found = false;
        for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
            if (terms.has(page[at])) {
                double term =
                        semiring.multiply(semiring.readsValues() ? block.real(words, at) : 1, terms.get(page[at]));
                y[row] = found ? semiring.add().apply(y[row], term) : term;
                found = true;
                if (semiring == Semiring.OR_AND) {
                    break;
                }
            }
        }
        return found;
    }

    /** The classic product with a full vector. */
    private boolean sumList(Block block, int row, double[] y) {
        Adjacency lists = block.lists();
        int[] page = lists.page(row);
        long[] words = block.words(row);
        double[] values = x.values();
        int start = lists.start(row);
        int end = lists.end(row);
        double sum = 0;
        for (int at = start; at < end; at++) {
            sum += block.real(words, at) * values[page[at]];
        }
        y[row] = sum;
        return start < end;
    }
}
