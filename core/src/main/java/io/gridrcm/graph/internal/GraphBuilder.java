package io.gridrcm.graph.internal;

import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.Graph;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * Builds one {@link Graph} from entries that arrive on any number of threads.
 *
 * <p>Each entry is staged once, in the upper triangle, so a matrix that stores both triangles is not held twice over.
 * Only that triangle is sorted; {@link Mirroring} derives the other.
 */
public final class GraphBuilder implements EntrySink {
    private final int rows;
    private final int pageEntries;
    private final Deque<Staging> idle = new ConcurrentLinkedDeque<>(); // a call borrows one, so entries need no lock

    public GraphBuilder(int rows) {
        this(rows, Placement.PAGE_ENTRIES);
    }

    /** Aims at pages of that many entries. */
    public GraphBuilder(int rows, int pageEntries) {
        if (rows < 0) {
            throw new IllegalArgumentException("the number of rows, " + rows + ", is negative");
        }
        this.rows = rows;
        this.pageEntries = pageEntries;
        idle.push(new Staging(rows, rows));
    }

    @Override
    public void accept(int[] entryRows, int[] entryColumns, int count, boolean symmetric) {
        Staging borrowed = idle.poll();
        Staging staging = borrowed != null ? borrowed : new Staging(rows, rows);
        try {
            for (int k = 0; k < count; k++) {
                stage(staging, entryRows[k], entryColumns[k], symmetric);
            }
        } finally {
            idle.push(staging);
        }
    }

    /** Call this once, after the last {@link #accept} has returned. */
    public Graph build(int threads) {
        Placement lists = Placement.of(List.copyOf(idle), Math.max(1, pageEntries / 2), threads);
        Mirroring.complete(lists);
        return Graphs.wrap(lists.toAdjacency(), lists.hasOneSidedEntry());
    }

    private void stage(Staging staging, int row, int column, boolean symmetric) {
        int low = Math.min(row, column);
        int high = Math.max(row, column);
        if (low < 0 || high >= rows) {
            throw new IllegalArgumentException(
                    "the entry (" + row + ", " + column + ") is outside a matrix of " + rows + " rows, counted from 0");
        }
        if (low != high) {
            staging.add(low, high, symmetric ? Staging.BOTH_SIDES : row < column ? Staging.FORWARD : Staging.BACKWARD);
        }
    }
}
