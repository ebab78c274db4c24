package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.piece.Accumulator;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Lookup;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;

/**
 * Element-wise operations on pieces. Wide ones take a pass without branches, on all threads, and others cost their
 * entries.
 */
public final class Elementwise {
    private Elementwise() {}

    public static Piece apply(Piece x, Operator operator, double scalar, Team team) {
        if (x.isWide()) {
            double[] in = x.values();
            double[] out = new double[in.length];
            team.forSpans(out.length, out.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    out[i] = operator.apply(in[i], scalar);
                }
            });
            return Piece.wrap(out, x.present().clone());
        }
        Piece z = Piece.withRoom(x.length(), x.size());
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            z.add(x.index(at), operator.apply(x.value(at), scalar));
        }
        return z;
    }

    public static Piece select(Piece x, Operator test, double scalar) {
        Piece z = Piece.withRoom(x.length(), x.size());
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            if (test.apply(x.value(at), scalar) != 0) {
                z.add(x.index(at), x.value(at));
            }
        }
        return z.compacted();
    }

    public static Piece select(Piece x, Operator test, Piece y, Team team) {
        Piece z = Piece.withRoom(x.length(), x.size());
        try (Lookup other = new Lookup(y, team)) {
            for (int at = x.first(); at >= 0; at = x.next(at)) {
                int i = x.index(at);
                if (other.has(i) && test.apply(x.value(at), other.get(i)) != 0) {
                    z.add(i, x.value(at));
                }
            }
        }
        return z.compacted();
    }

    public static Piece restrict(Piece x, Piece mask, boolean complement, Team team) {
        if (!complement) {
            return intersect(x, Operator.FIRST, mask, team);
        }
        Piece z = Piece.withRoom(x.length(), x.size());
        try (Lookup barred = new Lookup(mask, team)) {
            for (int at = x.first(); at >= 0; at = x.next(at)) {
                if (!barred.has(x.index(at))) {
                    z.add(x.index(at), x.value(at));
                }
            }
        }
        return z.compacted();
    }

    public static Piece intersect(Piece x, Operator operator, Piece y, Team team) {
        if (x.isWide() && y.isWide()) {
            return intersectWide(x, operator, y, team);
        }
        boolean walksX = x.size() <= y.size();
        Piece walked = walksX ? x : y;
        Piece z = Piece.withRoom(x.length(), walked.size());
        try (Lookup other = new Lookup(walksX ? y : x, team)) {
            for (int at = walked.first(); at >= 0; at = walked.next(at)) {
                int i = walked.index(at);
                if (other.has(i)) {
                    z.add(
                            i,
                            walksX
                                    ? operator.apply(walked.value(at), other.get(i))
                                    : operator.apply(other.get(i), walked.value(at)));
                }
            }
        }
        return z.compacted();
    }

    private static Piece intersectWide(Piece x, Operator operator, Piece y, Team team) {
        double[] a = x.values();
        double[] b = y.values();
        double[] out = new double[a.length];
        team.forSpans(out.length, out.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                out[i] = operator.apply(a[i], b[i]);
            }
        });
        long[] present = x.present().clone();
        Arrays.setAll(present, word -> present[word] & y.present()[word]);
        return Piece.wrap(out, present).compacted();
    }

    public static Piece union(Piece x, Operator operator, Piece y, Team team) {
        if (x.isFull() && y.isFull()) {
            return intersect(x, operator, y, team);
        }
        if (x.isWide()) {
            return accumulate(x.copy(), operator, y, team);
        }
        try (Accumulator z = Accumulator.borrow(team, x.length())) {
            z.accumulate(x, operator);
            z.accumulate(y, operator);
            return z.toPiece(x.length());
        }
    }

    /** Changes x, and returns it. */
    public static Piece accumulate(Piece x, Operator operator, Piece y, Team team) {
        x.densify();
        if (x.isFull() && y.isWide()) {
            team.forSpans(x.length(), x.length(), (from, to) -> accumulateWide(x.values(), operator, y, from, to));
            return x;
        }
        for (int at = y.first(); at >= 0; at = y.next(at)) {
            x.accumulate(y.index(at), operator, y.value(at));
        }
        return x;
    }

    private static void accumulateWide(double[] x, Operator operator, Piece y, int from, int to) {
        double[] values = y.values();
        for (int word = from >>> 6; word < Bits.words(to); word++) {
            for (long rest = y.present()[word]; rest != 0; rest &= rest - 1) {
                int i = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                x[i] = operator.apply(x[i], values[i]);
            }
        }
    }

    public static double reduce(Piece x, Operator reduction) {
        double result = reduction.identity();
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            result = reduction.apply(result, x.value(at));
        }
        return result;
    }
}
