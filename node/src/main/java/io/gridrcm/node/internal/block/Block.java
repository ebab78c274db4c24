package io.gridrcm.node.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.node.internal.exchange.Group;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.fused.Keys;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A cell's block of the matrix and its piece of the degree vector, with the names of its indices. See {@link Layout}.
 */
public final class Block {
    private final Layout layout;
    private final int cell;
    private final int gridRow;
    private final int gridColumn;
    private final int piece;
    private final Adjacency columns;
    private final int[] degree; // by slot
    private final int[] rowDegree; // by block row
    private final int filledRows;

    public Block(Layout layout, int cell, Adjacency columns) {
        this.layout = layout;
        this.cell = cell;
        this.columns = columns;
        gridRow = layout.shape().rowOf(cell);
        gridColumn = layout.shape().columnOf(cell);
        piece = layout.pieceLength();
        degree = new int[layout.ownedBy(cell)];
        rowDegree = new int[layout.blockRows()];
        filledRows = countFilledRows(columns, layout.blockRows());
    }

    private static int countFilledRows(Adjacency columns, int rows) {
        long[] filled = new long[rows / Long.SIZE + 1];
        for (int page = 0; page < columns.pages(); page++) {
            for (int row : columns.page(columns.firstListOf(page))) {
                filled[row >>> 6] |= 1L << row;
            }
        }
        return BitSet.valueOf(filled).cardinality();
    }

    /**
     * A vertex's neighbours are spread over its grid column, which adds up their counts. Its grid row hears the sum.
     */
    public void countDegrees(Peers peers, Runnable then) {
        combineInColumn(
                peers, columns::length, Integer::sum, degree, () -> spread(peers.row(), degree, rowDegree, then));
    }

    /** Joins the pieces of a vector that this grid row owns, by block row, or this grid column, by block column. */
    public void spread(Group line, int[] bySlot, int[] joined, Runnable then) {
        line.allGather(bySlot, pieces -> {
            for (int k = 0; k < pieces.length; k++) {
                System.arraycopy(pieces[k], 0, joined, k * piece, pieces[k].length);
            }
            then.run();
        });
    }

    /** Combines into {@code bySlot} what the cells of this grid column have for each of this cell's vertices. */
    public void combineInColumn(
            Peers peers, IntUnaryOperator ofColumn, IntBinaryOperator combine, int[] bySlot, Runnable then) {
        peers.column().allToAll(owner -> pieceOf(owner, ofColumn), parts -> {
            for (int[] part : parts) {
                Arrays.setAll(bySlot, slot -> combine.applyAsInt(bySlot[slot], part[slot]));
            }
            then.run();
        });
    }

    private int[] pieceOf(int ownerRow, IntUnaryOperator ofColumn) {
        int[] values = new int[piece];
        Arrays.setAll(values, slot -> ofColumn.applyAsInt(column(ownerRow, slot)));
        return values;
    }

    public Layout layout() {
        return layout;
    }

    public int cell() {
        return cell;
    }

    public Adjacency columns() {
        return columns;
    }

    /** The number of vertices that this cell owns. */
    public int owned() {
        return degree.length;
    }

    /** The cell's own array, by slot. */
    public int[] degrees() {
        return degree;
    }

    /** The cell's own array, by block row. */
    public int[] rowDegrees() {
        return rowDegree;
    }

    /** How many block rows hold an entry. */
    public int filledRows() {
        return filledRows;
    }

    public int vertex(int slot) {
        return layout.vertexAt(cell, slot);
    }

    public long key(int slot) {
        return Keys.of(degree[slot], vertex(slot));
    }

    /** The block column of a vertex of this grid column, given its owner's grid row and its slot. */
    public int column(int ownerRow, int slot) {
        return ownerRow * piece + slot;
    }

    /** The block column of a vertex that this cell owns. */
    public int ownColumn(int slot) {
        return column(gridRow, slot);
    }

    /** The block row of a vertex that this cell owns. */
    public int ownRow(int slot) {
        return gridColumn * piece + slot;
    }

    /** Cuts a vector over the block's rows into a parcel for each owner in this grid row: a header, then by slot. */
    public Parcels byOwner(Pairs byRow, int header) {
        int owners = layout.shape().columns();
        Parcels parcels = new Parcels(owners, 1, 2 * byRow.size());
        for (int k = 0; k < byRow.size(); k++) {
            int owner = byRow.index(k) / piece;
            parcels.add(owner, byRow.index(k) - owner * piece, byRow.value(k));
        }
        for (int owner = 0; owner < owners; owner++) {
            parcels.setHeader(owner, 0, header);
        }
        return parcels;
    }

    /** This cell's part of a vector over the block's columns, by slot. */
    public Pairs ownPartOf(Pairs byColumn) {
        int[] pairs = new int[2 * byColumn.size()];
        int first = ownColumn(0);
        int end = 0;
        // Whose a column is cannot be predicted, so each is stored, and kept by counting.
        for (int k = 0; k < byColumn.size(); k++) {
            int slot = byColumn.index(k) - first;
            pairs[end] = slot;
            pairs[end + 1] = byColumn.value(k);
            end += 2 * withinPiece(slot);
        }
        return Pairs.wrap(Arrays.copyOf(pairs, end));
    }

    /** 1 for a slot of a piece, and 0 for any other number. */
    private int withinPiece(int slot) {
        return (~slot & (slot - piece)) >>> 31;
    }

    public int vertexOfColumn(int column) {
        return layout.vertexAt(layout.shape().cell(column / piece, gridColumn), column % piece);
    }

    public int vertexOfRow(int row) {
        return layout.vertexAt(layout.shape().cell(gridRow, row / piece), row % piece);
    }
}
