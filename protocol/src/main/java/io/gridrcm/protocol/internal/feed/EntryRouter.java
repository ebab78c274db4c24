package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.sparse.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a matrix's entries into {@link Runs} by cell, and adds the mirror images that they stand for. For a graph, it
 * adds every mirror image, and drops the diagonal.
 */
final class EntryRouter implements MatrixSink {
    private static final int SAMPLE = 64;

    private final Layout layout;
    private final Field field;
    private final boolean asGraph;
    private final int chunkInts;
    private final Outlet outlet;
    private final int[] rowStart; // by cell: the first cell of its grid row
    private final Queue<Lane> idleLanes = new ConcurrentLinkedQueue<>();

    EntryRouter(Layout layout, Field field, boolean asGraph, int chunkInts, Outlet outlet) {
        this.layout = layout;
        this.field = asGraph ? Field.PATTERN : field;
        this.asGraph = asGraph;
        this.chunkInts = chunkInts;
        this.outlet = outlet;
        GridShape shape = layout.shape();
        rowStart = IntStream.range(0, shape.cells())
                .map(cell -> shape.cell(shape.rowOf(cell), 0))
                .toArray();
    }

    @Override
    public void accept(int[] rows, int[] columns, long[] words, int count) {
        route(rows, columns, words, count, false);
    }

    @Override
    public void acceptMirrored(int[] rows, int[] columns, long[] words, int count, Field given) {
        route(rows, columns, words, count, true);
    }

    /** Sends the chunks that are not full, once the last entry is in. */
    void flush() {
        idleLanes.forEach(Lane::flush);
    }

    private void route(int[] rows, int[] columns, long[] words, int count, boolean mirrored) {
        Lane lane = Objects.requireNonNullElseGet(idleLanes.poll(), Lane::new);
        // Only clear evidence changes the guess, since each kind of run has chunks of its own.
        int lead = repeatsIn(rows, count) - repeatsIn(columns, count);
        if (Math.abs(lead) > Math.min(count, SAMPLE) / 4) {
            lane.rowByRow = lead > 0;
        }
        int kind = lane.rowByRow ? Runs.BY_ROW : 0;
        int[] lines = lane.rowByRow ? rows : columns;
        int[] members = lane.rowByRow ? columns : rows;
        Runs given = lane.runs(kind);
        Runs images = mirrored || asGraph ? lane.runs((kind ^ Runs.BY_ROW) | (mirrored ? 0 : Runs.IMPLIED)) : null;
        route(lines, members, words, count, lane.rowByRow ? given : images, lane.rowByRow ? images : given);
        idleLanes.add(lane);
    }

    /** Each line is a row in {@code asRow}, and a column in {@code asColumn}. An entry on the diagonal goes once. */
    private void route(
            int[] lines, int[] members, long[] words, int count, @Nullable Runs asRow, @Nullable Runs asColumn) {
        for (int k = 0; k < count; k++) {
            boolean diagonal = lines[k] == members[k];
            if (diagonal && asGraph) {
                continue;
            }
            int ofLine = layout.ownerOf(lines[k]);
            int ofMember = layout.ownerOf(members[k]);
            if (asRow != null) {
                asRow.add(cellOf(ofLine, ofMember), lines[k], members[k], words, k);
            }
            if (asColumn != null && (asRow == null || !diagonal)) {
                asColumn.add(cellOf(ofMember, ofLine), lines[k], members[k], words, k);
            }
        }
    }

    private int cellOf(int rowOwner, int columnOwner) {
        return rowStart[rowOwner] + columnOwner - rowStart[columnOwner];
    }

    /** How many of the first indices equal the one before. */
    private static int repeatsIn(int[] indices, int count) {
        int repeats = 0;
        for (int k = 1; k < Math.min(count, SAMPLE); k++) {
            repeats += indices[k] == indices[k - 1] ? 1 : 0;
        }
        return repeats;
    }

    /** The open chunks of one thread. */
    private final class Lane {
        private final Map<Integer, Runs> byKind = new HashMap<>();
        private boolean rowByRow;

        Runs runs(int kind) {
            return byKind.computeIfAbsent(kind, key -> new Runs(kind, field, rowStart.length, chunkInts, outlet));
        }

        void flush() {
            byKind.values().forEach(Runs::flush);
        }
    }
}
