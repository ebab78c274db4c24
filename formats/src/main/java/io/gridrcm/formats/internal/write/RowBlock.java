package io.gridrcm.formats.internal.write;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;

/** A range of a matrix's rows, which keep their numbers. */
record RowBlock(SortedEntries matrix, int fromRow, int toRow) {
    static RowBlock whole(SortedEntries matrix) {
        return new RowBlock(matrix, 0, matrix.shape().rows());
    }

    int rows() {
        return toRow - fromRow;
    }

    int columns() {
        return matrix.shape().columns();
    }

    Field field() {
        return matrix.shape().field();
    }

    /** The same rows of a matrix that is derived from this one. */
    RowBlock of(SortedEntries derived) {
        return new RowBlock(derived, fromRow, toRow);
    }

    void scan(MatrixSink sink) throws IOException {
        matrix.scan(fromRow, toRow, sink);
    }

    void forEach(EntryVisitor visitor) throws IOException {
        EntryVisitor.visitRows(matrix, fromRow, toRow, visitor);
    }

    int[] rowLengths() throws IOException {
        int[] lengths = new int[rows()];
        scan((rows, columns, words, count) -> {
            for (int k = 0; k < count; k++) {
                lengths[rows[k] - fromRow]++;
            }
        });
        return lengths;
    }
}
