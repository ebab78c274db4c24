package io.gridrcm.node.internal.sweep;

import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.fused.Mask;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.protocol.internal.layout.GridShape;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The distributed SORTPERM of one sweep, which labels a level in order of (parent's label, degree, vertex). The
 * parents' labels form one range, so cutting it evenly gives buckets that need no sampling. Each sender says how many
 * of its vertices went to lower buckets and how many it had in all, so a bucket knows its first label at once.
 *
 * <p><b>Few buckets:</b> a wide level gets at most R + C, and its labels return along grid rows and then down grid
 * columns. So it takes as many messages as SPMSPV, where an AlltoAll would take the square of the cell count.
 *
 * <p><b>The leader:</b> a narrow level goes whole to cell 0. Once that cell has labelled the last two levels, it knows
 * every visited vertex that a product can hold, and does the SELECT too. A superstep then takes two hops, not four.
 *
 * <p><b>Relays:</b> on a large grid, each grid column joins its parcels in the bucket's row, and the leader answers by
 * the same way. That costs hops, but no cell then hears from more than R + C others.
 */
final class BucketSort {
    private static final int[] LEADER = {0};

    /** A product reaches back no further than the level before its frontier. */
    private static final int LEVELS_TO_KNOW = 2;

    /** The vertices behind a cell's own indices, and its array of their degrees. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Naming(IntUnaryOperator vertexOf, int[] degrees) {}

    private final GridShape shape;
    private final int cell;
    private final Peers peers;
    private final int bucketParents;
    private final Bucket bucket;
    private final Mask labelledByLeader;
    private final boolean relays;
    private int levelsByLeader = LEVELS_TO_KNOW;
    private int turn;

    /** On the leader, the mask has room for every vertex, and holds the root. */
    BucketSort(Block block, Peers peers, int bucketParents, Mask labelledByLeader, Meter meter) {
        this.shape = block.layout().shape();
        this.cell = block.cell();
        this.peers = peers;
        this.bucketParents = bucketParents;
        this.labelledByLeader = labelledByLeader;
        bucket = new Bucket(block, meter);
        // With one bucket a row, a flat grid would crowd a wide level into few cells.
        relays = shape.cells() > 2 * (shape.rows() + shape.columns()) && shape.columns() <= 2 * shape.rows();
    }

    static boolean isLeader(int cell) {
        return cell == LEADER[0];
    }

    int bandwidth() {
        return bucket.bandwidth();
    }

    /** Notes that the last levels were labelled elsewhere. */
    void forgetLevels() {
        levelsByLeader = 0;
    }

    /** Whether the children of that many parents may be passed as the product holds them, unselected. */
    boolean selects(int parents) {
        return parents < bucketParents && levelsByLeader == LEVELS_TO_KNOW;
    }

    /**
     * Labels the next level.
     *
     * @param parentOf this cell's vertices for that level
     * @param parents the size of the level before it
     * @param firstLabel the number of vertices labelled so far
     */
    void sortperm(Pairs parentOf, Naming naming, int parents, int firstLabel, Consumer<Level> then) {
        if (parents < bucketParents) {
            levelsByLeader = Math.min(LEVELS_TO_KNOW, levelsByLeader + 1);
            sortAtLeader(fillBuckets(parentOf, naming, 1, firstLabel - parents, parents), firstLabel, then);
        } else {
            levelsByLeader = 0;
            int[] buckets = chooseBuckets(parents);
            sortAt(
                    buckets,
                    fillBuckets(parentOf, naming, buckets.length, firstLabel - parents, parents),
                    firstLabel,
                    then);
        }
    }

    private void sortAtLeader(Parcels tuples, int firstLabel, Consumer<Level> then) {
        collect(LEADER, tuples, received -> {
            int[][] byGridColumn =
                    isLeader(cell) ? bucket.labelWhole(received, firstLabel, labelledByLeader) : received;
            spreadFromLeader(byGridColumn, parcels -> then.accept(Level.join(parcels)));
        });
    }

    private void sortAt(int[] buckets, Parcels tuples, int firstLabel, Consumer<Level> then) {
        collect(buckets, tuples, received -> {
            int[][] byGridColumn = received.length == 0 ? received : bucket.labelShare(received, firstLabel);
            peers.row()
                    .scatter(
                            inThisRow(buckets), column -> byGridColumn[column], shares -> spreadInColumn(shares, then));
        });
    }

    /** Brings each bucket its tuples. The other cells go on with no parcels. */
    private void collect(int[] buckets, Parcels tuples, Consumer<int[][]> then) {
        if (relays) {
            peers.column()
                    .gather(
                            relaysOf(buckets),
                            tuples::parcel,
                            parcels -> peers.row().gather(inThisRow(buckets), only -> Bucket.join(parcels), then));
        } else {
            peers.all().gather(buckets, tuples::parcel, then);
        }
    }

    private void spreadFromLeader(int[][] byGridColumn, Consumer<int[][]> then) {
        if (relays) {
            peers.row()
                    .scatter(
                            inThisRow(LEADER),
                            column -> byGridColumn[column],
                            parcels -> peers.column().scatter(relaysOf(LEADER), row -> parcels[0], then));
        } else {
            peers.all().scatter(LEADER, to -> byGridColumn[shape.columnOf(to)], then);
        }
    }

    private int[] inThisRow(int[] buckets) {
        return IntStream.of(buckets)
                .filter(at -> shape.rowOf(at) == shape.rowOf(cell))
                .toArray();
    }

    /** The cells of this grid column in the buckets' rows. */
    private int[] relaysOf(int[] buckets) {
        return IntStream.of(buckets)
                .map(at -> shape.cell(shape.rowOf(at), shape.columnOf(cell)))
                .toArray();
    }

    private void spreadInColumn(int[][] shares, Consumer<Level> then) {
        peers.column().allGather(Level.joinParcels(shares), parcels -> then.accept(Level.join(parcels)));
    }

    /** Buckets ascend with the grid rows, which keeps the labels in order. Within a row, the cells take turns. */
    private int[] chooseBuckets(int parents) {
        // A relay serves one bucket.
        int most = relays ? shape.rows() : Math.min(shape.cells(), shape.rows() + shape.columns());
        int[] buckets = new int[Math.min(most, 1 + parents / bucketParents)];
        turn = (turn + 1) % shape.columns();
        Arrays.setAll(buckets, k -> shape.cell(k * shape.rows() / buckets.length, (k + turn) % shape.columns()));
        return buckets;
    }

    private static Parcels fillBuckets(Pairs parentOf, Naming naming, int buckets, int firstParent, int parents) {
        Parcels tuples = new Parcels(buckets, Bucket.HEADER, Bucket.TRIPLE * parentOf.size());
        int parentsPerBucket = (parents - 1) / buckets + 1;
        int[] degrees = new int[parentOf.size()];
        for (int k = 0; k < degrees.length; k++) { // apart from the rest, so that its cache misses overlap
            degrees[k] = naming.degrees()[parentOf.index(k)];
        }
        for (int k = 0; k < degrees.length; k++) {
            int parent = parentOf.value(k);
            int to = (parent - firstParent) / parentsPerBucket;
            tuples.add(to, naming.vertexOf().applyAsInt(parentOf.index(k)), parent);
            tuples.add(to, degrees[k]);
        }
        int lower = 0;
        for (int to = 0; to < buckets; to++) {
            tuples.setHeader(to, Bucket.IN_LOWER_BUCKETS, lower);
            tuples.setHeader(to, Bucket.IN_ALL_BUCKETS, parentOf.size());
            lower += (tuples.length(to) - Bucket.HEADER) / Bucket.TRIPLE;
        }
        return tuples;
    }
}
