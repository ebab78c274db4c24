package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.IOException;

/** Takes a matrix's entries one by one. */
@FunctionalInterface
interface EntryVisitor {
    /** The words are as in a {@link MatrixSink}, and 0 where the field lacks them. */
    void visit(int row, int column, long first, long second) throws IOException;

    static void visitRows(SortedEntries matrix, int fromRow, int toRow, EntryVisitor visitor) throws IOException {
        int wordsEach = matrix.shape().field().words();
        matrix.scan(fromRow, toRow, (rows, columns, words, count) -> {
            for (int k = 0; k < count; k++) {
                long first = wordsEach > 0 ? words[k * wordsEach] : 0;
                visitor.visit(rows[k], columns[k], first, wordsEach > 1 ? words[k * wordsEach + 1] : 0);
            }
        });
    }
}
