package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.MovedRows;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Page;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Moves a block's entries to new rows and columns: permuting, extracting and contracting are all this. */
public final class Relabelling {
    private static final int BATCH = 32;

    private final Block block;
    private final int[] newColumn;
    private final Shape shape;
    private final Duplicates duplicates;
    private final int @Nullable [] bounds; // see bound; absent if each new row takes one old row
    private final int[] oldRows;

    private Relabelling(
            Block block, int @Nullable [] bounds, int[] oldRows, int[] newColumn, Shape shape, Duplicates duplicates) {
        this.block = block;
        this.bounds = bounds;
        this.oldRows = oldRows;
        this.newColumn = newColumn;
        this.shape = shape;
        this.duplicates = duplicates;
    }

    /** Takes the rows' permutation as {@code oldOfNew}, and the columns' as {@code newOfOld}. */
    public static Relabelling permuting(Block block, int[] oldRow, int[] newColumn) {
        return new Relabelling(block, null, oldRow, newColumn, block.shape(), Duplicates.KEEP);
    }

    /** A new index of -1 drops the row or the column. A pattern that becomes integers is counted. */
    public static Block of(Block block, int[] newRow, int[] newColumn, Shape shape, Duplicates duplicates, Team team) {
        int[] bounds = new int[shape.rows() + 2];
        for (int row : newRow) {
            if (row >= 0) {
                bounds[row + 2]++;
            }
        }
        for (int k = 1; k < bounds.length; k++) {
            bounds[k] += bounds[k - 1];
        }
        int[] oldRows = new int[bounds[shape.rows() + 1]];
        for (int old = 0; old < newRow.length; old++) {
            if (newRow[old] >= 0) {
                oldRows[bounds[newRow[old] + 1]++] = old;
            }
        }
        return new Relabelling(block, bounds, oldRows, newColumn, shape, duplicates).rows(0, shape.rows(), team);
    }

    /** Those of the new rows, as a block of their own. */
    public Block rows(int from, int to, Team team) {
        long expected = (long) ((double) block.entries() * (bound(to) - bound(from)) / Math.max(1, block.rows()));
        return Block.ofRows(
                new Shape(to - from, shape.columns(), shape.field()),
                expected,
                team,
                () -> block.field() == shape.field() ? maker(from, to, false) : new Counting(shape.columns()));
    }

    /** Makes those new rows on one thread, numbered from 0, whole or only up to the diagonal. */
    public Block.RowMaker maker(int from, int to, boolean lowerOnly) {
        return new Batching(from, to, lowerOnly);
    }

    /** New row k takes the old rows from {@code oldRows[bound(k)]} to before {@code oldRows[bound(k + 1)]}. */
    private int bound(int row) {
        return bounds == null ? row : bounds[row];
    }

    public static Block transpose(Block block, Team team) {
        BlockBuilder builder =
                new BlockBuilder(block.shape().transposed(), block.entries(), team.grain(), Long.MAX_VALUE);
        Adjacency lists = block.lists();
        for (int row = 0; row < block.rows(); row++) {
            int[] page = lists.page(row);
            long[] words = block.words(row);
            for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
                builder.add(page[at], row, words, at);
            }
        }
        return builder.build(Duplicates.KEEP, team);
    }

    /** The old rows lie anywhere, so a batch of them is touched before any is read. */
    private long fetch(int from, int to) {
        long sum = 0;
        for (int k = from; k < to; k++) {
            sum += block.lists().end(oldRows[k]);
        }
        for (int k = from; k < to; k++) {
            sum += block.touch(oldRows[k]);
        }
        return sum;
    }

    /** Batches begin at multiples of a power of two, as pages do, so that no thread moves another's rows. */
    private final class Batching implements Block.RowMaker {
        private final int from;
        private final int rows;
        private final boolean lowerOnly;
        private final int rowsPerBatch;
        private final MovedRows batch;
        private int first; // the batch's first row

        Batching(int from, int to, boolean lowerOnly) {
            this.from = from;
            this.lowerOnly = lowerOnly;
            rows = to - from;
            double meanLength = 1
                    + (double) block.entries() / Math.max(1, block.rows()) * oldRows.length / Math.max(1, shape.rows());
            rowsPerBatch = Integer.highestOneBit(Math.max(1, (int) (MovedRows.ENTRIES / meanLength)));
            batch = new MovedRows(block, newColumn, rowsPerBatch);
        }

        @Override
        public void make(int row, Page out) {
            if (row < first || row >= first + batch.rows()) {
                fill(row, out);
            }
            batch.write(row - first, out, duplicates);
        }

        private void fill(int firstRow, Page out) {
            first = firstRow;
            batch.clear();
            out.reserve(lengthOf(from + firstRow)); // refuses a row that no array holds
            int last = Math.min(rows - 1, firstRow | (rowsPerBatch - 1));
            for (int row = from + firstRow; row <= from + last && batch.fits(lengthOf(row)); row++) {
                for (int k = bound(row), next = bound(row + 1); k < next; k++) {
                    if (k % BATCH == 0) {
                        out.keep(fetch(k, Math.min(k + BATCH, oldRows.length)));
                    }
                    batch.add(oldRows[k]);
                }
                batch.endRow();
            }
            batch.sort(lowerOnly ? from + firstRow : Integer.MAX_VALUE);
        }

        private long lengthOf(int row) {
            long length = 0;
            for (int k = bound(row), next = bound(row + 1); k < next; k++) {
                length += block.lists().length(oldRows[k]);
            }
            return length;
        }
    }

    /** Counts a new row's entries as they come, so that only its distinct columns are sorted. */
    private final class Counting implements Block.RowMaker {
        private final long[] count; // by new column; all zero between rows
        private final int[] met;

        Counting(int columns) {
            count = new long[columns];
            met = new int[columns + 1];
        }

        @Override
        public void make(int row, Page out) {
            Adjacency lists = block.lists();
            int distinct = 0;
            for (int k = bound(row), next = bound(row + 1); k < next; k++) {
                if (k % BATCH == 0) {
                    out.keep(fetch(k, Math.min(k + BATCH, oldRows.length)));
                }
                int[] page = lists.page(oldRows[k]);
                for (int at = lists.start(oldRows[k]), end = lists.end(oldRows[k]); at < end; at++) {
                    int column = newColumn[page[at]];
                    if (column >= 0) {
                        met[distinct] = column;
                        distinct += count[column]++ == 0 ? 1 : 0;
                    }
                }
            }
            Arrays.sort(met, 0, distinct);
            out.reserve(distinct);
            for (int k = 0; k < distinct; k++) {
                out.add(met[k], count, met[k]);
                count[met[k]] = 0;
            }
        }
    }
}
