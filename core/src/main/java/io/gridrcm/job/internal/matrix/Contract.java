package io.gridrcm.job.internal.matrix;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Vector;
import java.io.IOException;
import java.util.Map;

/**
 * {@code S^T A S}, where S has a 1 at (i, group of i): entry (g, h) is the sum of the entries between the two groups. A
 * pattern's entries are counted. S is never built, since each entry only moves to its groups' place.
 */
public final class Contract extends MatrixKind {
    private static final Operand GROUPS = new Operand("groups", Operand.Type.GROUPS, "Each vertex's group, from 0.");

    public Contract() {
        super("contract", "Adds up the entries between groups of vertices: S^T A S.", Operand.MATRIX, GROUPS);
    }

    @Override
    public Footprint plan(Map<Operand, Header> headers, Arguments arguments) {
        return moving(headers);
    }

    @Override
    public Program load(Operands operands, Arguments arguments) throws IOException {
        Vector group = operands.list(GROUPS);
        Matrix a = operands.matrix(Operand.MATRIX, Duplicates.SUM);
        // Sums of doubles round, and a group's sum with itself would break a skew or Hermitian matrix's diagonal.
        boolean staysSymmetric = operands.header(Operand.MATRIX).symmetry() == Symmetry.SYMMETRIC;
        return listener -> {
            int groups = (int) Math.max(-1, group.reduce(Operator.MAX)) + 1;
            return new Result.OfMatrix(
                    a.contract(group, groups), staysSymmetric ? Symmetry.SYMMETRIC : Symmetry.GENERAL);
        };
    }
}
