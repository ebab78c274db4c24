package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Lookup;
import io.gridrcm.sparse.internal.piece.Pass;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;
import java.util.List;

/**
 * A product that goes from each allowed place of the result along its list. It needs no scratch space, so it runs on
 * all threads, and under or.and it stops at the first term.
 */
public final class Pull {
    private final Semiring semiring;
    private final Block block;
    private final Adjacency lists;
    private final long[] filled;
    private final Piece y;

    public Pull(Semiring semiring, Block block) {
        this.semiring = semiring;
        this.block = block;
        lists = block.lists();
        filled = lists.filledLists();
        y = Piece.unfilled(block.rows());
    }

    /** Whether {@link #later} takes these. Integers are left out, since a pass must not fail on one. */
    public static boolean canWait(Semiring semiring, Block block, Piece x) {
        return semiring == Semiring.PLUS_TIMES && x.isDense() && x.isFull() && block.field() != Field.INTEGER;
    }

    /** The classic product with a full vector, as the first step of a pass. */
    public Piece later(Piece x, Pass pass) {
        double[] values = x.densified(pass.team().spares()).values();
        pass.add(new Pass.Step((from, to) -> sumRows(from, to, values), y, List.of(), x), y.length(), work());
        return y;
    }

    Piece of(Piece x, Allowed allowed, Team team) {
        Pass pass = new Pass(team);
        if (allowed == Allowed.ALL && canWait(semiring, block, x)) {
            later(x, pass);
            pass.run();
            return y;
        }
        try (Lookup terms = new Lookup(x, team)) {
            pass.add(
                    new Pass.Step((from, to) -> pullLists(from, to, allowed, terms), y, List.of(), null),
                    y.length(),
                    work());
            pass.run();
        }
        return y;
    }

    private long work() {
        return block.entries() + y.length();
    }

    private void sumRows(int from, int to, double[] x) {
        for (int row = from, end; row < to; row = end) {
            end = Math.min(to, lists.lastListOf(lists.pageOf(row)) + 1);
            sumWithinPage(row, end, x, y.values());
        }
        System.arraycopy(filled, from >>> 6, y.present(), from >>> 6, Bits.words(to) - (from >>> 6));
    }

    private void sumWithinPage(int from, int to, double[] x, double[] sums) {
        int[] page = lists.page(from);
        long[] words = block.words(from);
        boolean isPattern = block.field() == Field.PATTERN;
        for (int row = from, start = lists.start(from); row < to; row++) {
            int end = lists.end(row);
            sums[row] = isPattern ? sum(0, page, start, end, x) : sum(0, page, words, start, end, x);
            start = end;
        }
    }

    /** Adds x at each of a pattern's columns to what there was before. */
    static double sum(double before, int[] columns, int from, int to, double[] x) {
        double sum = before;
        for (int at = from; at < to; at++) {
            sum += x[columns[at]];
        }
        return sum;
    }

    /** The same with real values. */
    static double sum(double before, int[] columns, long[] values, int from, int to, double[] x) {
        double sum = before;
        for (int at = from; at < to; at++) {
            sum += x[columns[at]] * Double.longBitsToDouble(values[at]);
        }
        return sum;
    }

    private void pullLists(int from, int to, Allowed allowed, Lookup x) {
        for (int word = from >>> 6; word < Bits.words(to); word++) {
            long found = 0;
            for (long rows = allowed.word(word) & filled[word]; rows != 0; rows &= rows - 1) {
                int row = Bits.lowest(word, rows);
                if (semiring == Semiring.OR_AND ? findTerm(row, x) : addTerms(row, x)) {
                    found |= 1L << row;
                }
            }
            y.present()[word] = found;
        }
    }

    private boolean findTerm(int row, Lookup x) {
        int[] page = lists.page(row);
        for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
            if (x.has(page[at])) {
                y.values()[row] = 1;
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
        y.values()[row] = sum;
        return found;
    }
}
