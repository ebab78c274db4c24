package io.gridrcm.node.internal.components;

import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.start.Keys;
import io.gridrcm.sparse.internal.kernel.Directory;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Site;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Lays the components end to end in order of their keys: a sample sort, then a prefix sum of their sizes. */
final class Offsets {
    private static final int SAMPLES_PER_CELL = 32;
    private static final int TRIPLE = 3;

    private final Site site;

    Offsets(Site site) {
        this.site = site;
    }

    /** The offset of each of this cell's components, given their distinct keys and their sizes. */
    Later<int[]> find(long[] keys, IntUnaryOperator sizeOf) {
        int[] bucketOf = new int[keys.length];
        return site.allGather(Axis.ALL, sample(keys))
                .map(samples -> deal(keys, sizeOf, splitters(Pairs.concat(samples)), bucketOf))
                .then(triples -> site.allToAll(Axis.ALL, Parcel.contents(triples)))
                .then(this::answer)
                .map(offsets -> Directory.inOrderAsked(bucketOf, offsets));
    }

    /** Notes the bucket of each key. */
    private Parcel[] deal(long[] keys, IntUnaryOperator sizeOf, long[] splitters, int[] bucketOf) {
        Parcel[] triples = Parcel.forEach(site.members(Axis.ALL));
        for (int k = 0; k < keys.length; k++) {
            int found = Arrays.binarySearch(splitters, keys[k]);
            bucketOf[k] = found < 0 ? ~found : found;
            triples[bucketOf[k]].putLong(keys[k]).putInt(sizeOf.applyAsInt(k));
        }
        return triples;
    }

    private static int[] sample(long[] keys) {
        Pairs sample = new Pairs();
        for (int k = 0; k < keys.length; k += keys.length / SAMPLES_PER_CELL + 1) {
            sample.add(Keys.degree(keys[k]), Keys.vertex(keys[k]));
        }
        return sample.toPairs();
    }

    private long[] splitters(Pairs samples) {
        long[] sorted = IntStream.range(0, samples.size())
                .mapToLong(k -> Keys.of(samples.index(k), samples.value(k)))
                .sorted()
                .toArray();
        return IntStream.range(1, site.members(Axis.ALL))
                .mapToLong(bucket -> sorted[bucket * sorted.length / site.members(Axis.ALL)])
                .distinct()
                .toArray();
    }

    /** Sorts this cell's bucket, learns how many vertices the lower buckets hold, and returns each sender's offsets. */
    private Later<int[][]> answer(int[][] bucket) {
        long[] sorted =
                Stream.of(bucket).flatMapToLong(Offsets::keysIn).sorted().toArray();
        int[] start = new int[sorted.length + 1];
        int[][] ranks = new int[bucket.length][];
        for (int sender = 0; sender < bucket.length; sender++) {
            ranks[sender] = keysIn(bucket[sender])
                    .mapToInt(key -> Arrays.binarySearch(sorted, key))
                    .toArray();
            for (int k = 0; k < ranks[sender].length; k++) {
                start[ranks[sender][k] + 1] = bucket[sender][TRIPLE * k + 2];
            }
        }
        for (int rank = 0; rank < sorted.length; rank++) {
            start[rank + 1] += start[rank];
        }
        return site.allGather(Axis.ALL, new int[] {start[sorted.length]}).then(totals -> {
            int below =
                    IntStream.range(0, site.cell()).map(cell -> totals[cell][0]).sum();
            return site.allToAll(
                    Axis.ALL,
                    sender -> IntStream.of(ranks[sender])
                            .map(rank -> below + start[rank])
                            .toArray());
        });
    }

    private static LongStream keysIn(int[] triples) {
        return IntStream.range(0, triples.length / TRIPLE)
                .mapToLong(k -> Keys.of(triples[TRIPLE * k], triples[TRIPLE * k + 1]));
    }
}
