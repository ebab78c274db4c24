package io.gridrcm.job.internal.order;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.View;
import io.gridrcm.metrics.Cholesky;
import io.gridrcm.ordering.internal.fill.ColumnPattern;
import io.gridrcm.ordering.internal.fill.CountColumnFactor;
import io.gridrcm.ordering.internal.fill.OrderColumns;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import java.io.IOException;

/** Orders the columns of a matrix of any shape, for the factor of {@code A^T A}. */
final class ColumnOrdering implements Kind.Program {
    private final Operands operands;
    private final Arguments arguments;
    private final boolean keepBetter;
    private final Matrix pattern;

    ColumnOrdering(Operands operands, Arguments arguments, boolean keepBetter) throws IOException {
        this.operands = operands;
        this.arguments = arguments;
        this.keepBetter = keepBetter;
        pattern = operands.load(Operand.MATRIX, View.PATTERN, Duplicates.SUM);
    }

    static Footprint footprint(Header matrix) {
        Shape shape = matrix.shape();
        return new Footprint(
                ColumnPattern.bytesToOrder(shape, matrix.entries()), Math.max(shape.rows(), shape.columns()), 0);
    }

    @Override
    public Kind.Conclusion compute(Listener listener) {
        listener.advanced("ordering columns", 0);
        Vector found = OrderColumns.newOfOld(pattern);
        return run -> {
            if (!run.wantsFigures() && !keepBetter) {
                new Reordering(operands, arguments).give(found, run);
                return;
            }
            run.listener().entered(Listener.Phase.MEASURING, 0);
            Vector input = operands.space().indices(pattern.columns());
            Cholesky before = CountColumnFactor.of(pattern, input);
            Cholesky after = CountColumnFactor.of(pattern, found);
            boolean keepsInput = new Verdict(run, keepBetter).keepsInput(before, after);
            run.report()
                    .put("rows", pattern.rows())
                    .put("columns", pattern.columns())
                    .put("entries", pattern.count())
                    .put("before", new Report().put("cholesky", before))
                    .put("after", new Report().put("cholesky", keepsInput ? before : after));
            new Reordering(operands, arguments).give(keepsInput ? input : found, run);
        };
    }
}
