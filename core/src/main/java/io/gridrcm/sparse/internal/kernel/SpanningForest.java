package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Share;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shrinks a block to at most one edge for each of its rows and columns, with the same connectivity: union-find. */
final class SpanningForest {
    private final Adjacency block;
    private final Share rows;
    private final Share columns;
    private final int firstColumn;
    private final int[] link; // the block's rows, then its columns

    /** Spans the entries in the rows of those vertices. */
    SpanningForest(Shard shard, MatrixPart graph, int[][] vertices) {
        block = graph.block().lists();
        rows = shard.share(Axis.ROW, graph.shape().rows());
        columns = shard.share(Axis.COLUMN, graph.shape().rows());
        firstColumn = rows.size();
        link = IntStream.range(0, Math.addExact(firstColumn, columns.size())).toArray();
        Stream.of(vertices).flatMapToInt(IntStream::of).forEach(this::addRow);
    }

    /** One of several shares of the edges, as pairs of vertices. */
    int[] edges(int share, int shares) {
        Parcel edges = new Parcel();
        int end = (int) ((share + 1L) * link.length / shares);
        for (int node = (int) ((long) share * link.length / shares); node < end; node++) {
            if (link[node] != node) {
                edges.putInt(vertex(node)).putInt(vertex(find(node)));
            }
        }
        return edges.toInts();
    }

    /** Only the entries below the diagonal count, since some cell holds the mirror image of each. */
    private void addRow(int vertex) {
        int row = rows.local(vertex);
        int[] page = block.page(row);
        int diagonal = columns.localAtLeast(vertex);
        for (int at = block.start(row), end = block.end(row); at < end && page[at] < diagonal; at++) {
            int first = find(row);
            int second = find(firstColumn + page[at]);
            link[Math.max(first, second)] = Math.min(first, second);
        }
    }

    private int find(int node) {
        while (link[node] != node) {
            link[node] = link[link[node]];
            node = link[node];
        }
        return node;
    }

    private int vertex(int node) {
        return node < firstColumn ? rows.global(node) : columns.global(node - firstColumn);
    }
}
