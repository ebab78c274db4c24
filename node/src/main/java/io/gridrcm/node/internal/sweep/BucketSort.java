package io.gridrcm.node.internal.sweep;

import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.fused.IndexSet;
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
 * <p><b>Buckets:</b> a wide level's labels return along grid rows and then down grid columns. So a cell sends as few
 * messages as in SPMSPV, where an AlltoAll would have it send one to every other cell.
 *
 * <p><b>Narrow levels</b> go whole to cell 0. Once that cell has labelled the last two levels, it knows every visited
 * vertex that a product can hold, and does the SELECT too. A superstep then takes two hops, not four. But up to C cells
 * of a grid row report each vertex, so the hops saved cost cell 0 C - 1 repeats of the level. The tuning's
 * {@code bucketParents} is the width that breaks even at one repeat, and is divided by their number.
 *
 * <p><b>Relays:</b> on a large grid, each grid column joins its parcels in the bucket's row, and deals them to that
 * row's buckets. Cell 0 answers by the same way. That costs hops, but no cell then hears from more than R + C others,
 * even if every cell is a bucket.
 */
final class BucketSort {
    private static final int[] CELL_ZERO = {0};

    /** A product reaches back no further than the level before its frontier. */
    private static final int LEVELS_TO_KNOW = 2;

