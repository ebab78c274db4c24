package io.gridrcm.sparse;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.MirrorChecksum;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.kernel.MatrixProduct;
import io.gridrcm.sparse.internal.kernel.Merging;
import io.gridrcm.sparse.internal.kernel.Overlap;
import io.gridrcm.sparse.internal.operation.ApplyToEntries;
import io.gridrcm.sparse.internal.operation.CheckSymmetry;
import io.gridrcm.sparse.internal.operation.Convert;
import io.gridrcm.sparse.internal.operation.Count;
import io.gridrcm.sparse.internal.operation.CountTerms;
import io.gridrcm.sparse.internal.operation.DropDiagonal;
import io.gridrcm.sparse.internal.operation.Masking;
import io.gridrcm.sparse.internal.operation.Merge;
import io.gridrcm.sparse.internal.operation.MultiplyMatrices;
import io.gridrcm.sparse.internal.operation.MultiplyVector;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.operation.ReduceEntries;
import io.gridrcm.sparse.internal.operation.ReduceRows;
import io.gridrcm.sparse.internal.operation.Relabel;
import io.gridrcm.sparse.internal.operation.SelectByEnds;
import io.gridrcm.sparse.internal.operation.SelectByValue;
import io.gridrcm.sparse.internal.operation.Transpose;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sparse matrix of any shape, with values or as a pattern. Operations that move entries carry every value
 * exactly. Those that compute do so in doubles, and refuse a complex value, or an integer that no double equals, with
 * an {@link IllegalArgumentException}.
 */
public final class Matrix extends Handle {
    private final Shape shape;
    private boolean symmetric; // known to be
    private boolean unsymmetric; // known to be
    private boolean hollow; // known to have no diagonal
    private ReduceEntries.@Nullable Totals totals; // found on first use

    Matrix(Workspace space, Shape shape, boolean symmetric) {
        super(space);
        this.shape = shape;
        this.symmetric = symmetric;
    }

    /** Takes entries of a matrix. */
    @FunctionalInterface
    public interface Visitor {
        void accept(int row, int column, double value);
    }

    public int rows() {
        return shape.rows();
    }

    public int columns() {
        return shape.columns();
    }

    public Field field() {
        return shape.field();
    }

    @Override
    public long count() {
        return Count.total(space.backend.ask(new Count(id())));
    }

    /** The matrix times a column vector. The result has an entry where there is a term. */
    public Vector times(Semiring semiring, Vector x) {
        return product(semiring, x, false, null);
    }

    public Vector times(Semiring semiring, Vector x, Mask<Vector> mask) {
        return product(semiring, x, false, mask);
    }

    /**
     * The product of two matrices: a pattern under {@link Semiring#OR_AND}, and otherwise real.
     *
     * @throws IllegalArgumentException if both hold integers, and a double might round a sum of their terms
     * @throws OutOfMemoryError with the product's size or an estimate of it, before it is built, if there is no room
     */
    public Matrix times(Semiring semiring, Matrix b) {
        return ExactProduct.of(this, semiring, b, null);
    }

    public Matrix times(Semiring semiring, Matrix b, Mask<Matrix> mask) {
        return ExactProduct.of(this, semiring, b, mask);
    }

    /** The row sums of the product with b over plus.pair, within the mask's pattern. That product is never stored. */
    public Vector countTerms(Matrix b, Matrix mask) {
        MatrixProduct.check(shape, Semiring.PLUS_PAIR, b.shape);
        mask.sized(new Shape(rows(), b.columns(), Field.PATTERN));
        return space.newVector(rows(), 1, result -> new CountTerms(result, id(), idOf(b), idOf(mask)));
    }

    /** The entries off the diagonal. */
    public Matrix withoutDiagonal() {
        return hollow
                ? as(field())
                : space.newMatrix(shape, symmetric, result -> new DropDiagonal(result, id()))
                        .hollow(true);
    }

    /** A square matrix with the mirror image of each entry. Where both are there, the lesser stands for both. */
    public Matrix symmetrised() {
        if (field() == Field.PATTERN ? isSymmetric() : symmetric) {
            return as(field());
        }
        try (Scope scope = space.scope()) {
            Matrix both = union(field() == Field.PATTERN ? Operator.FIRST : Operator.MIN, transpose());
            return scope.export(
                    space.newMatrix(both.shape, true, result -> new Convert(result, both.id(), both.field()))
                            .hollow(hollow));
        }
    }

    /** A square matrix in which each entry off the diagonal is added to its mirror image: {@code A + A^T - diag(A)}. */
    public Matrix symmetrisedBySum() {
        try (Scope scope = space.scope()) {
            Matrix mirrors = withoutDiagonal().transpose();
            scope.keepOnly(mirrors);
            Matrix sum = union(Operator.PLUS, mirrors);
            sum.symmetric = true;
            return scope.export(sum.hollow(hollow));
        }
    }

