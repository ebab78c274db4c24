package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.EntrySink;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/** Sorts entries and their mirror images into chunks by cell, in each cell's own indices. */
final class GraphRouter implements EntrySink {
    private final Layout layout;
    private final int chunkInts;
    private final Outlet outlet;
    private final Queue<Lane> idleLanes = new ConcurrentLinkedQueue<>();

    GraphRouter(Layout layout, int chunkInts, Outlet outlet) {
        this.layout = layout;
        this.chunkInts = chunkInts & ~1;
        this.outlet = outlet;
    }

    @Override
    public void accept(int[] rows, int[] columns, int count, boolean symmetric) {
        Lane lane = Objects.requireNonNullElseGet(idleLanes.poll(), Lane::new);
        for (int k = 0; k < count; k++) {
            if (rows[k] != columns[k]) {
                lane.route(rows[k], columns[k], symmetric);
            }
        }
        idleLanes.add(lane);
    }

    /** Sends the chunks that are not full, once the last entry is in. */
    void flush() {
        idleLanes.forEach(Lane::flush);
    }

    /** The open chunks of one thread. */
    private final class Lane {
        private final GridShape shape = layout.shape();
        private final int piece = layout.pieceLength();
        private final int[] gridRow =
                IntStream.range(0, shape.cells()).map(shape::rowOf).toArray();
        private final int[] gridColumn =
                IntStream.range(0, shape.cells()).map(shape::columnOf).toArray();
        private final int[][] chunks = new int[shape.cells()][chunkInts];
        private final int[] filled = new int[shape.cells()];

        void route(int u, int v, boolean symmetric) {
            int ownerU = layout.ownerOf(u);
            int ownerV = layout.ownerOf(v);
            int slotU = layout.slotOf(u);
            int slotV = layout.slotOf(v);
            add(ownerU, slotU, ownerV, slotV, false);
            add(ownerV, slotV, ownerU, slotU, !symmetric);
        }

        private void add(int rowOwner, int rowSlot, int columnOwner, int columnSlot, boolean mirrored) {
            int cell = shape.cell(gridRow[rowOwner], gridColumn[columnOwner]);
            int blockRow = gridColumn[rowOwner] * piece + rowSlot;
            int[] chunk = chunks[cell];
            chunk[filled[cell]++] = gridRow[columnOwner] * piece + columnSlot;
            chunk[filled[cell]++] = mirrored ? ~blockRow : blockRow;
            if (filled[cell] == chunkInts) {
                flush(cell);
            }
        }

        void flush() {
            for (int cell = 0; cell < chunks.length; cell++) {
                if (filled[cell] > 0) {
                    flush(cell);
                }
            }
        }

        private void flush(int cell) {
            outlet.send(cell, Arrays.copyOf(chunks[cell], filled[cell]));
            filled[cell] = 0;
        }
    }
}
