package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Field;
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
    private static final int BATCH = 64;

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
            return wide(x.asList(), terms, team);
        }
        try (Accumulator y = Accumulator.borrow(team, block.columns())) {
            if (semiring == Semiring.OR_AND) {
                markOnThreads(x.asList(), terms, y, team);
                return y.toOnes(block.columns()).denseIfWide(team.spares());
            }
            narrow(x.asList(), 0, x.size(), terms, y);
            return y.toPiece(block.columns());
        }
    }

    /** Where the order of the terms leaves no trace, threads may split x. The caller's takes the first share. */
    private void markOnThreads(Piece x, long terms, Accumulator y, Team team) {
        // Another thread must fetch the mask anew, which the last step has probably changed.
        long work = Math.max(0, terms * VectorProduct.COST_OF_TERM - block.columns() / 2);
        Piece[] found = new Piece[team.sharesFor(work)];
        long size = x.size();
        team.forEach(found.length, k -> {
            int from = (int) (size * k / found.length);
            int to = (int) (size * (k + 1) / found.length);
            if (k == 0) {
                narrow(x, from, to, terms, y);
                return;
            }
            try (Accumulator own = Accumulator.borrow(team, block.columns())) {
                narrow(x, from, to, terms, own);
                found[k] = own.toOnes(block.columns());
            }
        });
        for (int k = 1; k < found.length; k++) {
            y.markAll(found[k]);
        }
    }

    private void narrow(Piece x, int from, int to, long terms, Accumulator y) {
        y.reserve(terms);
        boolean weighs = semiring.readsValues() && block.field() != Field.PATTERN;
        for (int first = from, end; first < to; first = end) {
            end = first + Math.min(BATCH, to - first);
            keep(weighs ? block.touchEnds(x.indices(), first, end) : lists.touchEnds(x.indices(), first, end));
            if (semiring == Semiring.OR_AND) {
                mark(x.indices(), first, end, y);
            } else if (semiring.add() == Operator.PLUS && !weighs) {
                add(x, first, end, y);
            } else {
                accumulate(x, first, end, y);
            }
        }
    }

    private void mark(int[] indices, int from, int to, Accumulator y) {
        long[] bits = allowed.bits(y);
        long flip = allowed.flip();
        for (int k = from; k < to; k++) {
            y.mark(lists.page(indices[k]), lists.start(indices[k]), lists.end(indices[k]), bits, flip);
        }
    }

    private void add(Piece x, int from, int to, Accumulator y) {
        long[] bits = allowed.bits(y);
        long flip = allowed.flip();
        for (int k = from; k < to; k++) {
            int list = x.index(k);
            y.add(lists.page(list), lists.start(list), lists.end(list), bits, flip, semiring.multiply(1, x.value(k)));
        }
    }

    private void accumulate(Piece x, int from, int to, Accumulator y) {
        for (int k = from; k < to; k++) {
            int list = x.index(k);
            int[] page = lists.page(list);
            long[] words = block.words(list);
            for (int at = lists.start(list), end = lists.end(list); at < end; at++) {
                if (allowed.has(page[at])) {
                    y.accumulate(page[at], semiring.add(), term(words, at, x.value(k)));
                }
            }
        }
    }

    private Piece wide(Piece x, long terms, Team team) {
        double[] y = team.spares().doubles(block.columns());
        long[] present = new long[Bits.words(y.length)];
        team.forShares(y.length, terms, (from, to) -> {
            Arrays.fill(y, from, to, semiring.add().identity());
            for (int entry = 0; entry < x.size(); entry++) {
                if (entry % BATCH == 0) {
                    keep(block.touchEnds(x.indices(), entry, entry + Math.min(BATCH, x.size() - entry)));
                }
                addWithin(x.index(entry), x.value(entry), from, to, y, present);
            }
        });
        return Piece.wrap(y, present).compacted(team.spares());
    }

    private void addWithin(int list, double value, int from, int to, double[] y, long[] present) {
        int[] page = lists.page(list);
        long[] words = block.words(list);
        Operator add = semiring.add();
        for (int at = lists.firstAtLeast(list, from), end = lists.end(list); at < end && page[at] < to; at++) {
            if (allowed.has(page[at])) {
                y[page[at]] = add.apply(y[page[at]], term(words, at, value));
                Bits.set(present, page[at]);
            }
        }
    }

    private double term(long[] words, int at, double value) {
        return semiring.multiply(semiring.readsValues() ? block.real(words, at) : 1, value);
    }

    private void keep(long touch) {
        if (touch == Integer.MIN_VALUE) { // seldom, so that the threads do not fight over the field
            fetched = touch;
        }
    }
}
