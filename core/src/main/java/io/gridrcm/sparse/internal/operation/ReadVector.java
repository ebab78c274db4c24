package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.data.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/** Answers with a vector's entries in a range of indices. */
public record ReadVector(int vector, int from, int to) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        Share own = shard.share(Axis.SELF, x.length());
        int start = own.localAtLeast(from);
        int end = own.localAtLeast(to);
        Parcel answer = new Parcel();
        for (int column = 0; column < x.width(); column++) {
            Piece piece = x.piece(column);
            // A long list would be scanned once for each range.
            if (piece.size() > end - start && end > start) {
                piece.densify();
            }
            for (int at = piece.next(piece.isDense() ? start - 1 : -1);
                    start < end && at >= 0 && (at < end || !piece.isDense());
                    at = piece.next(at)) {
                if (piece.index(at) >= start && piece.index(at) < end) {
                    answer.putInt(own.global(piece.index(at))).putInt(column).putDouble(piece.value(at));
                }
            }
        }
        return Later.of(answer.toInts());
    }

    public static void visit(List<int[]> answers, Vector.Visitor visitor) {
        for (int[] answer : answers) {
            for (Parcel.Reader entries = new Parcel.Reader(answer); entries.hasNext(); ) {
                visitor.accept(entries.nextInt(), entries.nextInt(), entries.nextDouble());
            }
        }
    }
}
