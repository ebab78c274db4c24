package io.gridrcm.node.internal.components;

import io.gridrcm.node.internal.exchange.Group;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.ordering.internal.fused.Keys;
import io.gridrcm.ordering.internal.fused.Pairs;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Lays the components end to end in order of their keys: a sample sort, then a prefix sum of their sizes. */
final class Offsets {
    private static final int SAMPLES_PER_CELL = 32;
    private static final int TRIPLE = 3;

    private final Group all;
    private final int self;

    Offsets(Group all, int self) {
        this.all = all;
        this.self = self;
    }

    /** Goes on with the offset of each of this cell's components, given their distinct keys and their sizes. */
    void find(long[] keys, IntUnaryOperator sizeOf, Consumer<int[]> then) {
        all.allGather(sample(keys), samples -> {
            long[] splitters = splitters(Pairs.concat(samples));
            int[] bucketOf = new int[keys.length];
            Parcels triples = new Parcels(all.size());
            for (int k = 0; k < keys.length; k++) {
                int found = Arrays.binarySearch(splitters, keys[k]);
                bucketOf[k] = found < 0 ? ~found : found;
                triples.add(bucketOf[k], Keys.degree(keys[k]), Keys.vertex(keys[k]));
                triples.add(bucketOf[k], sizeOf.applyAsInt(k));
            }
            all.allToAll(
                    triples::parcel,
                    bucket -> answer(bucket, offsets -> then.accept(Directory.inOrderAsked(bucketOf, offsets))));
        });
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
        return IntStream.range(1, all.size())
                .mapToLong(bucket -> sorted[bucket * sorted.length / all.size()])
                .distinct()
                .toArray();
    }

    /** Sorts this cell's bucket, learns how many vertices the lower buckets hold, and returns each sender's offsets. */
    private void answer(int[][] bucket, Consumer<int[][]> then) {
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
        all.allGather(new int[] {start[sorted.length]}, totals -> {
            int below = IntStream.range(0, self).map(cell -> totals[cell][0]).sum();
            all.allToAll(
                    sender -> IntStream.of(ranks[sender])
                            .map(rank -> below + start[rank])
                            .toArray(),
                    then);
        });
    }

    private static LongStream keysIn(int[] triples) {
        return IntStream.range(0, triples.length / TRIPLE)
                .mapToLong(k -> Keys.of(triples[TRIPLE * k], triples[TRIPLE * k + 1]));
    }
}
