package io.gridrcm.node.internal.walk;

import io.gridrcm.node.internal.block.Block;
import io.gridrcm.node.internal.exchange.Parcels;
import io.gridrcm.ordering.internal.fused.IndexSet;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.Layout;
import java.nio.IntBuffer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Cell 0's side of one walk: it turns the other cells' parcels into a {@link Walk}, and its course into parcels. */
final class WalkingCell {
    private final Block block;
    private final Layout layout;
    private final Walk walk;

    /**
     * Takes over from the supersteps.
     *
     * @param met has room for every vertex
     * @param handovers from each cell, the size of its part of the last level, that part as (vertex, label, cluster),
     *     and its vertices of the level before
     */
    WalkingCell(Block block, Pool pool, int levelEntries, Extent from, IndexSet met, int[][] handovers) {
        this.block = block;
        layout = block.layout();
        met.clear();
        long[] level = new long[from.levelSize()];
        Pairs labels = new Pairs(level.length);
        for (int[] parcel : handovers) {
            IntBuffer in = IntBuffer.wrap(parcel);
            for (int left = in.get(); left > 0; left--) {
                int vertex = in.get();
                labels.add(labels.size(), in.get());
                level[labels.size() - 1] = Address.of(vertex, in.get());
                met.add(vertex);
            }
            while (in.hasRemaining()) {
                met.add(in.get());
            }
        }
        walk = new Walk(pool, levelEntries, from, level, labels, met);
    }

    /**
     * Walks on. Each cell's order is the number of clusters wanted, those clusters, and its new (slot, label) pairs.
     */
    IntFunction<int[]> advance() {
        int[] wanted = walk.advance();
        Pairs labels = walk.takeLabels();
        Parcels orders = beginningWith(
                IntStream.concat(IntStream.of(wanted.length), IntStream.of(wanted))
                        .toArray(),
                layout.shape().cells());
        for (int k = 0; k < labels.size(); k++) {
            orders.add(layout.ownerOf(labels.index(k)), layout.slotOf(labels.index(k)), labels.value(k));
        }
        return orders::parcel;
    }

    Extent extent() {
        return walk.extent();
    }

    /** For each cell, the extent and then its grid column's part of the last level, from block column to label. */
    IntFunction<int[]> handBack() {
        GridShape shape = layout.shape();
        Parcels parcels = beginningWith(walk.extent().pack(), shape.columns());
        Pairs level = walk.lastLevel();
        for (int k = 0; k < level.size(); k++) {
            int owner = layout.ownerOf(level.index(k));
            parcels.add(
                    shape.columnOf(owner),
                    block.column(shape.rowOf(owner), layout.slotOf(level.index(k))),
                    level.value(k));
        }
        return cell -> parcels.parcel(shape.columnOf(cell));
    }

    private static Parcels beginningWith(int[] header, int receivers) {
        Parcels parcels = new Parcels(receivers, header.length, 0);
        for (int receiver = 0; receiver < receivers; receiver++) {
            for (int field = 0; field < header.length; field++) {
                parcels.setHeader(receiver, field, header[field]);
            }
        }
        return parcels;
    }
}
