package io.gridrcm.sparse.internal;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Page;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.kernel.Relabelling;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;

/** A block with its rows and columns permuted. Each scan moves its rows anew, so one scan needs no second block. */
public final class PermutedEntries implements SortedEntries {
    private static final int BATCH = 1 << 11;

    private final Shard shard;
    private final Block block;
    private final BothWays rows;
    private final int[] newColumn;
    private final Relabelling relabelling;

    private PermutedEntries(Shard shard, Block block, BothWays rows, int[] newColumn) {
        this.shard = shard;
        this.block = block;
        this.rows = rows;
        this.newColumn = newColumn;
        relabelling = Relabelling.permuting(block, rows.oldOfNew, newColumn);
    }

    /** The entries of {@code A[rows][:, columns]}, if this process holds the matrix and both lists are permutations. */
    public static Optional<SortedEntries> of(Matrix a, Vector rows, Vector columns) {
        return of(a, rows, columns, false);
    }

    /** The same from the lists' inverses, which give each row and each column its new place. */
    public static Optional<SortedEntries> movedTo(Matrix a, Vector newRow, Vector newColumn) {
        return of(a, newRow, newColumn, true);
    }

    private static Optional<SortedEntries> of(Matrix a, Vector rows, Vector columns, boolean inverted) {
        Shard shard = Workspaces.onlyShard(a.workspace());
        if (shard == null || rows.length() != a.rows() || columns.length() != a.columns()) {
            return Optional.empty();
        }
        BothWays ofRows = new BothWays(rows, inverted);
        BothWays ofColumns = rows.equals(columns) ? ofRows : new BothWays(columns, inverted);
        if (ofRows.placed < a.rows() || ofColumns.placed < a.columns()) {
            return Optional.empty();
        }
        Block block = shard.matrix(Workspaces.idOf(a)).block();
        return Optional.of(new PermutedEntries(shard, block, ofRows, ofColumns.newOfOld));
    }

    @Override
    public Shape shape() {
        return block.shape();
    }

    @Override
    public Team team() {
        return shard.team();
    }

    /** A block of those rows, if there is room for a whole one. */
    @Override
    public SortedEntries built(int fromRow, int toRow) {
        // The caller may hold more than the workspace knows of, and a collector needs some slack.
        Runtime heap = Runtime.getRuntime();
        long room = Math.min(shard.room(), heap.maxMemory() - heap.totalMemory() + heap.freeMemory());
        return 2 * block.bytes() > room
                ? this
                : new BlockEntries(shape(), relabelling.rows(fromRow, toRow, team()), fromRow, team());
    }

    /** Does the work of one scan on all threads, for its time. */
    public void moveAllRows() {
        team().forSpans(block.rows(), block.entries(), (from, to) -> {
            try {
                scan(from, to, (rowOf, columns, words, count) -> {});
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        scan(fromRow, toRow, false, sink);
    }

    @Override
    public void scanLower(int fromRow, int toRow, MatrixSink sink) throws IOException {
        scan(fromRow, toRow, true, sink);
    }

    private void scan(int fromRow, int toRow, boolean lowerOnly, MatrixSink sink) throws IOException {
        Page page = new Page(block.field());
        Block.RowMaker maker = relabelling.maker(fromRow, toRow, lowerOnly);
        int[] rowOf = new int[2 * BATCH];
        for (int row = fromRow, size = 0; row < toRow; row++) {
            maker.make(row - fromRow, page);
            int end = page.endRow();
            rowOf = end > rowOf.length ? Arrays.copyOf(rowOf, end) : rowOf;
            Arrays.fill(rowOf, size, end, row);
            size = end;
            if (size >= BATCH || row == toRow - 1) {
                team().checkpoint();
                page.drainTo(sink, rowOf);
                size = 0;
            }
        }
    }

    @Override
    public int[] rowLengths(int fromRow, int toRow, boolean lowerOnly) {
        int[] lengths = new int[toRow - fromRow];
        if (!lowerOnly) {
            Arrays.setAll(lengths, k -> block.lists().length(rows.oldOfNew[fromRow + k]));
            return lengths;
        }
        // The old rows are read in the order in which they lie.
        team().forSpans(block.rows(), block.entries(), (from, to) -> {
            for (int old = from; old < to; old++) {
                int row = rows.newOfOld[old];
                if (row >= fromRow && row < toRow) {
                    lengths[row - fromRow] = countUpTo(row, old);
                }
            }
        });
        return lengths;
    }

    private int countUpTo(int lastColumn, int oldRow) {
        Adjacency lists = block.lists();
        int[] page = lists.page(oldRow);
        int count = 0;
        for (int at = lists.start(oldRow), end = lists.end(oldRow); at < end; at++) {
            count += ~(lastColumn - newColumn[page[at]]) >>> 31;
        }
        return count;
    }

    /** A list and its inverse. It is a permutation if every index was placed. */
    private static final class BothWays implements Vector.Visitor {
        private final int[] oldOfNew;
        private final int[] newOfOld;
        private final long[] seen;
        private final boolean inverted; // whether the list is newOfOld
        private int placed;

        BothWays(Vector list, boolean inverted) {
            this.inverted = inverted;
            oldOfNew = new int[list.length()];
            newOfOld = new int[list.length()];
            seen = new long[Bits.words(list.length())];
            list.forEach(0, list.length(), this);
        }

        @Override
        public void accept(int index, int column, double value) {
            int item = Routing.toIndex(value, oldOfNew.length);
            (inverted ? newOfOld : oldOfNew)[index] = item;
            (inverted ? oldOfNew : newOfOld)[item] = index;
            placed += Bits.get(seen, item) ? 0 : 1;
            Bits.set(seen, item);
        }
    }
}
