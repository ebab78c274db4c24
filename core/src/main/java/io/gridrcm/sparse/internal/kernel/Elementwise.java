package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.piece.Accumulator;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Lookup;
import io.gridrcm.sparse.internal.piece.Pass;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.List;

/**
 * An element-wise operation on two pieces. On wide ones it is a step of a {@link Pass}, and on others it costs their
 * entries.
 */
public record Elementwise(Operator operator, Overlap overlap) {
    /** Whether the operation is worth a visit to every index. */
    public boolean isWide(Piece x, Piece y) {
        return switch (overlap) {
            case BOTH, PASSING -> x.isWide() && y.isWide();
            case FIRST_ONLY -> x.isWide() && y.isDense();
            case EITHER -> x.isDense() && y.isDense() && (x.isWide() || y.isWide());
        };
    }

    /** Has the pass write the result to z, which may be x. All three are dense. */
    public Piece later(Piece x, Piece y, Piece z, Pass pass) {
        pass.add(
                new Pass.Step((from, to) -> combine(x, y, z, from, to), z, List.of(x, y), null),
                z.length(),
                z.length());
        return z;
    }

    public Piece of(Piece x, Piece y, Team team) {
        if (isWide(x, y)) {
            return now(x, y, Piece.unfilled(x.length()), team);
        }
        if (overlap != Overlap.EITHER) {
            return walk(x, y, team);
        }
        if (x.isWide()) {
            return into(new Elementwise(Operator.FIRST, Overlap.BOTH).of(x, x, team), y, team);
        }
        try (Accumulator z = Accumulator.borrow(team, x.length())) {
            z.accumulate(x, operator);
            z.accumulate(y, operator);
            return z.toPiece(x.length());
        }
    }

    /** As {@link Overlap#EITHER}, but changes x, and returns it. */
    public Piece into(Piece x, Piece y, Team team) {
        x.densified(team.spares());
        if (y.isWide()) {
            return now(x, y, x, team);
        }
        x.accumulate(y.asList(), operator);
        return x;
    }

    private Piece now(Piece x, Piece y, Piece z, Team team) {
        Pass pass = new Pass(team);
        later(x, y, z, pass);
        pass.run();
        return z;
    }

    /** Goes through the entries of one operand, and looks the other up. */
    private Piece walk(Piece x, Piece y, Team team) {
        if (overlap == Overlap.BOTH && y.isDense() && y.isFull() && !x.isDense()) {
            return atEach(x, y);
        }
        boolean walksX = overlap == Overlap.FIRST_ONLY || x.size() <= y.size();
        Piece walked = (walksX ? x : y).asList();
        int[] indices = new int[walked.size()];
        double[] values = new double[walked.size()];
        int size = 0;
        try (Lookup other = new Lookup(walksX ? y : x, team)) {
            for (int at = 0; at < indices.length; at++) {
                int i = walked.index(at);
                if (other.has(i) == (overlap == Overlap.FIRST_ONLY)) {
                    continue;
                }
                double a = walksX ? walked.value(at) : other.get(i);
                double b = walksX ? other.get(i) : walked.value(at);
                if (overlap != Overlap.PASSING || operator.apply(a, b) != 0) {
                    indices[size] = i;
                    values[size++] = overlap == Overlap.BOTH ? operator.apply(a, b) : a;
                }
            }
        }
        return Piece.listed(x.length(), size, indices, values).denseIfWide(team.spares());
    }

    /** With a full y the places are those of x, whose list the result shares. */
    private Piece atEach(Piece x, Piece y) {
        int[] indices = x.indices();
        double[] values = new double[x.size()];
        if (operator == Operator.SECOND && y.isUniform()) {
            Arrays.fill(values, y.value(0));
        } else {
            for (int at = 0; at < values.length; at++) {
                values[at] = operator.apply(x.value(at), y.value(indices[at]));
            }
        }
        return Piece.listed(x.length(), values.length, indices, values);
    }

    private void combine(Piece x, Piece y, Piece z, int from, int to) {
        long all = overlap == Overlap.BOTH || overlap == Overlap.EITHER ? -1L : 0;
        for (int word = from >>> 6; word < to >>> 6; word++) {
            all &= x.word(word) & y.word(word);
        }
        int rest = from;
        if (all == -1L) {
            rest = to & -Long.SIZE;
            applyToAll(x, y, z.values(), from, rest);
            Arrays.fill(z.present(), from >>> 6, rest >>> 6, -1L);
        }
        for (int word = rest >>> 6; word < Bits.words(to); word++) {
            z.present()[word] = combineWord(x, y, z, word, Bits.below(to, word));
        }
    }

    /** Sums and products get loops that the compiler turns into vector instructions. */
    private void applyToAll(Piece x, Piece y, double[] z, int from, int to) {
        double[] a = x.values();
        double[] b = y.values();
        if (x.isUniform() || (operator != Operator.PLUS && operator != Operator.TIMES)) {
            for (int i = from; i < to; i++) {
                z[i] = operator.apply(x.value(i), y.value(i));
            }
        } else if (y.isUniform()) {
            double factor = operator == Operator.TIMES ? b[0] : 1;
            double term = operator == Operator.PLUS ? b[0] : -0.0; // which changes neither zero
            for (int i = from; i < to; i++) {
                z[i] = a[i] * factor + term;
            }
        } else if (operator == Operator.PLUS) {
            for (int i = from; i < to; i++) {
                z[i] = a[i] + b[i];
            }
        } else {
            for (int i = from; i < to; i++) {
                z[i] = a[i] * b[i];
            }
        }
    }

    /** Returns the places of that word that have an entry. */
    private long combineWord(Piece x, Piece y, Piece z, int word, long within) {
        long inX = x.word(word) & within;
        long inY = y.word(word) & within;
        if (overlap == Overlap.FIRST_ONLY) {
            return copy(x, z, word, inX & ~inY);
        }
        if (overlap == Overlap.PASSING) {
            return copy(x, z, word, passing(x, y, word, inX & inY));
        }
        double[] values = z.values();
        for (long rest = inX & inY; rest != 0; rest &= rest - 1) {
            int i = Bits.lowest(word, rest);
            values[i] = operator.apply(x.value(i), y.value(i));
        }
        return (inX & inY)
                | (overlap == Overlap.BOTH ? 0 : copy(x, z, word, inX & ~inY) | copy(y, z, word, inY & ~inX));
    }

    private long passing(Piece x, Piece y, int word, long places) {
        long passed = 0;
        for (long rest = places; rest != 0; rest &= rest - 1) {
            int i = Bits.lowest(word, rest);
            passed |= operator.apply(x.value(i), y.value(i)) != 0 ? 1L << i : 0;
        }
        return passed;
    }

    private static long copy(Piece from, Piece to, int word, long places) {
        double[] values = to.values();
        for (long rest = from.values() == values ? 0 : places; rest != 0; rest &= rest - 1) {
            int i = Bits.lowest(word, rest);
            values[i] = from.value(i);
        }
        return places;
    }
}
