package io.gridrcm.node.internal.block;

import io.gridrcm.formats.internal.spy.Density;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.node.internal.exchange.Peers;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Bins a cell's block for a spy plot, and adds up the cells' bins: along each grid row, then down the first column. */
final class Binning {
    private final Block block;
    private final Peers peers;
    private final int[] ofRow;
    private final int[] ofColumn;

    Binning(Block block, Peers peers) {
        this.block = block;
        this.peers = peers;
        ofRow = new int[block.layout().blockRows()];
        ofColumn = new int[block.layout().blockColumns()];
    }

    /** Cell 0 goes on with the whole matrix's counts, and the others with none. */
    void run(int[] positionOfSlot, Consumer<int[]> then) {
        block.spread(
                peers.row(),
                positionOfSlot,
                ofRow,
                () -> block.spread(peers.column(), positionOfSlot, ofColumn, () -> addUp(then)));
    }

    private void addUp(Consumer<int[]> then) {
        peers.row()
                .gatherAtFirst(
                        bin().counts(),
                        inRow -> peers.column().gatherAtFirst(sum(inRow), inColumn -> then.accept(sum(inColumn))));
    }

    /** Some cell holds the mirror image of each entry, so only those below the diagonal count. */
    private Density bin() {
        Density density = new Density(block.layout().vertices());
        Adjacency columns = block.columns();
        for (int column = 0; column < columns.lists(); column++) {
            int[] page = columns.page(column);
            for (int at = columns.start(column), end = columns.end(column); at < end; at++) {
                if (ofRow[page[at]] > ofColumn[column]) {
                    density.addEdge(ofRow[page[at]], ofColumn[column]);
                }
            }
        }
        return density;
    }

    private int[] sum(int[][] parts) {
        if (parts.length == 0 || parts[0].length == 0) {
            return new int[0];
        }
        Density total = new Density(block.layout().vertices());
        Stream.of(parts).forEach(total::add);
        return total.counts();
    }
}
