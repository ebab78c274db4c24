package io.gridrcm.job.internal.partition;

import io.gridrcm.cut.Partition;
import io.gridrcm.cut.internal.LargeGraph;
import io.gridrcm.cut.internal.Partitioning;
import io.gridrcm.job.internal.Header;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.RefusedException;
import java.util.Optional;

/**
 * A request for a partition.
 *
 * @param imbalance by what share a part may be heavier or lighter than the mean
 */
public record Parts(int count, double imbalance) {
    /** A report lists every part, and each may get a file. */
    public static final int MOST = 1 << 16;

    /** Refuses what the header alone rules out. */
    public void check(Header graph) {
        int vertices = graph.square("a partition").shape().rows();
        if (count > vertices) {
            throw new RefusedException(vertices + " vertices cannot make " + count + " parts, since none may be empty");
        }
        if (count > MOST) {
            throw new RefusedException("a partition has at most " + MOST + " parts, not " + count);
        }
        if (graph.constraints() > 1) {
            throw new RefusedException(
                    "the graph has " + graph.constraints() + " weights for each vertex, and a partition"
                            + " balances one: several constraints are not supported");
        }
    }

    /**
     * Partitions a graph that has each edge both ways, and no loop.
     *
     * @param vertexWeights one column; without it, every vertex weighs 1
     */
    public Partition of(Matrix graph, Optional<Matrix> vertexWeights) {
        Vector weights = vertexWeights
                .map(column -> column.reduceRows(Operator.MIN))
                .orElseGet(() -> graph.workspace().filled(graph.rows(), 1));
        return Partitioning.of(new LargeGraph(graph, weights, LargeGraph.ONE_CELL), count, imbalance);
    }
}