    /**
     * Whether the matrix equals its transpose, by a checksum in one pass. Once it is known to, transposing and
     * symmetrising cost nothing.
     */
    public boolean isSymmetric() {
        if (symmetric || unsymmetric || rows() != columns()) {
            return symmetric;
        }
        MirrorChecksum.Sums sums =
                CheckSymmetry.total(space.backend.ask(new CheckSymmetry(id(), MirrorChecksum.newKey())));
        // Where 0.0 mirrors -0.0, the transpose is equal but not the same, so it has to be made.
        symmetric = sums.areZero();
        unsymmetric = sums.values() != 0;
        return !unsymmetric;
    }

    public Matrix transpose() {
        if (symmetric) {
            return as(field());
        }
        return space.newMatrix(shape.transposed(), symmetric, result -> new Transpose(result, id()))
                .hollow(hollow);
    }

    /** The same entries as a pattern, as reals, or, from a pattern, as integers. */
    public Matrix as(Field field) {
        boolean possible = field == field()
                || field == Field.PATTERN
                || (field == Field.REAL && field() != Field.COMPLEX)
                || (field == Field.INTEGER && field() == Field.PATTERN);
        if (!possible) {
            throw new IllegalArgumentException(this + " cannot become " + field);
        }
        Matrix same = space.newMatrix(shape.with(field), symmetric, result -> new Convert(result, id(), field));
        same.unsymmetric = unsymmetric && field == field();
        return same.hollow(hollow);
    }

    /** {@code operator(a, scalar)} for each entry. */
    public Matrix apply(Operator operator, double scalar) {
        return space.newMatrix(
                        shape.with(Field.REAL),
                        symmetric,
                        result -> new ApplyToEntries(result, real(), operator, scalar))
                .hollow(hollow);
    }

    /** The entries for which {@code test(a, scalar)} is not 0. */
    public Matrix select(Operator test, double scalar) {
        return space.newMatrix(shape, symmetric, result -> new SelectByValue(result, real(), test, scalar))
                .hollow(hollow);
    }

    /**
     * The entries (i, j) for which {@code test(u[i], v[j])} is not 0, such as a triangle. Both vectors must have an
     * entry there.
     */
    public Matrix select(Vector u, Operator test, Vector v) {
        return space.newMatrix(shape, false, result -> new SelectByEnds(result, id(), ofRows(u), test, ofColumns(v)));
    }

    /**
     * {@code operator(a, b)} where both have an entry. {@code FIRST} and {@code SECOND} keep a field that both have.
     */
    public Matrix intersect(Operator operator, Matrix b) {
        return merge(operator, b, Overlap.BOTH);
    }

    /** As {@link #intersect}, and the entries that only one of them has. */
    public Matrix union(Operator operator, Matrix b) {
        return merge(operator, b, Overlap.EITHER);
    }

    /** Reduces each row that has entries, by {@code PLUS}, {@code MIN} or {@code MAX}. */
    public Vector reduceRows(Operator reduction) {
        return space.newVector(rows(), 1, result -> new ReduceRows(result, real(), Vector.checked(reduction)));
    }

    /** Reduces all the entries by {@code PLUS}, {@code MIN} or {@code MAX}. One pass finds all three, once. */
    public double reduce(Operator reduction) {
        int matrix = real();
        if (totals == null) {
            totals = ReduceEntries.total(space.backend.ask(new ReduceEntries(matrix)));
        }
        return switch (reduction) {
            case MIN -> totals.least();
            case MAX -> totals.greatest();
            case PLUS -> totals.sum();
            default ->
                throw new IllegalArgumentException(reduction + " cannot reduce a matrix; choose PLUS, MIN or MAX");
        };
    }

    /** {@code A[rows][:, columns]}. Each list has every entry, and names no index twice. */
    public Matrix extract(Vector rows, Vector columns) {
        try (Scope scope = space.scope()) {
            Vector newRow = placesIn(rows, rows());
            Vector newColumn = rows.equals(columns) && rows() == columns() ? newRow : placesIn(columns, columns());
            Shape extracted = new Shape(rows.length(), columns.length(), field());
            return scope.export(relabel(newRow, newColumn, extracted, Duplicates.KEEP));
        }
    }

    /** This matrix with {@code A[rows][:, columns]} replaced by b, whose field must be the same. */
    public Matrix assign(Vector rows, Vector columns, Matrix b) {
        if (b.field() != field()) {
            throw new IllegalArgumentException(b + " cannot be placed in " + this);
        }
        try (Scope scope = space.scope()) {
            Vector inColumns = placesIn(columns, columns()).apply(Operator.SECOND, 1);
            Matrix replaced = select(placesIn(rows, rows()), Operator.SECOND, inColumns);
            Matrix placed = b.relabel(rows, columns, shape, Duplicates.KEEP);
            return scope.export(
                    merge(Operator.FIRST, replaced, Overlap.FIRST_ONLY).union(Operator.SECOND, placed));
        }
    }

