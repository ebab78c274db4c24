package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.piece.Accumulator;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Lookup;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.Site;
import io.gridrcm.sparse.internal.shard.VectorPart;
import io.gridrcm.threads.internal.Spares;
import java.util.List;

/** {@code z[indices[i]]} reduces {@code x[i]}: each cell sends its entries to the owners of their new places. */
public record Scatter(int result, int vector, Operator reduction, int indices, int length) implements Operation {

    /** Short calls let the JIT compile the loop early, as a whole method. */
    private static final int STRETCH = 1 << 8;

    @Override
    public Later<int[]> runOn(Shard shard) {
        Piece x = shard.vector(vector).piece(0);
        Piece targets = shard.vector(indices).piece(0);
        if (shard.isAlone()
                && x.isDense()
                && x.isFull()
                && targets.isDense()
                && targets.isFull()
                && length <= x.length()) {
            return shard.put(
                    result,
                    new VectorPart(
                            length, List.of(ofFull(x, targets, shard.team().spares()))));
        }
        Site site = shard.site();
        Share own = shard.share(Axis.SELF, length);
        Parcel[] parcels = Parcel.forEach(site.members(Axis.ALL));
        Accumulator z = Accumulator.borrow(shard.team(), own.size());
        try (Lookup places = new Lookup(targets, shard.team())) {
            for (int at = x.first(); at >= 0; at = x.next(at)) {
                if (places.has(x.index(at))) {
                    int index = Routing.toIndex(places.get(x.index(at)), length);
                    if (own.holds(index)) {
                        z.accumulate(own.local(index), reduction, x.value(at));
                    } else {
                        parcels[site.ownerOf(index)].putInt(index).putDouble(x.value(at));
                    }
                }
            }
        }
        return site.allToAll(Axis.ALL, cell -> parcels[cell].toInts()).then(received -> {
            try (z) {
                for (int[] parcel : received) {
                    for (Parcel.Reader entries = new Parcel.Reader(parcel); entries.hasNext(); ) {
                        z.accumulate(own.local(entries.nextInt()), reduction, entries.nextDouble());
                    }
                }
                return shard.put(result, new VectorPart(length, List.of(z.toPiece(own.size()))));
            }
        });
    }

    /** Straight into the result, which inverts a permutation in one pass. */
    private Piece ofFull(Piece x, Piece targets, Spares spares) {
        double[] z = spares.doubles(length);
        long[] present = new long[Bits.words(length)];
        for (long from = 0; from < x.length(); from += STRETCH) {
            place(x, targets, (int) from, (int) Math.min(x.length(), from + STRETCH), z, present);
        }
        return Piece.wrap(z, present).compacted(spares);
    }

    private void place(Piece x, Piece targets, int from, int to, double[] z, long[] present) {
        for (int at = from; at < to; at++) {
            int index = Routing.toIndex(targets.value(at), length);
            z[index] = Bits.get(present, index) ? reduction.apply(z[index], x.value(at)) : x.value(at);
            Bits.set(present, index);
        }
    }
}
