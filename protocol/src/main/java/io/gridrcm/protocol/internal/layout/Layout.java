package io.gridrcm.protocol.internal.layout;

/**
 * Deals the vertices to the cells. Vertices go in runs of {@code 2^runBits}, which keeps neighbours in a mesh together.
 * Each deal gives one run to every cell, beginning at a hashed cell. So the pieces are equal to within a run, no stride
 * in the numbering favours one cell, and the mapping inverts without a table.
 *
 * <p>A vertex's <em>slot</em> is its index in its owner's piece of a vector; slots ascend with vertex numbers. A cell's
 * <em>block rows</em> are the pieces of its grid row, one after another, and its <em>block columns</em> are those of
 * its grid column.
 */
public record Layout(GridShape shape, int vertices, int runBits) {

    public int ownerOf(int vertex) {
        int run = vertex >>> runBits;
        int cells = shape.cells();
        int deal = run / cells;
        int owner = run - deal * cells + firstCell(deal);
        return owner < cells ? owner : owner - cells;
    }

    /** The cell whose block holds that place of a matrix. */
    public int ownerOf(int row, int column) {
        return shape.cell(shape.rowOf(ownerOf(row)), shape.columnOf(ownerOf(column)));
    }

    public int slotOf(int vertex) {
        return ((vertex >>> runBits) / shape.cells()) << runBits | withinRun(vertex);
    }

    public int vertexAt(int cell, int slot) {
        int deal = slot >>> runBits;
        int turn = cell - firstCell(deal);
        int run = deal * shape.cells() + (turn < 0 ? turn + shape.cells() : turn);
        return run << runBits | withinRun(slot);
    }

    /** The length of every piece, padding included. */
    public int pieceLength() {
        long dealt = (long) shape.cells() << runBits;
        return (int) Math.min(vertices, ((vertices + dealt - 1) / dealt) << runBits);
    }

    /** How many slots of the cell's piece hold a vertex. The rest, at its end, are padding. */
    public int ownedBy(int cell) {
        int owned = pieceLength();
        while (owned > 0 && Integer.compareUnsigned(vertexAt(cell, owned - 1), vertices) >= 0) {
            owned--;
        }
        return owned;
    }

    public int blockRows() {
        return Math.multiplyExact(shape.columns(), pieceLength());
    }

    public int blockColumns() {
        return Math.multiplyExact(shape.rows(), pieceLength());
    }

    private int withinRun(int index) {
        return index & ((1 << runBits) - 1);
    }

    private int firstCell(int deal) {
        return Scatter.into(shape.cells(), deal);
    }
}
