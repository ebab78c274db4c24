package io.gridrcm.job.internal.order;

import static java.util.Objects.requireNonNull;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import io.gridrcm.metrics.SymbolicFactor;
import io.gridrcm.metrics.internal.BoundBandwidth;
import io.gridrcm.metrics.internal.MeasureFronts;
import io.gridrcm.metrics.internal.Measures;
import io.gridrcm.ordering.Options;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.LoadedGraph;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Measures a matrix, in its own order and under a given permutation. */
public final class StatsKind implements Kind {
    private static final Operand PERMUTATION = new Operand(
            "permutation",
            Operand.Type.PERMUTATION,
            "Also measure the matrix under this permutation, from any tool: text or .npy.",
            false);

    @Override
    public String name() {
        return "stats";
    }

    @Override
    public String description() {
        return "Measures a matrix's bandwidth, profile, wavefront and Cholesky factor.";
    }

    @Override
    public List<Operand> operands() {
        return List.of(Operand.MATRIX, PERMUTATION);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Operand.INVERSE);
    }

    @Override
    public boolean readsSquare(Arguments arguments) {
        return true;
    }

    @Override
    public Optional<String> needsOneCell(Arguments arguments) {
        return OrderParameters.wholeGraphFor(name());
    }

    @Override
    public List<String> results() {
        return List.of(Result.SPY);
    }

    @Override
    public Footprint plan(Map<Operand, Header> headers, Arguments arguments) {
        if (arguments.get(Operand.INVERSE) && !headers.containsKey(PERMUTATION)) {
            throw new RefusedException("--inverse describes a --permutation, and none is given");
        }
        Header a = requireNonNull(headers.get(Operand.MATRIX));
        return Footprint.ofOrdering(a, Options.defaults());
    }

    @Override
    public Program load(Operands operands, Arguments arguments) throws IOException {
        Vector oldOfNew = operands.sources().containsKey(PERMUTATION) ? operands.list(PERMUTATION) : null;
        LoadedGraph loaded = operands.graph(Operand.MATRIX);
        Matrix graph = loaded.pattern();
        return listener -> {
            Report figures = new Report()
                    .put("components", OrderFigures.components(graph))
                    .put("degrees", degrees(graph))
                    .put("bandwidthLowerBound", BoundBandwidth.of(graph))
                    .put("before", measure(graph, operands.space().indices(graph.rows())));
            Vector newOfOld = oldOfNew == null ? null : Result.OfPermutation.inverseOf(oldOfNew);
            figures.put("after", newOfOld == null ? null : measure(graph, newOfOld));
            return run -> {
                OrderFigures.describe(loaded, run).fields().putAll(figures.fields());
                if (run.wants(Result.SPY)) {
                    Measures input = Measures.of(graph, null, false, true);
                    run.give(
                            Result.SPY,
                            new Result.OfOrders(
                                    newOfOld == null
                                            ? List.of(input)
                                            : List.of(input, Measures.of(graph, newOfOld, false, true))));
                }
            };
        };
    }

    /** All 0 if there is no vertex. */
    private static Report degrees(Matrix graph) {
        Vector degrees = graph.reduceRows(Operator.PLUS); // without the vertices that have no neighbour
        return new Report()
                .put("min", degrees.count() < Math.max(1, graph.rows()) ? 0 : (int) degrees.reduce(Operator.MIN))
                .put("mean", (double) graph.count() / Math.max(1, graph.rows()))
                .put("max", (int) Math.max(0, degrees.reduce(Operator.MAX)));
    }

    private static Report measure(Matrix graph, Vector newOfOld) {
        MeasureFronts.Found found = MeasureFronts.of(graph, newOfOld);
        SymbolicFactor factor = found.factor();
        return OrderFigures.of(Measures.of(graph, newOfOld, false, false))
                .put("wavefront", found.wavefront())
                .put("cholesky", factor.cholesky())
                .put("tree", new Report().put("height", factor.height()).put("supernodes", factor.supernodes()));
    }
}
