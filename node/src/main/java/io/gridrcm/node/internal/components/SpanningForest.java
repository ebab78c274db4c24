package io.gridrcm.node.internal.components;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.node.internal.block.Block;
import io.gridrcm.ordering.internal.fused.Pairs;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shrinks a block to at most one edge for each of its rows and columns, with the same connectivity: union-find. */
final class SpanningForest {
    private final Block block;
    private final int columns;
    private final int[] link; // the block's columns, then its rows

    private SpanningForest(Block block) {
        this.block = block;
        columns = block.layout().blockColumns();
        link = IntStream.range(0, Math.addExact(columns, block.layout().blockRows()))
                .toArray();
    }

    /** Spans the entries in those block columns. */
    static SpanningForest of(Block block, int[][] blockColumns) {
        SpanningForest forest = new SpanningForest(block);
        Stream.of(blockColumns).flatMapToInt(IntStream::of).forEach(forest::addColumn);
        return forest;
    }

    private void addColumn(int column) {
        Adjacency matrix = block.columns();
        int[] page = matrix.page(column);
        int vertex = block.vertexOfColumn(column);
        for (int at = matrix.start(column), end = matrix.end(column); at < end; at++) {
            if (block.vertexOfRow(page[at]) < vertex) { // the mirror image is some cell's too
                int first = find(column);
                int second = find(columns + page[at]);
                link[Math.max(first, second)] = Math.min(first, second);
            }
        }
    }

    private int find(int node) {
        while (link[node] != node) {
            link[node] = link[link[node]];
            node = link[node];
        }
        return node;
    }

    /** One of several shares of the edges, as pairs of vertices. */
    Pairs edges(int share, int shares) {
        Pairs edges = new Pairs();
        int end = (int) ((share + 1L) * link.length / shares);
        for (int node = (int) ((long) share * link.length / shares); node < end; node++) {
            if (link[node] != node) {
                edges.add(vertex(node), vertex(find(node)));
            }
        }
        return edges;
    }

    private int vertex(int node) {
        return node < columns ? block.vertexOfColumn(node) : block.vertexOfRow(node - columns);
    }
}
