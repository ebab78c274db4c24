package io.gridrcm.job.internal.matrix;

import static java.util.Objects.requireNonNull;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.internal.kernel.MatrixProduct;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * {@code A B} over a semiring. Entries that share a place count as their sum, but under a minimum the least of a
 * table's parallel edges counts.
 */
public final class Multiply extends MatrixKind {
    private static final Operand A = new Operand("a", Operand.Type.MATRIX, "The left matrix.");
    private static final Operand B = new Operand("b", Operand.Type.MATRIX, "The right matrix.");
    private static final Parameter<Semiring> SEMIRING = Parameter.choice(
            "semiring", "How terms are added and multiplied.", Semiring.PLUS_TIMES, List.of(Semiring.values()));

    /** In a mesh, about every second term of a row meets another. */
    private static final int TERMS_PER_ENTRY = 2;

    /** Beyond this multiple of the operands, the product is counted and not guessed. */
    private static final int LARGEST_GUESS = 2;

    public Multiply() {
        super("multiply", "Multiplies two matrices over a semiring.", A, B);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SEMIRING);
    }

    @Override
    public Footprint plan(Map<Operand, Header> headers, Arguments arguments) {
        Header a = requireNonNull(headers.get(A));
        Header b = requireNonNull(headers.get(B));
        MatrixProduct.check(a.shape(), arguments.get(SEMIRING), b.shape());
        double terms =
                (double) a.entries() * b.entries() / Math.max(1, b.shape().rows());
        long guess = (long) Math.min(terms / TERMS_PER_ENTRY, (double) LARGEST_GUESS * (a.entries() + b.entries()));
        // A stage's operands stand beside the cell's own, and its product beside the sum so far.
        long bytes = 2 * (Footprint.built(a) + Footprint.built(b) + Block.bytes(guess, Field.REAL));
        int lines =
                Math.max(a.shape().rows(), Math.max(b.shape().rows(), b.shape().columns()));
        return new Footprint(bytes, lines, BYTES_PER_LINE);
    }

    @Override
    public Program load(Operands operands, Arguments arguments) throws IOException {
        Semiring semiring = arguments.get(SEMIRING);
        Matrix a = factor(operands, A, semiring);
        Matrix b = factor(operands, B, semiring);
        return listener -> new Result.OfMatrix(a.times(semiring, b), Symmetry.GENERAL);
    }

    private static Matrix factor(Operands operands, Operand factor, Semiring semiring) throws IOException {
        boolean least =
                semiring.add() == Operator.MIN && operands.header(factor).meaning() != Meaning.MATRIX;
        return operands.matrix(factor, least ? Duplicates.MIN : Duplicates.SUM);
    }
}
