package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.read.MatrixReader;
import io.gridrcm.formats.internal.values.ValueSink;
import io.gridrcm.graph.Permutation;
import io.gridrcm.sparse.internal.Symmetry;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The entries of a matrix in the order of their arrival, duplicates included. */
final class Triplets implements ValueSink {
    /** The longest array, as for rows. */
    private static final int MAX_ENTRIES = MatrixReader.MAX_ROWS;

    private final Values values = new Values();
    private final BitSet dropped = new BitSet();
    private int[] rows = new int[0];
    private int[] columns = new int[0];
    private int size;

    Triplets(long expectedEntries) {
        reserve(expectedEntries);
    }

    int size() {
        return size;
    }

    int row(int entry) {
        return rows[entry];
    }

    int column(int entry) {
        return columns[entry];
    }

    Values values() {
        return values;
    }

    @Override
    public void pattern(int row, int column) {
        values.setOne(append(row, column));
    }

    @Override
    public void integer(int row, int column, long value) {
        values.setInteger(append(row, column), value);
    }

    @Override
    public void real(int row, int column, double value) {
        values.setReal(append(row, column), value);
    }

    @Override
    public void complex(int row, int column, double real, double imaginary) {
        values.setComplex(append(row, column), real, imaginary);
    }

    /** Whether some entry from that one on has its mirror image among them. */
    boolean hasMirroredPair(int from) {
        long[] above = IntStream.range(from, size)
                .filter(entry -> rows[entry] < columns[entry])
                .mapToLong(entry -> place(rows[entry], columns[entry]))
                .toArray();
        Arrays.sort(above);
        return IntStream.range(from, size)
                .anyMatch(entry -> Arrays.binarySearch(above, place(columns[entry], rows[entry])) >= 0);
    }

    /** Those entries keep their numbers, but no longer belong to the matrix. */
    void drop(BitSet entries) {
        dropped.or(entries);
    }

    boolean isDropped(int entry) {
        return dropped.get(entry);
    }

    /** Appends the mirror images of that range of entries. */
    void unfold(int from, int to, Symmetry symmetry) {
        reserve((long) size + to - from);
        for (int entry = from; entry < to; entry++) {
            if (rows[entry] != columns[entry] && !isDropped(entry)) {
                values.copyTo(this, columns[entry], rows[entry], entry);
                values.mirror(size - 1, symmetry);
            }
        }
    }

    /** Renumbers the entries. Under a symmetry, one that lands above the diagonal becomes its mirror image. */
    void permute(Permutation permutation, Symmetry symmetry) {
        for (int entry = 0; entry < size; entry++) {
            int row = permutation.newOf(rows[entry]);
            int column = permutation.newOf(columns[entry]);
            boolean crosses = symmetry != Symmetry.GENERAL && row < column;
            rows[entry] = crosses ? column : row;
            columns[entry] = crosses ? row : column;
            if (crosses) {
                values.mirror(entry, symmetry);
            }
        }
    }

    private int append(int row, int column) {
        if (size == MAX_ENTRIES) {
            throw new UnwritableException("the matrix has more entries than the limit of " + MAX_ENTRIES);
        }
        if (size == rows.length) {
            reserve(size + size / 2L + 1);
        }
        rows[size] = row;
        columns[size] = column;
        return size++;
    }

    private void reserve(long entries) {
        int capacity = (int) Math.min(entries, MAX_ENTRIES);
        if (capacity > rows.length) {
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values.reserve(capacity);
        }
    }

    private static long place(int row, int column) {
        return (long) row << Integer.SIZE | column;
    }
}
