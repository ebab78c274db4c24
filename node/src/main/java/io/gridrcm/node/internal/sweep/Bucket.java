package io.gridrcm.node.internal.sweep;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.grid.Primitives;
import io.gridrcm.ordering.internal.sweep.IndexSet;
import io.gridrcm.sparse.internal.shard.Parcel;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A cell's turn as a bucket of SORTPERM: it sorts the vertices that it is sent, and gives them their labels. */
final class Bucket {
    // A parcel for a bucket: the sender's counts, then (vertex, parent, degree) triples.
    private static final int IN_LOWER_BUCKETS = 0;
    private static final int IN_ALL_BUCKETS = 1;
    static final int HEADER = 2;
    static final int TRIPLE = 3;

    private final CellGraph block;
    private final Meter meter;
    private int bandwidth;

    Bucket(CellGraph block, Meter meter) {
        this.block = block;
        this.meter = meter;
    }

    /** Turns the parcels for a stretch of parents into one for each of the buckets that share that stretch. */
    static int[][] regroup(int[][] parcels, int buckets, int firstParent, int parentsPerBucket) {
        if (buckets == 1) {
            return new int[][] {join(parcels)};
        }
        Parcel[] tuples = Parcel.forEach(buckets, HEADER, TRIPLE * countTriples(parcels));
        int lower = 0;
        int all = 0;
        for (int[] parcel : parcels) {
            lower += parcel[IN_LOWER_BUCKETS];
            all += parcel[IN_ALL_BUCKETS];
            for (int at = HEADER; at < parcel.length; at += TRIPLE) {
                int to = (parcel[at + 1] - firstParent) / parentsPerBucket;
                tuples[to].putInt(parcel[at]).putInt(parcel[at + 1]).putInt(parcel[at + 2]);
            }
        }
        return withCounts(tuples, lower, all);
    }

    /** Finishes the parcels for consecutive buckets, given the sender's counts for the first of them. */
    static int[][] withCounts(Parcel[] tuples, int inLowerBuckets, int inAllBuckets) {
        int[][] parcels = new int[tuples.length][];
        int lower = inLowerBuckets;
        for (int to = 0; to < tuples.length; to++) {
            parcels[to] = tuples[to]
                    .set(IN_LOWER_BUCKETS, lower)
                    .set(IN_ALL_BUCKETS, inAllBuckets)
                    .toInts();
            lower += (parcels[to].length - HEADER) / TRIPLE;
        }
        return parcels;
    }

    private static int[] join(int[][] parcels) {
        int[] whole = new int[Math.addExact(HEADER, Math.multiplyExact(TRIPLE, countTriples(parcels)))];
        int filled = HEADER;
        for (int[] parcel : parcels) {
            whole[IN_LOWER_BUCKETS] += parcel[IN_LOWER_BUCKETS];
            whole[IN_ALL_BUCKETS] += parcel[IN_ALL_BUCKETS];
            System.arraycopy(parcel, HEADER, whole, filled, parcel.length - HEADER);
            filled += parcel.length - HEADER;
        }
        return whole;
    }

    private static int countTriples(int[][] parcels) {
        int count = 0;
        for (int[] parcel : parcels) {
            count += (parcel.length - HEADER) / TRIPLE;
        }
        return count;
    }

    /** The largest distance from a label to its parent's that this bucket has handed out. */
    int bandwidth() {
        return bandwidth;
    }

    /** Labels a share of a level, and returns a {@link Level} parcel for each grid row. */
    int[][] labelShare(int[][] received, int firstLabel) {
        int label = firstLabel;
        int levelSize = 0;
        for (int[] parcel : received) {
            label += parcel[IN_LOWER_BUCKETS];
            levelSize += parcel[IN_ALL_BUCKETS];
        }
        return label(sort(received, vertex -> 1), label, levelSize);
    }

    /**
     * Labels a whole level, from vertices that may repeat or have labels. Of repeats, the lowest parent sorts first.
     */
    int[][] labelWhole(int[][] received, int firstLabel, IndexSet labelled) {
        Pairs level = Primitives.select(sort(received, labelled::absent), labelled::add);
        return label(level, firstLabel, level.size());
    }

    /** Whether a vertex is wanted cannot be predicted, so each is stored, and kept by counting its 1 or 0. */
    private Pairs sort(int[][] received, IntUnaryOperator wanted) {
        int count = countTriples(received);
        meter.countWork(count);
        int[] parentOfVertex = new int[2 * count];
        int[] degrees = new int[count];
        int kept = 0;
        for (int[] parcel : received) {
            for (int at = HEADER; at < parcel.length; at += TRIPLE) {
                parentOfVertex[2 * kept] = parcel[at];
                parentOfVertex[2 * kept + 1] = parcel[at + 1];
                degrees[kept] = parcel[at + 2];
                kept += wanted.applyAsInt(parcel[at]);
            }
        }
        return Primitives.sortperm(Pairs.wrap(Arrays.copyOf(parentOfVertex, 2 * kept)), degrees);
    }

    private int[][] label(Pairs sorted, int firstLabel, int levelSize) {
        Parcel[] labels = Parcel.forEach(block.site().gridRows(), Level.HEADER, 2 * sorted.size());
        for (int k = 0; k < sorted.size(); k++) {
            labels[block.gridRowOf(sorted.index(k))].putInt(sorted.index(k)).putInt(firstLabel + k);
            bandwidth = Math.max(bandwidth, firstLabel + k - sorted.value(k));
        }
        int[][] parcels = new int[labels.length][];
        Arrays.setAll(parcels, row -> labels[row].set(0, levelSize).toInts());
        return parcels;
    }
}
