package io.gridrcm.sparse.internal;

import io.gridrcm.sparse.internal.data.Block;
import io.gridrcm.sparse.internal.kernel.Relabelling;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.util.Arrays;

/**
 * A block with its rows and columns permuted, where there is no room for a second block. Each scan extracts its rows
 * anew, a short stretch at a time.
 */
final class PermutedEntries implements SortedEntries {
    private final Shape shape;
    private final Relabelling relabelling;
    private final Team team;
    private final int[] lowerLengths;

    /** Extracts every row once, to count the lower triangle. So this takes as long as building the matrix would. */
    PermutedEntries(Block block, int[] newRow, int[] newColumn, Team team) {
        this.shape = block.shape();
        this.relabelling = new Relabelling(block, newRow, newColumn, shape, Duplicates.KEEP);
        this.team = team;
        lowerLengths = new int[shape.rows()];
        team.forSpans(shape.rows(), block.entries(), this::countLower);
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
}
