package io.gridrcm.sparse.internal;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;

/** A matrix that one block holds, read from the block's own arrays. The block's first row has that number. */
record BlockEntries(Shape shape, Block block, int firstRow, Team team) implements SortedEntries {
    private static final int BATCH = 1 << 11;

    @Override
    public void scanArrays(int fromRow, int toRow, ArraySink sink) throws IOException {
        Adjacency lists = block.lists();
        for (int list = fromRow - firstRow, end; list < toRow - firstRow; list = end) {
            team.checkpoint();
            int next = lists.pageOf(list) + 1;
            end = Math.min(toRow - firstRow, next < lists.pages() ? lists.firstListOf(next) : lists.lists());
            sink.accept(firstRow + list, lists.page(list), block.words(list), lists.start(list), lists.end(end - 1));
        }
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        int wordsEach = shape.field().words();
        int[] rows = new int[BATCH];
        int[] columns = new int[BATCH];
        long[] words = new long[BATCH * wordsEach];
        scanArrays(fromRow, toRow, (row, pageColumns, pageWords, from, to) -> {
            for (int start = from, reached = row, count; start < to; start += count) {
                count = Math.min(BATCH, to - start);
                reached = findRows(reached, start, count, rows);
                System.arraycopy(pageColumns, start, columns, 0, count);
                System.arraycopy(pageWords, start * wordsEach, words, 0, count * wordsEach);
                sink.accept(rows, columns, words, count);
            }
        });
    }

    /** Gives the rows of that many places of a page, none of which is above that row. Returns the last. */
    private int findRows(int fromRow, int start, int count, int[] rows) {
        for (int k = 0, row = fromRow; k < count; row++) {
            for (int end = Math.min(count, block.lists().end(row - firstRow) - start); k < end; k++) {
                rows[k] = row;
            }
        }
        return rows[count - 1];
    }

    @Override
    public int[] rowLengths(int fromRow, int toRow, boolean lowerOnly) {
        Adjacency lists = block.lists();
        int[] lengths = new int[toRow - fromRow];
        team.forSpans(lengths.length, lengths.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                int list = fromRow + k - firstRow;
                int end = lowerOnly ? lists.firstAtLeast(list, fromRow + k + 1) : lists.end(list);
                lengths[k] = end - lists.start(list);
            }
        });
        return lengths;
    }
}
