package io.gridrcm.sparse.internal.shard;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.internal.piece.Bits;
import java.util.Arrays;

/**
 * How many entries the rows of a symmetric matrix have, as one cell needs to know it.
 *
 * @param own by the cell's own indices
 * @param ofColumn by its block's columns
 * @param filledColumns how many of those hold an entry of the block
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Degrees(int[] own, int[] ofColumn, int filledColumns) {
    /** A row is spread over its grid row, which adds up the lengths. Its owner's grid column hears the sum. */
    static Later<Degrees> of(Shard shard, MatrixPart graph) {
        int vertices = graph.shape().rows();
        Block block = graph.block();
        int[] lengths = new int[block.rows()];
        Arrays.setAll(lengths, block.lists()::length);
        return Routing.combineInts(shard, Axis.ROW, vertices, lengths, Integer::sum)
                .then(own -> Routing.spreadInts(shard, Axis.COLUMN, vertices, own)
                        .map(ofColumn -> new Degrees(own, ofColumn, countFilledColumns(block))));
    }

    long bytes() {
        return Integer.BYTES * ((long) own.length + ofColumn.length);
    }

    private static int countFilledColumns(Block block) {
        Adjacency lists = block.lists();
        long[] filled = new long[Bits.words(block.columns())];
        for (int page = 0; page < lists.pages(); page++) {
            for (int column : lists.page(lists.firstListOf(page))) {
                Bits.set(filled, column);
            }
        }
        return Bits.count(filled);
    }
}
