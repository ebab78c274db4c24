package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.shard.OpenBlock;
import io.gridrcm.sparse.internal.shard.Share;
import java.util.Arrays;

/**
 * A matrix's entries on their way to the cells. Most files list a row or a column at a time, so a chunk holds runs: the
 * complement of one index, and then the other index and the value of each entry that shares it. That nearly halves a
 * pattern's bytes, and entries in no order take no more than pairs would. A chunk's first int is its kind.
 */
public final class Runs {
    /** The entries of a run share their row, and not their column. */
    static final int BY_ROW = 1;

    /** A graph's input gave only the mirror images of these entries. */
    static final int IMPLIED = 2;

    private static final int HEADER = 1;
    private static final int NO_LINE = -1;

    private final int kind;
    private final int wordsEach;
    private final int entryInts; // with its line
    private final Outlet outlet;
    private final int[][] chunks;
    private final int[] filled;
    private final int[] lastLine;

    /** Opens a chunk of that kind for each cell. It is for one thread. */
    Runs(int kind, Field field, int cells, int chunkInts, Outlet outlet) {
        this.kind = kind;
        this.outlet = outlet;
        wordsEach = field.words();
        entryInts = 2 + 2 * wordsEach;
        chunks = new int[cells][Math.max(HEADER + entryInts, chunkInts)];
        filled = new int[cells];
        lastLine = new int[cells];
        Arrays.fill(filled, HEADER);
        Arrays.fill(lastLine, NO_LINE);
    }

    /** Adds a chunk's entries to a cell's block. */
    public static void addTo(OpenBlock block, int[] chunk) {
        boolean byRow = (chunk[0] & BY_ROW) != 0;
        boolean implied = (chunk[0] & IMPLIED) != 0;
        Share lines = byRow ? block.rows() : block.columns();
        Share members = byRow ? block.columns() : block.rows();
        BlockBuilder builder = block.routed();
        long[] words = new long[block.shape().field().words()];
        int line = NO_LINE;
        for (int at = HEADER; at < chunk.length; ) {
            if (chunk[at] < 0) {
                line = lines.local(~chunk[at++]);
            }
            int member = members.local(chunk[at++]);
            for (int part = 0; part < words.length; part++, at += 2) {
                words[part] = (long) chunk[at] << Integer.SIZE | Integer.toUnsignedLong(chunk[at + 1]);
            }
            int row = byRow ? line : member;
            int column = byRow ? member : line;
            if (implied) {
                builder.addMirrorImage(row, column);
            } else {
                builder.add(row, column, words, 0);
            }
        }
    }

    /**
     * Adds an entry with the value at that place of an array of words. Whether a run begins cannot be predicted, so its
     * line is always stored, and kept by counting.
     */
    void add(int cell, int line, int member, long[] words, int at) {
        int[] chunk = chunks[cell];
        int end = filled[cell];
        chunk[end] = ~line;
        end += Integer.signum(line ^ lastLine[cell]) & 1;
        chunk[end++] = member;
        for (int part = 0; part < wordsEach; part++) {
            long word = words[at * wordsEach + part];
            chunk[end++] = (int) (word >>> Integer.SIZE);
            chunk[end++] = (int) word;
        }
        lastLine[cell] = line;
        filled[cell] = end;
        if (end + entryInts > chunk.length) {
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
