package io.gridrcm.job.internal.partition;

import static java.util.Objects.requireNonNull;

import io.gridrcm.cut.Partition;
import io.gridrcm.cut.internal.LargeGraph;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Summary;
import io.gridrcm.job.internal.Weighted;
import io.gridrcm.job.internal.analysis.Weights;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@link Partition} as a job. */
public final class PartitionKind implements Kind {
    public static final Parameter<Integer> PARTS = Parameter.whole("parts", "K", "How many parts to make.", "", 1);
    public static final Parameter<Double> IMBALANCE =
            Parameter.fraction("imbalance", "By what share a part may be heavier or lighter than the mean.", "0.03");
    private static final Parameter<Integer> EFFORT = Parameter.whole(
            "effort",
            "N",
            "Refine the cut for a number of steps in proportion to N.",
            Integer.toString(Partition.DEFAULT_EFFORT),
            1,
            Partition.MAX_EFFORT);

    /** The graph, the edges that are being merged, and the coarser graphs. */
    private static final int COPIES = 4;

    private static final int VECTORS = 8;
    private static final int BYTES_PER_LINE = 32;

    /** For each entry and each vertex of the graph that one cell partitions, with its coarser versions. */
    private static final int KERNEL_BYTES = 45;

    /** What those arguments ask for. */
    public static Parts partsIn(Arguments arguments) {
        return new Parts(
                arguments.get(PARTS), arguments.get(IMBALANCE), arguments.get(EFFORT), Weights.askedIn(arguments));
    }

    @Override
    public String name() {
        return "partition";
    }

    @Override
    public String description() {
        return "Divides a graph's vertices into parts of nearly equal weight, with few edges between them.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PARTS, IMBALANCE, EFFORT, Weights.NAMED_BY_DEFAULT);
    }

    @Override
    public void check(Arguments arguments) {
        partsIn(arguments);
    }

    @Override
    public List<String> results() {
        return List.of(Result.VALUES, Result.SPY);
    }

    @Override
    public Footprint plan(Map<Operand, Header> headers, Arguments arguments) {
        Header a = requireNonNull(headers.get(Operand.MATRIX));
        partsIn(arguments).check(a);
        int rows = a.shape().rows();
        Field field = Weights.askedIn(arguments).field(a, name());
        Header held = new Header(a.shape().with(field), a.entries(), a.symmetry());
        int copies = COPIES + (field == Field.PATTERN ? 0 : 1); // the whole weights stand beside the given ones
        return new Footprint(
                copies * Footprint.built(held) + (long) VECTORS * Double.BYTES * rows,
                rows,
                BYTES_PER_LINE,
                KERNEL_BYTES * Math.min(LargeGraph.ONE_CELL, a.entries() + rows));
    }

    @Override
    public Program load(Operands operands, Arguments arguments) throws IOException {
        Optional<Matrix> vertexWeights = operands.weights(Operand.MATRIX, Weighted.VERTICES);
        Parts parts = partsIn(arguments);
        Optional<Matrix> weighted = parts.weightedGraph(operands);
        Matrix graph = weighted.isPresent()
                ? weighted.get()
                : operands.graph(Operand.MATRIX).pattern();
        String column = weighted.isPresent() ? operands.header(Operand.MATRIX).weightColumn() : null;
        long edges = graph.count() / 2;
        return listener -> {
            Parts.Found found = parts.of(graph, vertexWeights);
            return run -> {
                run.keepOnly(graph, found.partOf());
                Summary summary =
                        found.division().summary(edges, graph.field() != Field.PATTERN || column != null, column);
                Result.OfVertices values =
                        new Result.OfVertices(found.partOf(), List.of("part"), Result.Values.PARTS, -1, () -> summary);
                values.report(run.report());
                run.report().putAll(found.division());
                if (run.wants(Result.SPY)) {
                    run.give(Result.SPY, new Result.OfBlocks(Density.of(graph, found.partOf()), found.division()));
                }
                run.give(Result.VALUES, values);
            };
        };
    }
}