    /** The vertices behind a cell's own indices, and its array of their degrees. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Naming(IntUnaryOperator vertexOf, int[] degrees) {}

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
    private final Peers peers;
    private final int bucketParents;
    private final Bucket bucket;
    private final IndexSet labelledByCellZero;
    private final boolean relays;
    private int levelsByCellZero = LEVELS_TO_KNOW;
    private int turn;

    /** On cell 0, the set has room for every vertex, and holds the root. */
    BucketSort(Block block, Peers peers, int bucketParents, IndexSet labelledByCellZero, Meter meter) {
        this.shape = block.layout().shape();
        this.cell = block.cell();
        this.peers = peers;
        this.bucketParents = (bucketParents - 1) / Math.max(1, shape.columns() - 1) + 1;
        this.labelledByCellZero = labelledByCellZero;
        bucket = new Bucket(block, meter);
        // A flat grid's columns are too short for joining their parcels to be worth a hop.
        relays = shape.cells() > 2 * (shape.rows() + shape.columns()) && shape.columns() <= 2 * shape.rows();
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
    void sortperm(Pairs parentOf, Naming naming, int parents, int firstLabel, Consumer<Level> then) {
        int firstParent = firstLabel - parents;
        if (parents < bucketParents) {
            levelsByCellZero = Math.min(LEVELS_TO_KNOW, levelsByCellZero + 1);
            collect(
                    new Cut(CELL_ZERO, firstParent, parents),
                    parentOf,
                    naming,
                    received -> sortAtCellZero(received, firstLabel, then));
        } else {
            levelsByCellZero = 0;
            int[] buckets = chooseBuckets(parents);
            collect(
                    new Cut(buckets, firstParent, (parents - 1) / buckets.length + 1),
                    parentOf,
                    naming,
                    received -> sortAt(buckets, received, firstLabel, then));
        }
    }

    private void sortAtCellZero(int[][] received, int firstLabel, Consumer<Level> then) {
        int[][] byGridColumn =
                isCellZero(cell) ? bucket.labelWhole(received, firstLabel, labelledByCellZero) : received;
        spreadFromCellZero(byGridColumn, parcels -> then.accept(Level.join(parcels)));
    }

    private void sortAt(int[] buckets, int[][] received, int firstLabel, Consumer<Level> then) {
        int[][] byGridColumn = received.length == 0 ? received : bucket.labelShare(received, firstLabel);
        peers.row().scatter(inThisRow(buckets), column -> byGridColumn[column], shares -> spreadInColumn(shares, then));
    }

    /** Brings each bucket its tuples. The other cells go on with no parcels. */
    private void collect(Cut cut, Pairs parentOf, Naming naming, Consumer<int[][]> then) {
        Cut firstHop = relays ? byRelay(cut) : cut;
        int[][] tuples = fill(firstHop, parentOf, naming);
        if (relays) {
            peers.column().gather(firstHop.cells(), to -> tuples[to], parcels -> relay(cut, parcels, then));
        } else {
            peers.all().gather(cut.cells(), to -> tuples[to], then);
        }
    }

    /** A relay stands for all the buckets of its grid row. */
    private Cut byRelay(Cut cut) {
        int[] cells = relaysOf(cut.cells());
        return new Cut(cells, cut.firstParent(), cut.parentsEach() * (cut.cells().length / cells.length));
    }

    private void relay(Cut cut, int[][] parcels, Consumer<int[][]> then) {
        int[] buckets = inThisRow(cut.cells());
        int[][] tuples = buckets.length == 0
                ? parcels
                : Bucket.regroup(parcels, buckets.length, cut.firstParentOf(buckets[0]), cut.parentsEach());
        peers.row().gather(buckets, to -> tuples[to], then);
    }

    private void spreadFromCellZero(int[][] byGridColumn, Consumer<int[][]> then) {
        if (relays) {
            peers.row()
                    .scatter(
                            inThisRow(CELL_ZERO),
                            column -> byGridColumn[column],
                            parcels -> peers.column().scatter(relaysOf(CELL_ZERO), row -> parcels[0], then));
        } else {
            peers.all().scatter(CELL_ZERO, to -> byGridColumn[shape.columnOf(to)], then);
        }
    }

    private int[] inThisRow(int[] buckets) {
        return IntStream.of(buckets)
                .filter(at -> shape.rowOf(at) == shape.rowOf(cell))
                .toArray();
    }

    /** The cells of this grid column in the buckets' rows. */
    private int[] relaysOf(int[] buckets) {
        int[] cells = new int[Math.min(buckets.length, shape.rows())];
        int perRow = buckets.length / cells.length;
        Arrays.setAll(cells, k -> shape.cell(shape.rowOf(buckets[k * perRow]), shape.columnOf(cell)));
        return cells;
    }

    private void spreadInColumn(int[][] shares, Consumer<Level> then) {
        peers.column().allGather(Level.joinParcels(shares), parcels -> then.accept(Level.join(parcels)));
    }

    /** Buckets ascend with the grid rows, which keeps the labels in order. Within a row, the cells take turns. */
    private int[] chooseBuckets(int parents) {
        int most = relays ? shape.cells() : Math.min(shape.cells(), 2 * (shape.rows() + shape.columns()));
        int count = Math.min(most, 1 + parents / bucketParents);
        // Relays need as many buckets in one grid row as in another.
        int[] buckets = new int[relays && count > shape.rows() ? count - count % shape.rows() : count];
        turn = (turn + 1) % shape.columns();
        Arrays.setAll(buckets, k -> shape.cell(k * shape.rows() / buckets.length, (k + turn) % shape.columns()));
        return buckets;
    }

    private static int[][] fill(Cut cut, Pairs parentOf, Naming naming) {
        Parcels tuples = new Parcels(cut.cells().length, Bucket.HEADER, Bucket.TRIPLE * parentOf.size());
        int[] degrees = new int[parentOf.size()];
        for (int k = 0; k < degrees.length; k++) { // apart from the rest, so that its cache misses overlap
            degrees[k] = naming.degrees()[parentOf.index(k)];
        }
        for (int k = 0; k < degrees.length; k++) {
            int parent = parentOf.value(k);
            int to = (parent - cut.firstParent()) / cut.parentsEach();
            tuples.add(to, naming.vertexOf().applyAsInt(parentOf.index(k)), parent);
            tuples.add(to, degrees[k]);
        }
        return Bucket.withCounts(tuples, cut.cells().length, 0, parentOf.size());
    }
}
