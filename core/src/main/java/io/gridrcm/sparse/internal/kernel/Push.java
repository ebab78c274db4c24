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
import org.jspecify.annotations.Nullable;

/**
 * A product that goes from each entry of x along its list, and costs only those lists.
 *
 * <p><b>Places first:</b> while the terms are few, one walk finds the result's places, and a second adds the terms up.
 * That one asks no mask, since nobody reads the other places. So neither has a branch to mispredict.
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
            Piece listed = x.asList();
            if (semiring == Semiring.OR_AND) {
                markOnThreads(listed, terms, y, team);
                return y.toOnes(block.columns());
            }
            mark(listed, 0, listed.size(), terms, y);
            y.fill(semiring.add().identity());
            addAll(listed, y.asDense().values());
            return y.toPiece(block.columns());
        }
    }

    /** Where the order of the terms leaves no trace, threads may split x. The caller's takes the first share. */
    private void markOnThreads(Piece x, long terms, Accumulator y, Team team) {
        Piece[] found = new Piece[team.sharesFor(terms * VectorProduct.COST_OF_TERM)];
        long size = x.size();
        team.forEach(found.length, k -> {
            int from = (int) (size * k / found.length);
            int to = (int) (size * (k + 1) / found.length);
            if (k == 0) {
                mark(x, from, to, terms, y);
                return;
            }
            try (Accumulator own = Accumulator.borrow(team, block.columns())) {
                mark(x, from, to, terms, own);
                found[k] = own.toOnes(block.columns());
            }
        });
        for (int k = 1; k < found.length; k++) {
            y.markAll(found[k]);
        }
    }

    private void mark(Piece x, int from, int to, long terms, Accumulator y) {
        y.reserve(terms);
        int[] indices = x.indices();
        for (int first = from, end; first < to; first = end) {
            end = first + Math.min(BATCH, to - first);
            keep(lists.touchEnds(indices, first, end));
            markBatch(indices, first, end, y);
        }
    }

    private void markBatch(int[] indices, int from, int to, Accumulator y) {
        for (int k = from; k < to; k++) {
            allowed.mark(lists.page(indices[k]), lists.start(indices[k]), lists.end(indices[k]), y);
        }
    }

    private void addAll(Piece x, double[] y) {
        boolean weighs = semiring.readsValues() && block.field() != Field.PATTERN;
        for (int k = 0; k < x.size(); k++) {
            if (semiring.add() == Operator.PLUS && !weighs) {
                addToEach(x.index(k), semiring.multiply(1, x.value(k)), y);
            } else {
                addWithin(x.index(k), x.value(k), 0, block.columns(), y, null);
            }
        }
    }

    private void addToEach(int list, double term, double[] y) {
        int[] page = lists.page(list);
        for (int at = lists.start(list), end = lists.end(list); at < end; at++) {
            y[page[at]] += term;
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

    private void addWithin(int list, double value, int from, int to, double[] y, long @Nullable [] present) {
        int[] page = lists.page(list);
        long[] words = block.words(list);
        Operator add = semiring.add();
        boolean readsValues = semiring.readsValues();
        for (int at = lists.firstAtLeast(list, from), end = lists.end(list); at < end && page[at] < to; at++) {
            if (allowed.has(page[at])) {
                y[page[at]] = add.apply(y[page[at]], semiring.multiply(readsValues ? block.real(words, at) : 1, value));
                if (present != null) {
                    Bits.set(present, page[at]);
                }
            }
        }
    }

    private void keep(long touch) {
        if (touch == Integer.MIN_VALUE) { // seldom, so that the threads do not fight over the field
            fetched = touch;
        }
    }
}
