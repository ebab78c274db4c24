package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;

/** Operations that take a block's rows one by one. */
public final class Rowwise {
    private Rowwise() {}

    /** Judges the entry at that place of its row's page. */
    @FunctionalInterface
    public interface EntryTest {
        boolean keeps(int row, int column, int at);
    }

    public static Block select(Block block, Team team, EntryTest test) {
        Adjacency lists = block.lists();
        return Block.ofRows(block.shape(), block.entries(), team, () -> (row, out) -> {
            int[] page = lists.page(row);
            long[] words = block.words(row);
            out.reserve(lists.length(row));
            for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
                if (test.keeps(row, page[at], at)) {
                    out.add(page[at], words, at);
                }
            }
        });
    }

    public static Piece reduce(Block block, Operator reduction, Team team) {
        double[] values = team.spares().doubles(block.rows());
        team.forSpans(values.length, block.entries() + values.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                values[row] = reduceRow(block, row, reduction);
            }
        });
        return Piece.wrap(values, block.lists().filledLists().clone());
    }

    private static double reduceRow(Block block, int row, Operator reduction) {
        Adjacency lists = block.lists();
        if (block.field() == Field.PATTERN && reduction == Operator.PLUS) {
            return lists.length(row);
        }
        long[] words = block.words(row);
        double result = reduction.identity();
        for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
            result = reduction.apply(result, block.real(words, at));
        }
        return result;
    }
}
