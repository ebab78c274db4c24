package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.EntryBuffer;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;

/** A matrix with the entries at each place added up, in their order. A pattern's merge. */
record Summed(SortedEntries matrix) implements SortedEntries {
    /** The matrix itself, if those rows have nothing to add up. */
    static SortedEntries of(SortedEntries matrix, int fromRow, int toRow) throws IOException {
        Repeats repeats = new Repeats();
        matrix.scan(fromRow, toRow, repeats);
        return repeats.found ? new Summed(matrix) : matrix;
    }

    @Override
    public Shape shape() {
        return matrix.shape();
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        Adder adder = new Adder(shape().field(), sink);
        EntryVisitor.visitRows(matrix, fromRow, toRow, adder);
        adder.passOn();
        adder.sums.flush();
    }

    @Override
    public Team team() {
        return matrix.team();
    }

    private static final class Repeats implements MatrixSink {
        private int row = -1;
        private int column;
        private boolean found;

        @Override
        public void accept(int[] rows, int[] columns, long[] words, int count) {
            for (int k = 0; k < count; k++) {
                if (columns[k] == column && rows[k] == row) {
                    found = true;
                }
                row = rows[k];
                column = columns[k];
            }
        }
    }

    private static final class Adder implements EntryVisitor {
        private final Field field;
        private final EntryBuffer sums;
        private int row = -1;
        private int column;
        private long first;
        private long second;

        Adder(Field field, MatrixSink sink) {
            this.field = field;
            sums = new EntryBuffer(field, sink);
        }

        @Override
        public void visit(int row, int column, long first, long second) throws IOException {
            if (row == this.row && column == this.column) {
                this.first = EntryValues.sum(field, this.first, first);
                this.second = EntryValues.sum(field, this.second, second);
                return;
            }
            passOn();
            this.row = row;
            this.column = column;
            this.first = first;
            this.second = second;
        }

        void passOn() throws IOException {
            if (row >= 0) {
                sums.add(row, column, first, second);
            }
        }
    }
}
