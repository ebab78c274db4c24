package io.gridrcm.job.internal.order;

import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Listener;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Run;
import io.gridrcm.job.internal.View;
import io.gridrcm.job.internal.matrix.Extract;
import io.gridrcm.job.internal.matrix.MatrixKind;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;

/** The end of an ordering: it gives the permutation, and the matrix in that order. */
record Reordering(Arguments arguments) {
    Footprint footprint(Header matrix) {
        Shape shape = arguments.get(OrderParameters.PATTERN) ? matrix.shape().with(Field.PATTERN) : matrix.shape();
        return MatrixKind.moving(new Header(shape, matrix.entries(), matrix.symmetry()));
    }

    /** The matrix goes first: it may yet be refused, and what has gone to standard output cannot be taken back. */
    void give(Operands operands, Vector newOfOld, Run run) throws IOException {
        run.keepOnly(newOfOld); // the graph makes room for the values
        if (run.wants(Result.MATRIX)) {
            run.listener().entered(Listener.Phase.LOADING, 0);
            giveMatrix(operands, newOfOld, run);
            run.keepOnly(newOfOld);
        }
        run.give(Result.PERMUTATION, new Result.OfPermutation(newOfOld));
    }

    private void giveMatrix(Operands operands, Vector newOfOld, Run run) throws IOException {
        boolean pattern = arguments.get(OrderParameters.PATTERN);
        Matrix a = pattern
                ? operands.load(Operand.MATRIX, View.PATTERN, Duplicates.SUM)
                : operands.matrix(Operand.MATRIX, Duplicates.KEEP);
        Symmetry stated = operands.header(Operand.MATRIX).symmetry();
        Vector oldOfNew = Result.OfPermutation.inverseOf(newOfOld);
        Result.OfMatrix reordered = Extract.of(
                a,
                pattern && stated != Symmetry.GENERAL ? Symmetry.SYMMETRIC : stated,
                arguments.get(OrderParameters.COLUMNS) ? operands.space().indices(a.rows()) : oldOfNew,
                oldOfNew);
        run.keepOnly(newOfOld, reordered.handle());
        run.give(Result.MATRIX, reordered);
    }
}
