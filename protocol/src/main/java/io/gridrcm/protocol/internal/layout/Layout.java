package io.gridrcm.protocol.internal.layout;

/**
 * Says which cell owns each index of a vector, whatever its length. Indices go in runs of {@code 2^runBits}, which
 * keeps neighbours in a mesh together. Of every P consecutive runs, each of the P cells gets one, beginning at a hashed
 * cell. So the pieces are equal to within a run, and no stride in the numbering favours one cell.
 */
public record Layout(GridShape shape, int runBits) {

    public int ownerOf(int vertex) {
        int run = vertex >>> runBits;
        int cells = shape.cells();
        int deal = run / cells;
        int owner = run - deal * cells + GridHash.into(cells, deal);
        return owner < cells ? owner : owner - cells;
    }
}
