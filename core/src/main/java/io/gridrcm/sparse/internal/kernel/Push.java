package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.internal.piece.Accumulator;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;

/**
 * A product that goes from each entry of x along its list, and costs only those lists.
 *
 * <p><b>Batched misses:</b> a batch of lists is touched before any is scanned, so that their cache misses overlap.
 *
 * <p><b>Threads split a wide result,</b> not x. So they share no place, and each sum's terms come in the order of one
 * thread.
 */
final class Push {
    private static final int BATCH = 32;
    /** A scattered term costs as much as this many entries in a row. */
    private static final int COST_OF_TERM = 8;

    private final Semiring semiring;
    private final Block block;
    private final Adjacency lists;
    private final Allowed allowed;

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the loads that fetch lists
    private long fetched;

    Push(Semiring semiring, Block block, Allowed allowed) {
        this.semiring = semiring;
        this.block = block;
        this.allowed = allowed;
        lists = block.lists();
    }

    Piece of(Piece x, long terms, Team team) {
        if (terms > block.columns()) {
            return wide(x, terms, team);
        }
        // Where the order of the terms leaves no trace, threads may split x as well.
        int shares = x.isDense() || semiring.add() == Operator.PLUS || semiring.add() == Operator.LOG_SUM
                ? 1
                : team.sharesFor(terms * COST_OF_TERM);
        if (shares == 1) {
            return narrow(x, x.first(), -1, team);
        }
        Piece[] parts = new Piece[shares];
        team.forEach(
                shares,
                terms * COST_OF_TERM,
                k -> parts[k] = narrow(x, x.next(cut(x, k, shares) - 1), x.next(cut(x, k + 1, shares) - 1), team));
        try (Accumulator y = Accumulator.borrow(team, block.columns())) {
            for (Piece part : parts) {
                if (semiring == Semiring.OR_AND) {
                    y.markAll(part);
                } else {
                    y.accumulate(part, semiring.add());
                }
            }
            return resultOf(y);
        }
    }

    private static int cut(Piece x, int share, int shares) {
        return (int) ((long) x.size() * share / shares);
    }

    /** Pushes the entries from one up to another. */
    private Piece narrow(Piece x, int first, int end, Team team) {
        try (Accumulator y = Accumulator.borrow(team, block.columns())) {
            for (int at = first, ahead = at; at != end; at = x.next(at)) {
                ahead = at == ahead ? fetch(x, at) : ahead;
                if (semiring == Semiring.OR_AND) {
                    mark(x.index(at), y);
                } else {
                    add(x.index(at), x.value(at), y);
                }
            }
            return resultOf(y);
        }
    }

    private Piece resultOf(Accumulator y) {
        return semiring == Semiring.OR_AND ? y.toOnes(block.columns()) : y.toPiece(block.columns());
    }

    /** Touches the lists of a batch of entries, and returns the entry after them. */
    private int fetch(Piece x, int first) {
        long sum = 0;
        int at = first;
        for (int k = 0; k < BATCH && at >= 0; k++, at = x.next(at)) {
            sum += block.touch(x.index(at));
        }
        fetched = sum;
        return at;
    }

    private void mark(int list, Accumulator y) {
        int[] page = lists.page(list);
        for (int at = lists.start(list), end = lists.end(list); at < end; at++) {
            int index = page[at];
            y.markIf(index, allowed.word(index >>> 6));
        }
    }

    private void add(int list, double value, Accumulator y) {
        int[] page = lists.page(list);
        long[] words = block.words(list);
        Operator add = semiring.add();
        for (int at = lists.start(list), end = lists.end(list); at < end; at++) {
            if (allowed.has(page[at])) {
                y.accumulate(page[at], add, term(words, at, value));
            }
        }
    }

    private Piece wide(Piece x, long terms, Team team) {
        double[] y = new double[block.columns()];
        long[] present = new long[Bits.words(y.length)];
        Operator add = semiring.add();
        team.forShares(y.length, terms, (from, to) -> {
            Arrays.fill(y, from, to, add.identity());
            for (int entry = x.first(), ahead = entry; entry >= 0; entry = x.next(entry)) {
                ahead = entry == ahead ? fetch(x, entry) : ahead;
                int list = x.index(entry);
                int[] page = lists.page(list);
                long[] words = block.words(list);
                double value = x.value(entry);
                for (int at = lists.firstAtLeast(list, from), end = lists.end(list); at < end && page[at] < to; at++) {
                    if (allowed.has(page[at])) {
                        y[page[at]] = add.apply(y[page[at]], term(words, at, value));
                        Bits.set(present, page[at]);
                    }
                }
            }
        });
        return Piece.wrap(y, present).compacted();
    }

    private double term(long[] words, int at, double value) {
        return semiring.multiply(semiring.readsValues() ? block.real(words, at) : 1, value);
    }
}
