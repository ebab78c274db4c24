package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.IndexPart;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.List;

/**
 * Answers with a vector's entries in a range of indices. They go in runs of consecutive indices: a run's column, its
 * first index, its length, and its values, which take one int each if the length is negated, and otherwise two.
 */
public record ReadVector(int vector, int from, int to) implements Operation {
    @Override
    public Later<int[]> runOn(Shard shard) {
        Runs runs = new Runs();
        visit(shard, runs);
        runs.endRun();
        return Later.of(runs.answer.toInts());
    }

    /** Visits the entries that this cell holds. */
    public void visit(Shard shard, Vector.Visitor visitor) {
        if (shard.part(vector) instanceof IndexPart narrow) {
            Share own = shard.share(Axis.SELF, narrow.length());
            for (int at = own.localAtLeast(from), end = own.localAtLeast(to); at < end; at++) {
                visitor.accept(own.global(at), 0, narrow.indices()[at]);
            }
            return;
        }
        VectorPart x = shard.vector(vector);
        Share own = shard.share(Axis.SELF, x.length());
        int start = own.localAtLeast(from);
        int end = own.localAtLeast(to);
        for (int column = 0; column < x.width() && start < end; column++) {
            Piece piece = x.piece(column);
            // A long list would be scanned once for each range.
            if (!piece.isDense() && piece.size() > end - start) {
                piece.densified(shard.team().spares());
            }
            if (piece.isDense()) {
                visitDense(piece, own, start, end, column, visitor);
                continue;
            }
            Piece listed = Piece.listed(
                    piece.length(), piece.size(), piece.indices(), piece.values()); // the visitor may change the vector
            for (int at = listed.first(); at >= 0; at = listed.next(at)) {
                if (listed.index(at) >= start && listed.index(at) < end) {
                    visitor.accept(own.global(listed.index(at)), column, listed.value(at));
                }
            }
        }
    }

    private static void visitDense(Piece piece, Share own, int start, int end, int column, Vector.Visitor visitor) {
        for (int at = start; at < end; at++) {
            if (piece.has(at)) {
                visitor.accept(own.global(at), column, piece.value(at));
            }
        }
    }

    /** Visits the entries in the cells' answers. */
    public static void visit(List<int[]> answers, Vector.Visitor visitor) {
        for (int[] answer : answers) {
            for (Parcel.Reader runs = new Parcel.Reader(answer); runs.hasNext(); ) {
                int column = runs.nextInt();
                int first = runs.nextInt();
                int length = runs.nextInt();
                for (int k = 0; k < Math.abs(length); k++) {
                    visitor.accept(first + k, column, length < 0 ? runs.nextInt() : runs.nextDouble());
                }
            }
        }
    }

    private static final class Runs implements Vector.Visitor {
        private final Parcel answer = new Parcel();
        private final double[] values = new double[256];
        private int column;
        private int first;
        private int length;
        private boolean allInts;

        @Override
        public void accept(int index, int column, double value) {
            if (length == 0 || length == values.length || index != first + length || column != this.column) {
                endRun();
                this.column = column;
                first = index;
                allInts = true;
            }
            values[length++] = value;
            allInts &= Double.compare(value, (int) value) == 0;
        }

        void endRun() {
            if (length > 0) {
                answer.putInt(column).putInt(first).putInt(allInts ? -length : length);
            }
            for (int k = 0; k < length; k++) {
                if (allInts) {
                    answer.putInt((int) values[k]);
                } else {
                    answer.putDouble(values[k]);
                }
            }
            length = 0;
        }
    }
}
