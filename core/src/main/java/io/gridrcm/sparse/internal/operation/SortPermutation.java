package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.piece.Lookup;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.Site;
import io.gridrcm.sparse.internal.shard.VectorPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ranks a vector's entries by a sample sort: evenly spaced samples cut the keys into a bucket for each cell, the
 * buckets sort and count, and the ranks go back to the owners.
 */
public record SortPermutation(int result, int vector, int ties) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        VectorPart x = shard.vector(vector);
        Site site = shard.site();
        List<Key> keys = keysOf(shard, x);
        if (shard.isAlone()) {
            return sendRanks(site, keys).then(ranks -> shard.put(result, collect(shard, x, ranks)));
        }
        return site.allGather(Axis.ALL, Key.pack(spaced(keys, site.members(Axis.ALL))))
                .then(samples -> sendToBuckets(site, keys, Key.unpackSorted(List.of(samples))))
                .then(bucket -> sendRanks(site, Key.unpackSorted(List.of(bucket))))
                .then(ranks -> shard.put(result, collect(shard, x, ranks)));
    }

    private List<Key> keysOf(Shard shard, VectorPart x) {
        Share own = shard.share(Axis.SELF, x.length());
        Piece piece = x.piece(0);
        List<Key> keys = new ArrayList<>(piece.size());
        try (Lookup second = new Lookup(shard.vector(ties).piece(0), shard.team())) {
            for (int at = piece.first(); at >= 0; at = piece.next(at)) {
                int i = piece.index(at);
                keys.add(new Key(
                        piece.value(at), second.has(i) ? second.get(i) : Double.POSITIVE_INFINITY, own.global(i)));
            }
        }
        Collections.sort(keys);
        return keys;
    }

    /** The keys that begin that many equal runs. */
    private static List<Key> spaced(List<Key> sorted, int runs) {
        return IntStream.range(0, sorted.isEmpty() ? 0 : runs)
                .mapToObj(run -> sorted.get((int) ((long) sorted.size() * run / runs)))
                .toList();
    }

    private static Later<int[][]> sendToBuckets(Site site, List<Key> keys, List<Key> samples) {
        List<Key> firsts = spaced(samples, site.members(Axis.ALL));
        IntUnaryOperator start = bucket -> {
            if (bucket >= firsts.size()) {
                return keys.size();
            }
            int found = Collections.binarySearch(keys, firsts.get(bucket));
            return found < 0 ? ~found : found;
        };
        return site.allToAll(
                Axis.ALL, bucket -> Key.pack(keys.subList(start.applyAsInt(bucket), start.applyAsInt(bucket + 1))));
    }

    private static Later<int[][]> sendRanks(Site site, List<Key> bucket) {
        return site.allGather(Axis.ALL, new int[] {bucket.size()}).then(sizes -> {
            int rank = Stream.of(sizes)
                    .limit(site.cell())
                    .mapToInt(size -> size[0])
                    .sum();
            Parcel[] parcels = Parcel.forEach(sizes.length);
            for (Key key : bucket) {
                parcels[site.ownerOf(key.index())].putInt(key.index()).putInt(rank++);
            }
            return site.allToAll(Axis.ALL, cell -> parcels[cell].toInts());
        });
    }

    private static VectorPart collect(Shard shard, VectorPart x, int[][] ranks) {
        Share own = shard.share(Axis.SELF, x.length());
        Piece piece = Piece.withRoom(own.size(), x.piece(0).size());
        for (int[] pairs : ranks) {
            for (int at = 0; at < pairs.length; at += 2) {
                piece.add(own.local(pairs[at]), pairs[at + 1]);
            }
        }
        return new VectorPart(x.length(), List.of(piece));
    }
}
