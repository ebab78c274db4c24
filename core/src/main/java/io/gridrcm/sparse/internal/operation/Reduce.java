package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.kernel.Elementwise;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.List;

/** Answers with the reduction of a vector's entries. */
public record Reduce(int vector, Operator reduction) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        double result = reduction.identity();
        for (Piece piece : shard.vector(vector).pieces()) {
            result = reduction.apply(result, Elementwise.reduce(piece, reduction));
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
}
