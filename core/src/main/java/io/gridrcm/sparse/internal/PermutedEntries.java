package io.gridrcm.sparse.internal;

import io.gridrcm.graph.internal.block.Block;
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
import java.util.Arrays;
import java.util.Optional;

/**
 * A block with its rows and columns permuted, where there is no room for a second block. Each scan extracts its rows
 * anew, a short stretch at a time.
 */
public final class PermutedEntries implements SortedEntries {
    private final Shape shape;
    private final Relabelling relabelling;
    private final Team team;
    private final int[] lowerLengths;

    /** Extracts every row once, to count the lower triangle. So this takes as long as building the matrix would. */
    private PermutedEntries(Block block, Relabelling relabelling, Team team) {
        this.shape = block.shape();
        this.relabelling = relabelling;
        this.team = team;
        lowerLengths = new int[shape.rows()];
        team.forSpans(shape.rows(), block.entries(), this::countLower);
    }

    /**
     * The entries of {@code A[rows][:, columns]}, if this process holds the matrix and both lists are permutations.
     * They are a block of their own if there is room for one.
     */
    public static Optional<SortedEntries> of(Matrix a, Vector rows, Vector columns) {
        Shard shard = Workspaces.onlyShard(a.workspace());
        if (shard == null || rows.length() != a.rows() || columns.length() != a.columns()) {
            return Optional.empty();
        }
        BothWays ofRows = new BothWays(rows);
        BothWays ofColumns = rows.equals(columns) ? ofRows : new BothWays(columns);
        if (ofRows.placed < a.rows() || ofColumns.placed < a.columns()) {
            return Optional.empty();
        }
        Block block = shard.matrix(Workspaces.idOf(a)).block();
        Relabelling relabelling = Relabelling.permuting(block, ofRows.oldOfNew, ofColumns.newOfOld);
        // The caller may hold more than the workspace knows of, and a collector needs some slack.
        Runtime heap = Runtime.getRuntime();
        long room = Math.min(shard.room(), heap.maxMemory() - heap.totalMemory() + heap.freeMemory());
        return Optional.of(
                2 * block.bytes() > room
                        ? new PermutedEntries(block, relabelling, shard.team())
                        : new BlockEntries(
                                block.shape(), relabelling.rows(0, a.rows(), shard.team()), 0, shard.team()));
    }

    private void countLower(int fromRow, int toRow) {
        for (int row = fromRow, end; row < toRow; row = end) {
            end = endOfStretch(row, toRow);
            System.arraycopy(stretch(row, end).rowLengths(row, end, true), 0, lowerLengths, row, end - row);
        }
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public Team team() {
        return team;
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        for (int row = fromRow, end; row < toRow; row = end) {
            end = endOfStretch(row, toRow);
            stretch(row, end).scan(row, end, sink);
        }
    }

    @Override
    public int[] rowLengths(int fromRow, int toRow, boolean lowerOnly) {
        int[] lengths = new int[toRow - fromRow];
        Arrays.setAll(lengths, k -> lowerOnly ? lowerLengths[fromRow + k] : (int) relabelling.entriesInto(fromRow + k));
        return lengths;
    }

    private int endOfStretch(int fromRow, int toRow) {
        int end = fromRow;
        for (long work = 0; end < toRow && work < team.grain().taskWork(); end++) {
            work += 1 + relabelling.entriesInto(end);
        }
        return end;
    }

    private BlockEntries stretch(int fromRow, int toRow) {
        return new BlockEntries(shape, relabelling.rows(fromRow, toRow, team), fromRow, team);
    }

    /** A list and its inverse. It is a permutation if every index was placed. */
    private static final class BothWays implements Vector.Visitor {
        private final int[] oldOfNew;
        private final int[] newOfOld;
        private final long[] seen;
        private int placed;

        BothWays(Vector list) {
            oldOfNew = new int[list.length()];
            newOfOld = new int[list.length()];
            seen = new long[Bits.words(list.length())];
            list.forEach(0, list.length(), this);
        }

        @Override
        public void accept(int index, int column, double value) {
            int old = Routing.toIndex(value, oldOfNew.length);
            oldOfNew[index] = old;
            newOfOld[old] = index;
            placed += Bits.get(seen, old) ? 0 : 1;
            Bits.set(seen, old);
        }
    }
}
