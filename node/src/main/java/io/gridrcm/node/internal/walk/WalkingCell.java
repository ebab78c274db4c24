package io.gridrcm.node.internal.walk;

import io.gridrcm.node.internal.block.CellGraph;
import io.gridrcm.ordering.internal.grid.Pairs;
import io.gridrcm.ordering.internal.sweep.IndexSet;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Parcel;
import java.nio.IntBuffer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Cell 0's side of one walk: it turns the other cells' parcels into a {@link Walk}, and its course into parcels. */
final class WalkingCell {
    private final CellGraph block;

    private final Walk walk;

    /**
     * Takes over from the supersteps.
     *
     * @param met has room for every vertex
     * @param handovers from each cell, the size of its part of the last level, that part as (vertex, label, cluster),
     *     and its vertices of the level before
     */
    WalkingCell(CellGraph block, Pool pool, int levelEntries, Extent from, IndexSet met, int[][] handovers) {
        this.block = block;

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
     * Walks on. Each cell's order is the number of clusters wanted, those clusters, and its new (vertex, label) pairs.
     */
    IntFunction<int[]> advance() {
        int[] wanted = walk.advance();
        Pairs labels = walk.takeLabels();
        Parcel[] orders = beginningWith(
                IntStream.concat(IntStream.of(wanted.length), IntStream.of(wanted))
                        .toArray(),
                block.site().members(Axis.ALL),
                labels);
        for (int k = 0; k < labels.size(); k++) {
            orders[block.ownerOf(labels.index(k))].putInt(labels.index(k)).putInt(labels.value(k));
        }
        return Parcel.contents(orders);
    }

    Extent extent() {
        return walk.extent();
    }

    /** For each cell, the extent and then its grid row's part of the last level, from vertex to label. */
    IntFunction<int[]> handBack() {
        Pairs level = walk.lastLevel();
        Parcel[] byGridRow = beginningWith(walk.extent().pack(), block.site().gridRows(), level);
        for (int k = 0; k < level.size(); k++) {
            byGridRow[block.gridRowOf(level.index(k))].putInt(level.index(k)).putInt(level.value(k));
        }
        return cell -> byGridRow[block.site().rankOf(Axis.COLUMN, cell)].toInts();
    }

    private static Parcel[] beginningWith(int[] header, int receivers, Pairs toShare) {
        Parcel[] parcels = Parcel.forEach(receivers, 0, receivers * header.length + 3 * toShare.size());
        for (Parcel parcel : parcels) {
            for (int field : header) {
                parcel.putInt(field);
            }
        }
        return parcels;
    }
}
