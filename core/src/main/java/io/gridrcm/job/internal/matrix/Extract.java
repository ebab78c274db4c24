package io.gridrcm.job.internal.matrix;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Footprint;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Operands;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.internal.PermutedEntries;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** {@code A[v][:, v]}, with every value as it was. Permuting is the case where v names every vertex. */
public final class Extract extends MatrixKind {
    public static final Extract PERMUTE = new Extract(
            "permute",
            "Reorders a matrix's rows and columns: A[p][:, p].",
            new Operand(
                    "permutation", Operand.Type.PERMUTATION, "The old vertex at each new place, as order writes it."));
    public static final Extract EXTRACT = new Extract(
            "extract",
            "Takes some vertices' rows and columns: A[v][:, v].",
            new Operand("vertices", Operand.Type.VERTICES, "The vertices to keep, in their new order."));

    private final Operand list;

    private Extract(String name, String description, Operand list) {
        super(name, description, Operand.MATRIX, list);
        this.list = list;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return list.type() == Operand.Type.PERMUTATION ? List.of(Operand.INVERSE) : List.of();
    }

    @Override
    public Footprint plan(Map<Operand, Header> headers, Arguments arguments) {
        return moving(headers);
    }

    /** {@code A[rows][:, columns]}. Only one list for both keeps the symmetry. The result may need a to live on. */
    public static Result.OfMatrix of(Matrix a, Symmetry symmetry, Vector rows, Vector columns) {
        Symmetry kept = rows.equals(columns) ? symmetry : Symmetry.GENERAL;
        return PermutedEntries.of(a, rows, columns)
                .map(entries -> new Result.OfMatrix(a, kept, entries))
                .orElseGet(() -> new Result.OfMatrix(a.extract(rows, columns), kept));
    }

    /** The same from two permutations that give each row and each column its new place. */
    public static Result.OfMatrix movedTo(Matrix a, Symmetry symmetry, Vector newRow, Vector newColumn) {
        boolean alike = newRow.equals(newColumn);
        return PermutedEntries.movedTo(a, newRow, newColumn)
                .map(entries -> new Result.OfMatrix(a, alike ? symmetry : Symmetry.GENERAL, entries))
                .orElseGet(() -> {
                    Vector columns = Result.OfPermutation.inverseOf(newColumn);
                    return of(a, symmetry, alike ? columns : Result.OfPermutation.inverseOf(newRow), columns);
                });
    }

    @Override
    public Program load(Operands operands, Arguments arguments) throws IOException {
        Vector vertices = operands.list(list);
        Matrix a = operands.matrix(Operand.MATRIX, Duplicates.KEEP);
        Symmetry symmetry = operands.header(Operand.MATRIX).symmetry();
        return listener -> of(a, symmetry, vertices, vertices);
    }
}
