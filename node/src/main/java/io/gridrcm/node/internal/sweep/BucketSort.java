package io.gridrcm.node.internal.sweep;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.sweep.IndexSet;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Share;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The distributed SORTPERM of one sweep, which labels a level in order of (parent's label, degree, vertex). The
 * parents' labels form one range, so cutting it evenly gives buckets that need no sampling. Each sender says how many
 * of its vertices went to lower buckets and how many it had in all, so a bucket knows its first label at once.
 *
 * <p><b>Buckets:</b> a wide level's labels return down grid columns and then along grid rows. So a cell sends as few
 * messages as in SPMSPV, where an AlltoAll would have it send one to every other cell.
 *
 * <p><b>Narrow levels</b> go whole to cell 0. Once that cell has labelled the last two levels, it knows every visited
 * vertex that a product can hold, and does the SELECT too. A superstep then takes two hops, not four. But up to R cells
 * of a grid column report each vertex, so the hops saved cost cell 0 R - 1 repeats of the level. The tuning's
 * {@code bucketParents} is the width that breaks even at one repeat, and is divided by their number.
 *
 * <p><b>Relays:</b> on a large grid, each grid row joins its parcels in the bucket's column, and deals them to that
 * column's buckets. Cell 0 answers by the same way. That costs hops, but no cell then hears from more than R + C
 * others, even if every cell is a bucket.
 */
final class BucketSort {
    private static final int[] CELL_ZERO = {0};

    /** A product reaches back no further than the level before its frontier. */
    private static final int LEVELS_TO_KNOW = 2;

    /** The vertices behind a cell's own indices, and its array of their degrees. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Naming(Share vertices, int[] degrees) {}

    /** Consecutive parents, dealt to some cells in equal stretches. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Cut(int[] cells, int firstParent, int parentsEach) {
        int firstParentOf(int cell) {
            int rank = 0;
            while (cells[rank] != cell) {
                rank++;
            }
            return firstParent + rank * parentsEach;
        }
    }

    private final GridShape shape;
    private final int cell;
    private final Share rows;
    private final Peers peers;
    private final int bucketParents;
    private final Bucket bucket;
    private final IndexSet labelledByCellZero;
    private final boolean relays;
    private int levelsByCellZero = LEVELS_TO_KNOW;
    private int turn;

    /** On cell 0, the set has room for every vertex, and holds the root. */
    BucketSort(CellGraph block, Peers peers, int bucketParents, IndexSet labelledByCellZero, Meter meter) {
        this.shape = new GridShape(block.site().gridRows(), block.site().gridColumns());
        this.cell = block.site().cell();
        this.rows = block.rows();
        this.peers = peers;
        this.bucketParents = (bucketParents - 1) / Math.max(1, shape.rows() - 1) + 1;
        this.labelledByCellZero = labelledByCellZero;
        bucket = new Bucket(block, meter);
        // A tall grid's rows are too short for joining their parcels to be worth a hop.
        relays = shape.cells() > 2 * (shape.columns() + shape.rows()) && shape.rows() <= 2 * shape.columns();
    }

    static boolean isCellZero(int cell) {
        return cell == CELL_ZERO[0];
    }

    int bandwidth() {
        return bucket.bandwidth();
    }

    /** Notes that the last levels were labelled elsewhere. */
    void forgetLevels() {
        levelsByCellZero = 0;
    }

    /** Whether the children of that many parents may be passed as the product holds them, unselected. */
    boolean selects(int parents) {
        return parents < bucketParents && levelsByCellZero == LEVELS_TO_KNOW;
    }

    /**
     * Labels the next level.
     *
     * @param parentOf this cell's vertices for that level
     * @param parents the size of the level before it
     * @param firstLabel the number of vertices labelled so far
     */
    Later<Level> sortperm(Pairs parentOf, Naming naming, int parents, int firstLabel) {
        int firstParent = firstLabel - parents;
        if (parents < bucketParents) {
            levelsByCellZero = Math.min(LEVELS_TO_KNOW, levelsByCellZero + 1);
            return collect(new Cut(CELL_ZERO, firstParent, parents), parentOf, naming)
                    .then(received -> sortAtCellZero(received, firstLabel))
                    .map(parcels -> Level.join(parcels, rows));
        }
        levelsByCellZero = 0;
        int[] buckets = chooseBuckets(parents);
        return collect(new Cut(buckets, firstParent, (parents - 1) / buckets.length + 1), parentOf, naming)
                .then(received -> sortAt(buckets, received, firstLabel))
                .then(shares -> peers.row().allGather(Level.joinParcels(shares)))
                .map(parcels -> Level.join(parcels, rows));
    }

    private Later<int[][]> sortAtCellZero(int[][] received, int firstLabel) {
        int[][] byGridRow = isCellZero(cell) ? bucket.labelWhole(received, firstLabel, labelledByCellZero) : received;
        if (!relays) {
            return peers.all().scatter(CELL_ZERO, to -> byGridRow[shape.rowOf(to)]);
        }
        return peers.column()
                .scatter(inThisColumn(CELL_ZERO), row -> byGridRow[row])
                .then(parcels -> peers.row().scatter(relaysOf(CELL_ZERO), column -> parcels[0]));
    }

    private Later<int[][]> sortAt(int[] buckets, int[][] received, int firstLabel) {
        int[][] byGridRow = received.length == 0 ? received : bucket.labelShare(received, firstLabel);
        return peers.column().scatter(inThisColumn(buckets), row -> byGridRow[row]);
    }

    /** Brings each bucket its tuples. The other cells go on with no parcels. */
    private Later<int[][]> collect(Cut cut, Pairs parentOf, Naming naming) {
        Cut firstHop = relays ? byRelay(cut) : cut;
        int[][] tuples = fill(firstHop, parentOf, naming);
        return relays
                ? peers.row().gather(firstHop.cells(), to -> tuples[to]).then(parcels -> relay(cut, parcels))
                : peers.all().gather(cut.cells(), to -> tuples[to]);
    }

    /** A relay stands for all the buckets of its grid column. */
    private Cut byRelay(Cut cut) {
        int[] cells = relaysOf(cut.cells());
        return new Cut(cells, cut.firstParent(), cut.parentsEach() * (cut.cells().length / cells.length));
    }

    private Later<int[][]> relay(Cut cut, int[][] parcels) {
        int[] buckets = inThisColumn(cut.cells());
        int[][] tuples = buckets.length == 0
                ? parcels
                : Bucket.regroup(parcels, buckets.length, cut.firstParentOf(buckets[0]), cut.parentsEach());
        return peers.column().gather(buckets, to -> tuples[to]);
    }

    private int[] inThisColumn(int[] buckets) {
        return IntStream.of(buckets)
                .filter(at -> shape.columnOf(at) == shape.columnOf(cell))
                .toArray();
    }

    /** The cells of this grid row in the buckets' columns. */
    private int[] relaysOf(int[] buckets) {
        int[] cells = new int[Math.min(buckets.length, shape.columns())];
        int perColumn = buckets.length / cells.length;
        Arrays.setAll(cells, k -> shape.cell(shape.rowOf(cell), shape.columnOf(buckets[k * perColumn])));
        return cells;
    }

    /** Buckets ascend with the grid columns, which keeps the labels in order. Within a column, the cells take turns. */
    private int[] chooseBuckets(int parents) {
        int most = relays ? shape.cells() : Math.min(shape.cells(), 2 * (shape.columns() + shape.rows()));
        int count = Math.min(most, 1 + parents / bucketParents);
        // Relays need as many buckets in one grid column as in another.
        int[] buckets = new int[relays && count > shape.columns() ? count - count % shape.columns() : count];
        turn = (turn + 1) % shape.rows();
        Arrays.setAll(buckets, k -> shape.cell((k + turn) % shape.rows(), k * shape.columns() / buckets.length));
        return buckets;
    }

    private static int[][] fill(Cut cut, Pairs parentOf, Naming naming) {
        Parcel[] tuples = Parcel.forEach(cut.cells().length, Bucket.HEADER, Bucket.TRIPLE * parentOf.size());
        int[] degrees = new int[parentOf.size()];
        for (int k = 0; k < degrees.length; k++) { // apart from the rest, so that its cache misses overlap
            degrees[k] = naming.degrees()[parentOf.index(k)];
        }
        for (int k = 0; k < degrees.length; k++) {
            int parent = parentOf.value(k);
            int to = tuples.length == 1 ? 0 : (parent - cut.firstParent()) / cut.parentsEach();
            tuples[to]
                    .putInt(naming.vertices().global(parentOf.index(k)))
                    .putInt(parent)
                    .putInt(degrees[k]);
        }
        return Bucket.withCounts(tuples, 0, parentOf.size());
    }
}
