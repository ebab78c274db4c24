package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.EntrySink;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/** Sorts entries and their mirror images into {@link GraphRuns} by cell. */
final class GraphRouter implements EntrySink {
    private static final int SAMPLE = 64;

    private final Layout layout;
    private final int chunkInts;
    private final Outlet outlet;
    private final Queue<Lane> idleLanes = new ConcurrentLinkedQueue<>();

    GraphRouter(Layout layout, int chunkInts, Outlet outlet) {
        this.layout = layout;
        this.chunkInts = chunkInts;
        this.outlet = outlet;
    }

    @Override
    public void accept(int[] rows, int[] columns, int count, boolean symmetric) {
        Lane lane = Objects.requireNonNullElseGet(idleLanes.poll(), Lane::new);
        lane.route(rows, columns, count, symmetric);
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
        private final Map<Integer, GraphRuns> byKind = new HashMap<>();
        private boolean rowByRow;

        void route(int[] rows, int[] columns, int count, boolean symmetric) {
            // Only clear evidence changes the guess, since each kind of run has chunks of its own.
            int lead = repeatsIn(rows, count) - repeatsIn(columns, count);
            if (Math.abs(lead) > Math.min(count, SAMPLE) / 4) {
                rowByRow = lead > 0;
            }
            int mirror = symmetric ? 0 : GraphRuns.MIRRORED;
            if (rowByRow) {
                route(rows, columns, count, runs(GraphRuns.BY_ROW), runs(mirror));
            } else {
                route(columns, rows, count, runs(GraphRuns.BY_ROW | mirror), runs(0));
            }
        }

        /** Each line is a row in {@code asRow}, and a column in {@code asColumn}. */
        private void route(int[] lines, int[] members, int count, GraphRuns asRow, GraphRuns asColumn) {
            for (int k = 0; k < count; k++) {
                if (lines[k] != members[k]) {
                    route(lines[k], members[k], asRow, asColumn);
                }
            }
        }

        private void route(int u, int v, GraphRuns asRow, GraphRuns asColumn) {
            int ownerU = layout.ownerOf(u);
            int ownerV = layout.ownerOf(v);
            int slotU = layout.slotOf(u);
            int slotV = layout.slotOf(v);
            asRow.add(cellOf(ownerU, ownerV), blockRow(ownerU, slotU), blockColumn(ownerV, slotV));
            asColumn.add(cellOf(ownerV, ownerU), blockColumn(ownerU, slotU), blockRow(ownerV, slotV));
        }

        private int cellOf(int rowOwner, int columnOwner) {
            return shape.cell(gridRow[rowOwner], gridColumn[columnOwner]);
        }

        private int blockRow(int owner, int slot) {
            return gridColumn[owner] * piece + slot;
        }

        private int blockColumn(int owner, int slot) {
            return gridRow[owner] * piece + slot;
        }

        private GraphRuns runs(int kind) {
            return byKind.computeIfAbsent(kind, key -> new GraphRuns(kind, shape.cells(), chunkInts, outlet));
        }

        void flush() {
            byKind.values().forEach(GraphRuns::flush);
        }
    }

    /** How many of the first indices equal the one before. */
    private static int repeatsIn(int[] indices, int count) {
        int repeats = 0;
        for (int k = 1; k < Math.min(count, SAMPLE); k++) {
            repeats += indices[k] == indices[k - 1] ? 1 : 0;
        }
        return repeats;
    }
}
