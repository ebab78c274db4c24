package io.gridrcm.formats.internal.write;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.EntryBuffer;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;

/** A matrix with the entries at each place added up, in their order. A pattern's merge. */
record Summed(SortedEntries matrix) implements SortedEntries {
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
                this.first = Words.sum(field, this.first, first);
                this.second = Words.sum(field, this.second, second);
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
