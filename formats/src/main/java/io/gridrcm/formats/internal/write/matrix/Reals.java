package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.EntryBuffer;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;

/** A pattern or an integer matrix with its values as doubles. An integer that no double equals is refused. */
record Reals(SortedEntries matrix) implements SortedEntries {
    /** The matrix itself, if it holds doubles already. */
    static SortedEntries of(SortedEntries matrix) {
        return matrix.shape().field().compareTo(Field.REAL) < 0 ? new Reals(matrix) : matrix;
    }

    @Override
    public Shape shape() {
        return matrix.shape().with(Field.REAL);
    }

    @Override
    public int[] rowLengths(int fromRow, int toRow, boolean lowerOnly) throws IOException {
        return matrix.rowLengths(fromRow, toRow, lowerOnly);
    }

    @Override
    public Team team() {
        return matrix.team();
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        Field field = matrix.shape().field();
        EntryBuffer reals = new EntryBuffer(Field.REAL, sink);
        EntryVisitor.visitRows(
                matrix,
                fromRow,
                toRow,
                (row, column, first, second) ->
                        reals.add(row, column, Double.doubleToRawLongBits(EntryValues.real(field, first)), 0));
        reals.flush();
    }
}
