package io.gridrcm.node.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.data.BlockBuilder;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Gives the algebra a cell's block of the graph. Both deal the entries to the cells alike, so nothing is sent. */
public final class Lending {
    private static final long[] NO_WORDS = {};

    private Lending() {}

    /** Stores a copy under that name, by rows and in the algebra's numbering of them. */
    public static void copy(Block block, Shard shard, int matrix) {
        int vertices = block.layout().vertices();
        int[] localRow = renumber(block.layout().blockRows(), block::vertexOfRow, shard, Axis.ROW, vertices);
        int[] localColumn =
                renumber(block.layout().blockColumns(), block::vertexOfColumn, shard, Axis.COLUMN, vertices);
        Shape shape = new Shape(vertices, vertices, Field.PATTERN);
        Adjacency columns = block.columns();
        BlockBuilder builder = shard.builder(shape, columns.entries());
        for (int column = 0; column < columns.lists(); column++) {
            int[] page = columns.page(column);
            for (int at = columns.start(column), end = columns.end(column); at < end; at++) {
                builder.add(localRow[page[at]], localColumn[column], NO_WORDS, 0);
            }
        }
        shard.put(matrix, shape, builder.build(Duplicates.SUM, shard.team()));
    }

    /** The lines that are padding have no entries, and get no number. */
    private static int[] renumber(int lines, IntUnaryOperator vertexOf, Shard shard, Axis axis, int vertices) {
        Share share = shard.share(axis, vertices);
        return IntStream.range(0, lines)
                .map(vertexOf)
                .map(vertex -> Integer.compareUnsigned(vertex, vertices) < 0 ? share.local(vertex) : -1)
                .toArray();
    }
}