    /**
     * Moves each entry (i, j) to {@code (newRow[i], newColumn[j])} of a matrix of that size. Entries that meet add up,
     * and those without a new place are dropped.
     */
    public Matrix relabel(Vector newRow, Vector newColumn, int rows, int columns) {
        return relabel(newRow, newColumn, new Shape(rows, columns, field()), Duplicates.SUM);
    }

    /**
     * {@code S^T A S}, for a square matrix: entry (g, h) is the sum of the entries between those two groups, or for a
     * pattern their number. A vertex without a group is dropped.
     */
    public Matrix contract(Vector groupOf, int groups) {
        Field sums = field() == Field.PATTERN ? Field.INTEGER : field();
        return relabel(groupOf, groupOf, new Shape(groups, groups, sums), Duplicates.SUM);
    }

    /** Visits the entries row by row, with ascending columns. */
    public void forEach(Visitor visitor) {
        Scope scope = space.scope();
        try (scope) {
            Matrix reals = field() == Field.REAL ? this : as(Field.REAL);
            Workspaces.entriesOf(reals).scan(0, rows(), (rows, columns, words, count) -> {
                for (int k = 0; k < count; k++) {
                    visitor.accept(rows[k], columns[k], Double.longBitsToDouble(words[k]));
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return shape.toString();
    }

    Shape shape() {
        return shape;
    }

    Vector product(Semiring semiring, Vector x, boolean fromLeft, @Nullable Mask<Vector> mask) {
        int inner = fromLeft ? rows() : columns();
        int outer = fromLeft ? columns() : rows();
        if (x.length() != inner) {
            throw new IllegalArgumentException(this + " cannot be multiplied by " + x);
        }
        int matrix = semiring.readsValues() ? real() : id();
        Masking masking = mask == null
                ? Masking.NONE
                : new Masking(idOf(mask.pattern().fitting(outer, x.width())), mask.isComplement());
        return space.newVector(
                outer,
                x.width(),
                result -> new MultiplyVector(result, matrix, idOf(x), semiring, masking, fromLeft, symmetric));
    }

    /** Notes whether it is known to have no diagonal, and returns it. */
    Matrix hollow(boolean known) {
        hollow = known;
        return this;
    }

    /** Forgets what may no longer be true. */
    void changeInPlace(IntFunction<Operation> change) {
        Operation operation = change.apply(id());
        space.backend.submit(operation);
        hollow |= operation instanceof DropDiagonal;
        unsymmetric = false;
        totals = null;
    }

    Matrix merged(Duplicates duplicates) {
        try (Scope scope = space.scope()) {
            Vector same = space.indices(rows());
            return scope.export(relabel(same, same, shape, duplicates));
        }
    }

    /** The product in doubles, which may round. */
    Matrix product(Semiring semiring, Matrix b, @Nullable Mask<Matrix> mask) {
        Shape product = new Shape(rows(), b.columns(), MatrixProduct.fieldOf(semiring));
        Masking masking =
                mask == null ? Masking.NONE : new Masking(idOf(mask.pattern().sized(product)), mask.isComplement());
        return space.newMatrix(
                product, false, result -> new MultiplyMatrices(result, id(), idOf(b), semiring, masking));
    }

    private Matrix merge(Operator operator, Matrix b, Overlap overlap) {
        Field field = Merging.fieldOf(field(), operator, b.field());
        if (field == Field.REAL) {
            real();
            b.real();
        }
        return space.newMatrix(
                shape.with(field),
                symmetric && b.symmetric,
                result -> new Merge(result, id(), operator, idOf(b.sized(shape)), overlap));
    }

    private Matrix relabel(Vector newRow, Vector newColumn, Shape moved, Duplicates duplicates) {
        return space.newMatrix(
                moved,
                symmetric && newRow.equals(newColumn) && moved.rows() == moved.columns(),
                result -> new Relabel(result, id(), ofRows(newRow), ofColumns(newColumn), moved, duplicates));
    }

    /** Where each index stands in the list. */
    private Vector placesIn(Vector list, int indices) {
        Vector places = space.indices(list.length()).scatter(Operator.MIN, list, indices);
        if (places.count() != list.length()) {
            throw new IllegalArgumentException(
                    "a list of " + list.length() + " places names only " + places.count() + " distinct indices");
        }
        return places;
    }

    /** This matrix's name, for an operation that computes with its values. */
    private int real() {
        if (field() == Field.COMPLEX) {
            throw new IllegalArgumentException("the operation needs real values, not " + this);
        }
        return id();
    }

    private Matrix sized(Shape other) {
        if (rows() != other.rows() || columns() != other.columns()) {
            throw new IllegalArgumentException(this + " does not go with " + other);
        }
        return this;
    }

    private int ofRows(Vector u) {
        return idOf(u.fitting(rows(), 1));
    }

    private int ofColumns(Vector v) {
        return idOf(v.fitting(columns(), 1));
    }
}
