package io.gridrcm.sparse.internal.shard;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.piece.Accumulator;
import io.gridrcm.sparse.internal.piece.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves a vector's entries between its owners and the cells of a grid row or column. A group of one moves nothing. */
public final class Routing {
    private static final int END_OF_COLUMN = -1;

    private Routing() {}

    /** AllGather: each member gets the entries of the group's {@link Share}, under that share's indices. */
    public static Later<VectorPart> spread(Shard shard, Axis group, VectorPart x) {
        if (shard.site().members(group) == 1) {
            return Later.of(x);
        }
        Parcel parcel = pack(x, shard.share(Axis.SELF, x.length()), 1, index -> 0)[0];
        return shard.site()
                .allGather(group, parcel.toInts())
                .map(parcels -> unpack(shard, parcels, group, x.length(), x.width(), Operator.SECOND));
    }

    /** AlltoAll: the members' entries in the group's {@link Share} go to their owners, which reduce them. */
    public static Later<VectorPart> combine(Shard shard, Axis group, VectorPart partial, Operator reduction) {
        Site site = shard.site();
        if (site.members(group) == 1) {
            return Later.of(partial);
        }
        Parcel[] parcels = pack(
                partial,
                shard.share(group, partial.length()),
                site.members(group),
                index -> site.rankOf(group, site.ownerOf(index)));
        return site.allToAll(group, member -> parcels[member].toInts())
                .map(received -> unpack(shard, received, Axis.SELF, partial.length(), partial.width(), reduction));
    }

    /**
     * The values of a single column as indices below a bound, for each index of the group's share; -1 where there is
     * none.
     */
    public static Later<int[]> spreadIndices(Shard shard, Axis group, VectorPart x, int bound) {
        return spreadInts(shard, group, x.length(), indicesIn(x.piece(0), bound));
    }

    /** The values of a piece as indices below a bound; -1 where there is none. */
    static int[] indicesIn(Piece piece, int bound) {
        int[] indices = new int[piece.length()];
        Arrays.fill(indices, -1);
        for (int at = piece.first(); at >= 0; at = piece.next(at)) {
            indices[piece.index(at)] = toIndex(piece.value(at), bound);
        }
        return indices;
    }

    /** As {@link #spread}, for a dense vector of ints. A group of one shares the array. */
    public static Later<int[]> spreadInts(Shard shard, Axis group, int length, int[] own) {
        Site site = shard.site();
        if (site.members(group) == 1) {
            return Later.of(own);
        }
        Share share = shard.share(group, length);
        return site.allGather(group, own).map(pieces -> {
            int[] joined = new int[share.size()];
            share.forEachRun((member, inPiece, inShare, count) ->
                    System.arraycopy(pieces[member], inPiece, joined, inShare, count));
            return joined;
        });
    }

    /** As {@link #combine}, for a dense vector of ints. A group of one shares the array. */
    public static Later<int[]> combineInts(
            Shard shard, Axis group, int length, int[] partial, IntBinaryOperator reduction) {
        Site site = shard.site();
        if (site.members(group) == 1) {
            return Later.of(partial);
        }
        Share share = shard.share(group, length);
        int[] sizes = new int[site.members(group)];
        share.forEachRun((member, inPiece, inShare, count) -> sizes[member] += count);
        int[][] pieces = IntStream.of(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        share.forEachRun((member, inPiece, inShare, count) ->
                System.arraycopy(partial, inShare, pieces[member], inPiece, count));
        return site.allToAll(group, member -> pieces[member]).map(parts -> reduce(parts, reduction));
    }

    private static int[] reduce(int[][] parts, IntBinaryOperator reduction) {
        int[] result = parts[0].clone();
        for (int member = 1; member < parts.length; member++) {
            for (int k = 0; k < result.length; k++) {
                result[k] = reduction.applyAsInt(result[k], parts[member][k]);
            }
        }
        return result;
    }

    public static int toIndex(double value, int bound) {
        int index = (int) value;
        if (index != value || index < 0 || index >= bound) {
            throw notAnIndex(value, bound);
        }
        return index;
    }

    private static RefusedException notAnIndex(double value, int bound) {
        return new RefusedException("the index " + (value == (long) value ? Long.toString((long) value) : value)
                + " is no whole number in 0.." + (bound - 1));
    }

    private static Parcel[] pack(VectorPart x, Share share, int members, IntUnaryOperator memberOf) {
        Parcel[] parcels = Parcel.forEach(members);
        for (Piece piece : x.pieces()) {
            for (int at = piece.first(); at >= 0; at = piece.next(at)) {
                int index = share.global(piece.index(at));
                parcels[memberOf.applyAsInt(index)].putInt(index).putDouble(piece.value(at));
            }
            for (Parcel parcel : parcels) {
                parcel.putInt(END_OF_COLUMN);
            }
        }
        return parcels;
    }

    private static VectorPart unpack(
            Shard shard, int[][] parcels, Axis group, int length, int width, Operator reduction) {
        Share share = shard.share(group, length);
        List<Parcel.Reader> readers = Stream.of(parcels).map(Parcel.Reader::new).toList();
        List<Piece> pieces = new ArrayList<>();
        while (pieces.size() < width) {
            try (Accumulator sum = Accumulator.borrow(shard.team(), share.size())) {
                for (Parcel.Reader reader : readers) {
                    for (int index = reader.nextInt(); index != END_OF_COLUMN; index = reader.nextInt()) {
                        sum.accumulate(share.local(index), reduction, reader.nextDouble());
                    }
                }
                pieces.add(sum.toPiece(share.size()));
            }
        }
        return new VectorPart(length, pieces);
    }
}
