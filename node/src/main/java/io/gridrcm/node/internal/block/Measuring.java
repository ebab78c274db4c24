package io.gridrcm.node.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Outcome;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds an order's bandwidth, profile and spy plot in one pass over the block. The first two come from a product over
 * (select2nd, min) with the positions. The cells' bins are added up along each grid row, then down the first column.
 */
final class Measuring {
    private final Block block;
    private final Peers peers;
    private final int[] position; // by slot
    private final int[] ofRow;
    private final int[] ofColumn; // its position, and after the pass the lowest among its own and its rows'
    private final Density density;

    Measuring(Block block, Peers peers, int[] position) {
        this.block = block;
        this.peers = peers;
        this.position = position;
        ofRow = new int[block.layout().blockRows()];
        ofColumn = new int[block.layout().blockColumns()];
        density = new Density(block.layout().vertices());
    }

    void run(Consumer<Outcome.Measured> then) {
        block.spread(
                peers.row(), position, ofRow, () -> block.spread(peers.column(), position, ofColumn, () -> scan(then)));
    }

    private void scan(Consumer<Outcome.Measured> then) {
        Adjacency columns = block.columns();
        Density.Tally tally = density.tally();
        for (int column = 0; column < columns.lists(); column++) {
            ofColumn[column] = scanColumn(columns, column, tally);
        }
        tally.commit();
        int[] first = position.clone();
        block.combineInColumn(
                peers, column -> ofColumn[column], Math::min, first, () -> addUp(bins -> then.accept(of(first, bins))));
    }

    private int scanColumn(Adjacency columns, int column, Density.Tally tally) {
        int[] page = columns.page(column);
        int own = ofColumn[column];
        int lowest = own;
        tally.moveTo(own);
        for (int at = columns.start(column), end = columns.end(column); at < end; at++) {
            int other = ofRow[page[at]];
            lowest = Math.min(lowest, other);
            tally.addIfEarlier(other);
        }
        return lowest;
    }

    /** Cell 0 goes on with the whole matrix's counts, and the others with none. */
    private void addUp(Consumer<int[]> then) {
        peers.row()
                .gatherAtFirst(
                        density.counts(),
                        inRow -> peers.column().gatherAtFirst(sum(inRow), inColumn -> then.accept(sum(inColumn))));
    }

    private int[] sum(int[][] parts) {
        if (parts.length == 0 || parts[0].length == 0) {
            return new int[0];
        }
        Density total = new Density(block.layout().vertices());
        Stream.of(parts).forEach(total::add);
        return total.counts();
    }

    private Outcome.Measured of(int[] first, int[] counts) {
        int bandwidth = 0;
        long profile = 0;
        for (int slot = 0; slot < first.length; slot++) {
            bandwidth = Math.max(bandwidth, position[slot] - first[slot]);
            profile += position[slot] - first[slot];
        }
        return new Outcome.Measured(bandwidth, profile, Ints.wrap(counts));
    }
}
