package io.gridrcm.node.internal.block;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.AdjacencyBuilder;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.node.internal.exchange.Peers;
import io.gridrcm.ordering.internal.fused.Pairs;
import io.gridrcm.protocol.internal.message.Outcome;
import java.util.function.Consumer;

/** Counts an order's Cholesky factor on cell 0, which the other cells send their edges, named by position. */
final class FactorCount {
    private final Block block;
    private final Peers peers;

    FactorCount(Block block, Peers peers) {
        this.block = block;
        this.peers = peers;
    }

    void run(int[] positionOfSlot, Consumer<Outcome.Factor> then) {
        if (peers.all().size() == 1) { // slots are vertices, and the block is the graph
            Graph whole = Graphs.wrap(block.columns());
            then.accept(new Outcome.Factor(Cholesky.of(whole, Permutation.wrapNewOfOld(positionOfSlot))));
            return;
        }
        int[] ofRow = new int[block.layout().blockRows()];
        int[] ofColumn = new int[block.layout().blockColumns()];
        Runnable gather = () -> peers.all().gatherAtFirst(edges(ofRow, ofColumn), edges -> then.accept(count(edges)));
        block.spread(
                peers.row(),
                positionOfSlot,
                ofRow,
                () -> block.spread(peers.column(), positionOfSlot, ofColumn, gather));
    }

    /** Some cell holds the mirror image of each entry, so only those below the diagonal travel. */
    private int[] edges(int[] ofRow, int[] ofColumn) {
        Pairs edges = new Pairs();
        Adjacency columns = block.columns();
        for (int column = 0; column < columns.lists(); column++) {
            int[] page = columns.page(column);
            for (int at = columns.start(column), end = columns.end(column); at < end; at++) {
                if (ofRow[page[at]] > ofColumn[column]) {
                    edges.add(ofRow[page[at]], ofColumn[column]);
                }
            }
        }
        return edges.toPairs();
    }

    private Outcome.Factor count(int[][] edges) {
        if (block.cell() != 0) {
            return new Outcome.Factor(null);
        }
        int vertices = block.layout().vertices();
        AdjacencyBuilder graph = new AdjacencyBuilder(vertices, vertices);
        for (int[] pairs : edges) {
            for (int at = 0; at < pairs.length; at += 2) {
                graph.add(pairs[at], pairs[at + 1]);
                graph.add(pairs[at + 1], pairs[at]);
            }
        }
        return new Outcome.Factor(Cholesky.of(Graphs.wrap(graph.build())));
    }
}
