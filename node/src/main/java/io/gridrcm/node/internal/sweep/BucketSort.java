package io.gridrcm.node.internal.sweep;

import io.gridrcm.algebra.SparseVector;
import io.gridrcm.algebra.internal.Primitives;
import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Group;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.Arrays;

/**
 * The distributed SORTPERM, which labels a level in order of (parent's label, degree, vertex). The parents' labels form
 * one range, so cutting it evenly gives buckets that need no sampling. Each sender says how many of its vertices went
 * to lower buckets and how many it had in all, so a bucket knows its first label with no further round. It sends its
 * labels straight to the grid column that multiplies with them next.
 */
final class BucketSort {
    // A parcel for a bucket: these two counts, then (vertex, parent, degree) triples.
    private static final int IN_LOWER_BUCKETS = 0;
    private static final int IN_ALL_BUCKETS = 1;
    private static final int HEADER = 2;
    private static final int TRIPLE = 3;

    /** Takes the labelled level: its part in this grid column, by block column in order of label, and its full size. */
    interface Labelled {
        void accept(SparseVector frontier, int levelSize);
    }

    private final Block block;
    private final Layout layout;
    private final Group all;
    private final int bucketParents;
    private int bandwidth;
    private int turn;

    BucketSort(Block block, Group all, int bucketParents) {
        this.block = block;
        this.layout = block.layout();
        this.all = all;
        this.bucketParents = bucketParents;
    }

    /** The largest distance from a label to its parent's that this cell has handed out. */
    int bandwidth() {
        return bandwidth;
    }

    /**
     * Labels the next level.
     *
     * @param parentOfSlot this cell's vertices in that level
     * @param parents the size of the level before it
     * @param firstLabel the number of vertices labelled so far
     */
    void sortperm(SparseVector parentOfSlot, int parents, int firstLabel, Labelled then) {
        int[] buckets = chooseBuckets(parents);
        Parcels tuples = fillBuckets(parentOfSlot, buckets.length, firstLabel - parents, parents);
        all.gather(buckets, tuples::parcel, received -> {
            int[][] byGridColumn = received.length == 0 ? received : label(received, firstLabel);
            all.scatter(
                    buckets,
                    cell -> byGridColumn[layout.shape().columnOf(cell)],
                    labels -> then.accept(frontier(labels), labels[0][0]));
        });
    }

    /** A narrow level gets one bucket, which saves messages. The cells take turns at it. */
    private int[] chooseBuckets(int parents) {
        int[] buckets = new int[Math.min(all.size(), 1 + parents / bucketParents)];
        for (int k = 0; k < buckets.length; k++) {
            buckets[k] = (turn + k) % all.size();
        }
        turn = (turn + buckets.length) % all.size();
        return buckets;
    }

    private Parcels fillBuckets(SparseVector parentOfSlot, int buckets, int firstParent, int parents) {
        Parcels tuples = new Parcels(buckets, HEADER, TRIPLE * parentOfSlot.size());
        int parentsPerBucket = (parents - 1) / buckets + 1;
        for (int k = 0; k < parentOfSlot.size(); k++) {
            int slot = parentOfSlot.index(k);
            int parent = parentOfSlot.value(k);
            int bucket = (parent - firstParent) / parentsPerBucket;
            tuples.add(bucket, block.vertex(slot), parent);
            tuples.add(bucket, block.degrees()[slot]);
        }
        int lower = 0;
        for (int bucket = 0; bucket < buckets; bucket++) {
            tuples.setHeader(bucket, IN_LOWER_BUCKETS, lower);
            tuples.setHeader(bucket, IN_ALL_BUCKETS, parentOfSlot.size());
            lower += (tuples.length(bucket) - HEADER) / TRIPLE;
        }
        return tuples;
    }

    /** Returns a parcel for each grid column: the level's size, then (block column, label) pairs. */
    private int[][] label(int[][] received, int firstLabel) {
        int label = firstLabel;
        int levelSize = 0;
        for (int[] parcel : received) {
            label += parcel[IN_LOWER_BUCKETS];
            levelSize += parcel[IN_ALL_BUCKETS];
        }
        SparseVector sorted = sort(received);
        GridShape shape = layout.shape();
        Parcels labels = new Parcels(shape.columns(), 1, 2 * sorted.size());
        for (int k = 0; k < sorted.size(); k++, label++) {
            int vertex = sorted.index(k);
            int owner = layout.ownerOf(vertex);
            labels.add(shape.columnOf(owner), block.column(shape.rowOf(owner), layout.slotOf(vertex)), label);
            bandwidth = Math.max(bandwidth, label - sorted.value(k));
        }
        int[][] parcels = new int[shape.columns()][];
        for (int column = 0; column < parcels.length; column++) {
            labels.setHeader(column, 0, levelSize);
            parcels[column] = labels.parcel(column);
        }
        return parcels;
    }

    private static SparseVector sort(int[][] received) {
        int count = 0;
        for (int[] parcel : received) {
            count += (parcel.length - HEADER) / TRIPLE;
        }
        SparseVector parentOfVertex = new SparseVector(count);
        int[] degrees = new int[count];
        for (int[] parcel : received) {
            for (int at = HEADER; at < parcel.length; at += TRIPLE) {
                degrees[parentOfVertex.size()] = parcel[at + 2];
                parentOfVertex.add(parcel[at], parcel[at + 1]);
            }
        }
        return Primitives.sortperm(parentOfVertex, degrees);
    }

    private static SparseVector frontier(int[][] labels) {
        int[][] pairs = new int[labels.length][];
        Arrays.setAll(pairs, bucket -> Arrays.copyOfRange(labels[bucket], 1, labels[bucket].length));
        return SparseVector.concat(pairs);
    }
}
