package io.gridrcm.node.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.ordering.internal.grid.AscendingProduct;
import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.start.Keys;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Degrees;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import io.gridrcm.sparse.internal.shard.Site;
import java.util.Arrays;

/**
 * A cell's block of a graph, as the sweeps see it: with the degrees, and the names of its indices. A frontier is a
 * vector over the block's rows, and what it reaches one over the columns. A vertex's <em>slot</em> is its index in its
 * owner's piece of a vector.
 */
public final class CellGraph {
    private final Shard shard;
    private final MatrixPart part;
    private final Share own;
    private final Share rows;
    private final Share columns;
    private final Degrees degrees;
    private final int runBits;
    private final int[] ownerOfRun; // these two spare the labelling of a vertex its divisions
    private final int[] gridRowOfRun;

    public CellGraph(Shard shard, MatrixPart part, Degrees degrees) {
        this.shard = shard;
        this.part = part;
        this.degrees = degrees;
        Site site = shard.site();
        runBits = site.runBits();
        ownerOfRun = new int[(part.shape().rows() >>> runBits) + 1];
        Arrays.setAll(ownerOfRun, run -> site.ownerOf(run << runBits));
        gridRowOfRun = new int[ownerOfRun.length];
        Arrays.setAll(gridRowOfRun, run -> site.rankOf(Axis.COLUMN, ownerOfRun[run]));
        own = shard.share(Axis.SELF, part.shape().rows());
        rows = shard.share(Axis.ROW, part.shape().rows());
        columns = shard.share(Axis.COLUMN, part.shape().rows());
    }

    public Shard shard() {
        return shard;
    }

    public Site site() {
        return shard.site();
    }

    public MatrixPart part() {
        return part;
    }

    /** The block's rows. */
    public Adjacency lists() {
        return part.block().lists();
    }

    /** Of the whole graph. */
    public int vertices() {
        return part.shape().rows();
    }

    /** The vertices of this cell's slots. */
    public Share own() {
        return own;
    }

    public Share rows() {
        return rows;
    }

    public Share columns() {
        return columns;
    }

    /** The number of slots. */
    public int owned() {
        return degrees.own().length;
    }

    /** The cell's own array, by slot. */
    public int[] degrees() {
        return degrees.own();
    }

    /** The cell's own array, by block column. */
    public int[] columnDegrees() {
        return degrees.ofColumn();
    }

    public long key(int slot) {
        return Keys.of(degrees.own()[slot], own.global(slot));
    }

    /** The block row of a vertex that this cell owns. */
    public int ownRow(int slot) {
        return rows.local(own.global(slot));
    }

    public int ownerOf(int vertex) {
        return ownerOfRun[vertex >>> runBits];
    }

    /** The grid row of a vertex's owner. */
    public int gridRowOf(int vertex) {
        return gridRowOfRun[vertex >>> runBits];
    }

    public AscendingProduct newProduct() {
        return new AscendingProduct(lists(), degrees.ofColumn().length, degrees.filledColumns());
    }

    /** Sends a vector over the block's columns to its owners in this grid column: a header, then by vertex. */
    public Later<int[][]> sendToOwners(Pairs byColumn, int header) {
        Parcel[] parcels = Parcel.forEach(site().members(Axis.COLUMN), 1, 2 * byColumn.size());
        for (int k = 0; k < byColumn.size(); k++) {
            int column = byColumn.index(k);
            parcels[columns.memberOf(column)].putInt(columns.global(column)).putInt(byColumn.value(k));
        }
        return site().allToAll(
                        Axis.COLUMN, owner -> parcels[owner].set(0, header).toInts());
    }

    /** This cell's part of a vector over the block's rows, by slot. */
    public Pairs ownPartOf(Pairs byRow) {
        int[] pairs = new int[2 * byRow.size()];
        int end = 0;
        // Whose a row is cannot be predicted, so each is stored, and kept by counting.
        for (int k = 0; k < byRow.size(); k++) {
            int vertex = rows.global(byRow.index(k));
            pairs[end] = own.local(vertex);
            pairs[end + 1] = byRow.value(k);
            end += 2 * own.count(vertex);
        }
        return Pairs.wrap(Arrays.copyOf(pairs, end));
    }

    /** The (vertex, value) pairs from that place of a parcel on, under the indices of a share that holds them all. */
    public static Pairs localised(int[] parcel, int from, Share share) {
        int[] pairs = Arrays.copyOfRange(parcel, from, parcel.length);
        for (int at = 0; at < pairs.length; at += 2) {
            pairs[at] = share.local(pairs[at]);
        }
        return Pairs.wrap(pairs);
    }
}
