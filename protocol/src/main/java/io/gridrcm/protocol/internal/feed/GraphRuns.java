package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.internal.AdjacencyBuilder;
import java.util.Arrays;

/**
 * A graph's entries on their way to the cells, in each cell's own indices. Most files list a row or a column at a time,
 * so a chunk holds runs: the complement of one index, and then the other index of each entry that shares it. That
 * nearly halves the bytes, and entries in no order take no more than pairs would. A chunk's first int is its kind.
 */
public final class GraphRuns {
    /** The entries of a run share their block row, and not their block column. */
    static final int BY_ROW = 1;

    /** The input gave only the mirror images of these entries. */
    static final int MIRRORED = 2;

    private static final int HEADER = 1;
    private static final int NO_LINE = -1;

    private final int kind;
    private final Outlet outlet;
    private final int[][] chunks;
    private final int[] filled;
    private final int[] lastLine;

    /** Opens a chunk of that kind for each cell. It is for one thread. */
    GraphRuns(int kind, int cells, int chunkInts, Outlet outlet) {
        this.kind = kind;
        this.outlet = outlet;
        chunks = new int[cells][Math.max(HEADER + 2, chunkInts)];
        filled = new int[cells];
        lastLine = new int[cells];
        Arrays.fill(filled, HEADER);
        Arrays.fill(lastLine, NO_LINE);
    }

    public static int entriesIn(int[] chunk) {
        int runs = 0;
        for (int at = HEADER; at < chunk.length; at++) {
            runs -= chunk[at] >> (Integer.SIZE - 1);
        }
        return chunk.length - HEADER - runs;
    }

    /** Adds a chunk's entries to a block's columns. */
    public static void addTo(AdjacencyBuilder columns, int[] chunk) {
        boolean byRow = (chunk[0] & BY_ROW) != 0;
        int complement = (chunk[0] & MIRRORED) != 0 ? ~0 : 0;
        int line = NO_LINE;
        for (int at = HEADER; at < chunk.length; at++) {
            if (chunk[at] < 0) {
                line = ~chunk[at++];
            }
            columns.add(byRow ? chunk[at] : line, (byRow ? line : chunk[at]) ^ complement);
        }
    }

    /** Whether a run begins cannot be predicted, so its line is always stored, and kept by counting. */
    void add(int cell, int line, int member) {
        int[] chunk = chunks[cell];
        int end = filled[cell];
        chunk[end] = ~line;
        end += Integer.signum(line ^ lastLine[cell]) & 1;
        chunk[end++] = member;
        lastLine[cell] = line;
        filled[cell] = end;
        if (end + 2 > chunk.length) {
            flush(cell);
        }
    }

    /** Sends the chunks that are not full. */
    void flush() {
        for (int cell = 0; cell < chunks.length; cell++) {
            if (filled[cell] > HEADER) {
                flush(cell);
            }
        }
    }

    private void flush(int cell) {
        chunks[cell][0] = kind;
        outlet.send(cell, Arrays.copyOf(chunks[cell], filled[cell]));
        filled[cell] = HEADER;
        lastLine[cell] = NO_LINE;
    }
}
