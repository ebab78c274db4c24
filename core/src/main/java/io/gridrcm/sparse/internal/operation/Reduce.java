package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Pass;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.List;

/**
 * Answers with the reduction of a vector's entries. Those of a wide piece are reduced in the pass that makes them, 64
 * places at a time, so that the threads have no say in the order of the terms.
 */
public record Reduce(int vector, Operator reduction) implements Operation {
    @Override
    public Later<int[]> runOn(Shard shard) {
        double result = reduction.identity();
        for (Piece piece : shard.unfinished(vector).pieces()) {
            shard.pass().prepare(piece.length());
            result = reduction.apply(result, of(piece, shard.pass()));
        }
        return Later.of(new Parcel().putDouble(result).toInts());
    }

    public static double total(Operator reduction, List<int[]> answers) {
        double total = reduction.identity();
        for (int[] answer : answers) {
            total = reduction.apply(total, new Parcel.Reader(answer).nextDouble());
        }
        return total;
    }

    /** Only the finished piece's size chooses the order of the terms. */
    private double of(Piece x, Pass pass) {
        if (!x.isWide()) {
            pass.run();
        }
        double wide = x.isWide() ? ofWide(x, pass) : 0;
        return x.isWide() ? wide : ofFew(x);
    }

    private double ofFew(Piece x) {
        double result = reduction.identity();
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            result = reduction.apply(result, x.value(at));
        }
        return result;
    }

    private double ofWide(Piece x, Pass pass) {
        double[] ofWord = new double[Bits.words(x.length())];
        pass.add(
                new Pass.Step((from, to) -> reduceWords(x, from, to, ofWord), null, List.of(x), null),
                x.length(),
                x.length());
        pass.run();
        double result = reduction.identity();
        for (double value : ofWord) {
            result = reduction.apply(result, value);
        }
        return result;
    }

    private void reduceWords(Piece x, int from, int to, double[] ofWord) {
        double identity = reduction.identity();
        for (int word = from >>> 6; word < Bits.words(to); word++) {
            double result = identity;
            for (long rest = x.word(word) & Bits.below(to, word); rest != 0; rest &= rest - 1) {
                result = reduction.apply(result, x.value(Bits.lowest(word, rest)));
            }
            ofWord[word] = result;
        }
    }
}
