package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.internal.values.Storage;
import io.gridrcm.sparse.internal.EntryBuffer;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Hands one thread's entries of a file on to a sink, each with its mirror image. */
final class Unfolding extends Words {
    private final EntryBuffer buffer;
    private final Symmetry symmetry;
    private final long[] restated;
    private final boolean dropZeros;

    /** Leaves out the entries above the diagonal whose places are {@link MirrorPairs#restated}. */
    Unfolding(String name, Storage storage, long[] restated, boolean dropZeros, MatrixSink sink) {
        super(name, storage.field());
        this.buffer = new EntryBuffer(field, sink);
        this.symmetry = storage.symmetry();
        this.restated = restated;
        this.dropZeros = dropZeros;
    }

    @Override
    void put(int row, int column, long first, long second) {
        if ((dropZeros && isZero(first, second))
                || (row < column && Arrays.binarySearch(restated, MirrorPairs.place(row, column)) >= 0)) {
            return;
        }
        try {
            buffer.add(row, column, first, second);
            if (symmetry != Symmetry.GENERAL && row != column) {
                buffer.add(
                        /* row= */ column,
                        /* column= */ row,
                        mirroredFirst(first, symmetry),
                        mirroredSecond(second, symmetry));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void flush() throws IOException {
        buffer.flush();
    }
}
