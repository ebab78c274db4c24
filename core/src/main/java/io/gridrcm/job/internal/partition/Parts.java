package io.gridrcm.job.internal.partition;

import io.gridrcm.cut.Partition;
import io.gridrcm.cut.internal.LargeGraph;
import io.gridrcm.cut.internal.Partitioning;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Weighted;
import io.gridrcm.job.internal.analysis.Direction;
import io.gridrcm.job.internal.analysis.GraphInput;
import io.gridrcm.job.internal.analysis.Weights;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.Optional;

/**
 * A request for a partition.
 *
 * @param imbalance by what share a part may be heavier or lighter than the mean
 */
public record Parts(int count, double imbalance, int effort, Weights weights) {
    /** A report lists every part, and each may get a file. */
    public static final int MOST = 1 << 16;

    /** Each vertex's part, and what they come to. */
    public record Found(Vector partOf, Division division) {}

    /** Refuses what the header alone rules out. */
    public void check(Header graph) {
        int vertices = graph.square("a partition").shape().rows();
        weights.field(graph, "a partition");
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

    /** Loads the graph under its edges' weights, unless none count. */
    public Optional<Matrix> weightedGraph(Operands operands) throws IOException {
        Weights chosen = weights.of(operands.header(Operand.MATRIX));
        if (chosen == Weights.UNIT) {
            return Optional.empty();
        }
        try (Scope scope = operands.space().scope()) {
            Optional<Matrix> ofMetis =
                    chosen == Weights.VALUE ? operands.weights(Operand.MATRIX, Weighted.EDGES) : Optional.empty();
            Matrix a = ofMetis.isPresent()
                    ? ofMetis.get().withoutDiagonal()
                    : new GraphInput(operands, Direction.UNDIRECTED).load(chosen, GraphInput.Use.CUTS);
            scope.keepOnly(a);
            return Optional.of(scope.export(a.symmetrised()));
        }
    }

    /**
     * Partitions a graph that has each edge both ways, and no loop.
     *
     * @param vertexWeights one column; without it, every vertex weighs 1
     */
    public Found of(Matrix graph, Optional<Matrix> vertexWeights) {
        try (Scope scope = graph.workspace().scope()) {
            Vector weightOf = vertexWeights
                    .map(column -> column.reduceRows(Operator.MIN))
                    .orElseGet(() -> graph.workspace().filled(graph.rows(), 1));
            Partition found = Partitioning.of(
                    new LargeGraph(WholeWeights.of(graph), weightOf, LargeGraph.ONE_CELL), count, imbalance, effort);
            Vector partOf = scope.export(found.partOf());
            double cut = graph.field() == Field.PATTERN ? (double) found.cut() : cutOf(graph, partOf);
            return new Found(partOf, Division.of(found, cut));
        }
    }

    /** In the graph's own weights, which the partitioner's may only approximate. */
    private static double cutOf(Matrix graph, Vector partOf) {
        double cut = graph.select(partOf, Operator.LESS, partOf)
                .reduceRows(Operator.PLUS)
                .reduce(Operator.PLUS);
        if (Double.isInfinite(cut)) {
            throw new RefusedException("the cut overflows a double; scale the weights down");
        }
        return cut;
    }
}
