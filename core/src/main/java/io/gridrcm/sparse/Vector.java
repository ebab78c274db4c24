package io.gridrcm.sparse;

import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.kernel.Overlap;
import io.gridrcm.sparse.internal.operation.Combine;
import io.gridrcm.sparse.internal.operation.Count;
import io.gridrcm.sparse.internal.operation.Gather;
import io.gridrcm.sparse.internal.operation.Lowest;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.operation.ReadVector;
import io.gridrcm.sparse.internal.operation.Reduce;
import io.gridrcm.sparse.internal.operation.ReduceColumns;
import io.gridrcm.sparse.internal.operation.Scatter;
import io.gridrcm.sparse.internal.operation.SetEntry;
import io.gridrcm.sparse.internal.operation.SortPermutation;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * A sparse vector of doubles: each index has a value or no entry. Only {@link #set}, {@link #assign} and
 * {@link #accumulate} change a vector; the other operations make a new one, at a cost in proportion to the entries that
 * they meet.
 *
 * <p>Several vectors may lie side by side, as the columns of a tall matrix, so that a batch of searches takes the steps
 * of one. Operations then work column by column, and a second operand of one column serves for all.
 */
public final class Vector extends Handle {
    private static final long UNKNOWN = -1;

    private final int length;
    private final int width;
    private long count = UNKNOWN;

    Vector(Workspace space, int length, int width) {
        super(space);
        if (length < 0 || width < 1) {
            throw new IllegalArgumentException("no vector has " + length + " rows and " + width + " columns");
        }
        this.length = length;
        this.width = width;
    }

    /** Takes entries of a vector. */
    @FunctionalInterface
    public interface Visitor {
        void accept(int index, int column, double value);
    }

    public int length() {
        return length;
    }

    /** The number of columns. */
    public int width() {
        return width;
    }

    @Override
    public long count() {
        if (count == UNKNOWN) {
            count = Count.total(space.backend.ask(new Count(id())));
        }
        return count;
    }

    /** {@code x[index] = value}, in the first column. Returns this vector. */
    public Vector set(int index, double value) {
        return set(index, 0, value);
    }

    public Vector set(int index, int column, double value) {
        return change(new SetEntry(id(), Objects.checkIndex(index, length), Objects.checkIndex(column, width), value));
    }

    /** {@code x[i] = y[i]} for each entry of y. Returns this vector. */
    public Vector assign(Vector y) {
        return accumulate(Operator.SECOND, y);
    }

    /** As {@link #assign}, but {@code x[i] = operator(x[i], y[i])} where both have an entry. */
    public Vector accumulate(Operator operator, Vector y) {
        return change(new Combine(id(), id(), operator, Overlap.EITHER, operand(y), 0));
    }

    /** {@code operator(x[i], scalar)} for each entry. */
    public Vector apply(Operator operator, double scalar) {
        return combine(operator, Overlap.BOTH, Combine.SCALAR, scalar);
    }

    /** The entries for which {@code test(x[i], scalar)} is not 0. */
    public Vector select(Operator test, double scalar) {
        return combine(test, Overlap.PASSING, Combine.SCALAR, scalar);
    }

    /** The entries for which y has one too, and {@code test(x[i], y[i])} is not 0. */
    public Vector select(Operator test, Vector y) {
        return combine(test, Overlap.PASSING, operand(y), 0);
    }

    /** The entries that the mask lets through. */
    public Vector select(Mask<Vector> mask) {
        return combine(
                Operator.FIRST, mask.isComplement() ? Overlap.FIRST_ONLY : Overlap.BOTH, operand(mask.pattern()), 0);
    }

    /** {@code operator(x[i], y[i])} where both have an entry. */
    public Vector intersect(Operator operator, Vector y) {
        return combine(operator, Overlap.BOTH, operand(y), 0);
    }

    /** As {@link #intersect}, and the entries that only one of them has. */
    public Vector union(Operator operator, Vector y) {
        return combine(operator, Overlap.EITHER, operand(y), 0);
    }

    /**
     * The row vector times the matrix: from each vertex along its row. The result has an entry where there is a term.
     */
    public Vector times(Semiring semiring, Matrix a) {
        return a.product(semiring, this, true, null);
    }

    public Vector times(Semiring semiring, Matrix a, Mask<Vector> mask) {
        return a.product(semiring, this, true, mask);
    }

    /** {@code z[i] = x[indices[i]]}, where both have those entries. */
    public Vector extract(Vector indices) {
        return space.newVector(indices.single().length, 1, result -> new Gather(result, single().id(), idOf(indices)));
    }

    /** The vector of that length in which {@code z[k]} reduces all {@code x[i]} with {@code indices[i] = k}. */
    public Vector scatter(Operator reduction, Vector indices, int resultLength) {
        return space.newVector(
                resultLength,
                1,
                result -> new Scatter(result, single().id(), checked(reduction), operand(indices), resultLength));
    }

    /** Each entry's rank from 0, in order of {@code (x[i], ties[i], i)}. A missing tie comes last. */
    public Vector sortperm(Vector ties) {
        return space.newVector(length, 1, result -> new SortPermutation(result, single().id(), operand(ties)));
    }

    /** Reduces all entries by {@code PLUS}, {@code MIN} or {@code MAX}. */
    public double reduce(Operator reduction) {
        return Reduce.total(reduction, space.backend.ask(new Reduce(id(), checked(reduction))));
    }

    /** Reduces the columns to one. */
    public Vector reduceRows(Operator reduction) {
        return space.newVector(length, 1, result -> new ReduceColumns(result, id(), checked(reduction)));
    }

    /** The indices of at most that many entries, the lowest values first; on a tie, the lower index. */
    public int[] lowest(int entries) {
        return Lowest.indices(entries, space.backend.ask(new Lowest(single().id(), entries)));
    }

    /** The first column's value at that index, if it has one. */
    public OptionalDouble get(int index) {
        double[] value = new double[1];
        BitSet found = new BitSet();
        forEach(Objects.checkIndex(index, length), index + 1, (at, column, there) -> {
            if (column == 0) {
                value[0] = there;
                found.set(0);
            }
        });
        return found.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(value[0]);
    }

    /** Visits the entries with indices in a range, in no fixed order. */
    public void forEach(int from, int to, Visitor visitor) {
        Objects.checkFromToIndex(from, to, length);
        Shard shard = Workspaces.onlyShard(space);
        int step = Math.max(1, space.backend.chunkEntries() * space.backend.cells() / width);
        for (long start = from; start < to; start += step) {
            ReadVector range = new ReadVector(id(), (int) start, (int) Math.min(to, start + step));
            if (shard == null) {
                ReadVector.visit(space.backend.ask(range), visitor);
            } else {
                range.visit(shard, visitor);
            }
        }
    }

    /** The values of a single column, with {@code missing} where there is no entry. */
    public double[] toArray(double missing) {
        double[] values = new double[length];
        Arrays.fill(values, missing);
        single().forEach(0, length, (index, column, value) -> values[index] = value);
        return values;
    }

    @Override
    public String toString() {
        return "a vector of length " + length + (width == 1 ? "" : " with " + width + " columns");
    }

    /** This vector, for an operation that takes no batch. */
    Vector single() {
        if (width != 1) {
            throw new IllegalArgumentException("the operation needs one column, not " + this);
        }
        return this;
    }

    /** Refuses an operator that cannot reduce, before any cell sees it. */
    static Operator checked(Operator reduction) {
        reduction.identity();
        return reduction;
    }

    /** Refuses this vector beside one of that size. */
    Vector fitting(int otherLength, int otherWidth) {
        if (length != otherLength || (width != 1 && width != otherWidth)) {
            throw new IllegalArgumentException(
                    this + " does not go with " + otherLength + " rows and " + otherWidth + " columns");
        }
        return this;
    }

    private int operand(Vector y) {
        return idOf(y.fitting(length, width));
    }

    private Vector combine(Operator operator, Overlap overlap, int other, double scalar) {
        return space.newVector(length, width, result -> new Combine(result, id(), operator, overlap, other, scalar));
    }

    private Vector change(Operation operation) {
        count = UNKNOWN;
        space.backend.submit(operation);
        return this;
    }
}
