package io.gridrcm.job.internal.order;

import static java.util.Objects.requireNonNull;

import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.partition.PartitionKind;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An order of a matrix's vertices or columns as a job, and if asked the matrix in that order. */
public final class OrderKind implements Kind {
    public static final String NAME = "order";

    private final Kernel kernel;

    /** Takes the kernel of the sweeps on one cell, which never changes the result. */
    public OrderKind(Kernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Finds a permutation that narrows a matrix's band, or shrinks its factor.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return OrderParameters.ALL;
    }

    @Override
    public void check(Arguments arguments) {
        OrderParameters.check(arguments);
    }

    @Override
    public boolean readsSquare(Arguments arguments) {
        return !arguments.get(OrderParameters.COLUMNS);
    }

    @Override
    public Optional<String> needsOneCell(Arguments arguments) {
        return OrderParameters.needsOneCell(arguments);
    }

    @Override
    public List<String> results() {
        return List.of(Result.PERMUTATION, Result.SPY, Result.MATRIX);
    }

    /** A spy plot shows a symmetric pattern. */
    @Override
    public List<String> results(Arguments arguments) {
        List<String> results = new ArrayList<>(Kind.super.results(arguments));
        if (arguments.get(OrderParameters.COLUMNS)) {
            results.remove(Result.SPY);
        }
        return results;
    }

    @Override
    public String timed() {
        return NAME;
    }

    @Override
    public Footprint plan(Map<Operand, Header> headers, Arguments arguments) {
        Header a = requireNonNull(headers.get(Operand.MATRIX));
        Footprint ordering = arguments.get(OrderParameters.COLUMNS)
                ? ColumnOrdering.footprint(a)
                : Footprint.ofOrdering(a, OrderParameters.options(arguments));
        if (arguments.has(OrderParameters.PARTS)) {
            ordering = new PartitionKind().plan(headers, arguments).then(ordering);
        }
        return arguments.get(OrderParameters.MATRIX) ? ordering.then(Reordering.footprint(a, arguments)) : ordering;
    }

    @Override
    public Program load(Operands operands, Arguments arguments) throws IOException {
        Options options =
                OrderParameters.options(arguments, operands.vertexNames()).withKernel(kernel);
        return arguments.get(OrderParameters.COLUMNS)
                ? new ColumnOrdering(operands, arguments, options.keepBetter())
                : new VertexOrdering(operands, arguments, options);
    }
}
