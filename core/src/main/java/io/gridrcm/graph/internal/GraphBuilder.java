package io.gridrcm.graph.internal;

import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Grain;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Checks a caller's entries, which may arrive on any number of threads, on their way into a {@link Graph}. */
public final class GraphBuilder implements EntrySink {
    private static final long[] NO_WORDS = {};

    private final int rows;
    private final Grain grain;
    private final BlockBuilder block;

    public GraphBuilder(int rows) {
        this(rows, 0, Grain.DEFAULT);
    }

    /** Aims at pages of that many entries. */
    public GraphBuilder(int rows, int pageEntries) {
        this(rows, 0, new Grain(pageEntries, Grain.DEFAULT.waveEntries()));
    }

    public GraphBuilder(int rows, long expectedEntries, Grain grain) {
        if (rows < 0) {
            throw new IllegalArgumentException("the number of rows, " + rows + ", is negative");
        }
        this.rows = rows;
        this.grain = grain;
        block = new BlockBuilder(
                new Shape(rows, rows, Field.PATTERN), BlockBuilder.Form.GRAPH, expectedEntries, grain, Long.MAX_VALUE);
    }

    @Override
    public void accept(int[] entryRows, int[] entryColumns, int count, boolean symmetric) {
        for (int k = 0; k < count; k++) {
            if (Math.min(entryRows[k], entryColumns[k]) < 0 || Math.max(entryRows[k], entryColumns[k]) >= rows) {
                throw new Shape(rows, rows, Field.PATTERN).outside(entryRows[k], entryColumns[k]);
            }
        }
        try {
            if (symmetric) {
                block.acceptMirrored(entryRows, entryColumns, NO_WORDS, count, Field.PATTERN);
            } else {
                block.accept(entryRows, entryColumns, NO_WORDS, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int rows() {
        return rows;
    }

    /** The way in for entries that are known to lie within the matrix. */
    public MatrixSink unchecked() {
        return block;
    }

    /** Call this once, after the last entry is in. */
    public Graph build(int threads) {
        Block graph = block.build(Duplicates.SUM, new Team(threads, grain, () -> {}));
        return Graphs.wrap(graph.lists(), block.hasOneSidedEntry());
    }
}
