package io.gridrcm.coordinator.internal.program;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.MatrixSource;
import java.io.IOException;

/** A matrix that the nodes read themselves, so that no entry passes through the coordinator. */
public interface ReadByNodes extends MatrixSource {
    /** Has the nodes send every entry to the cells' open matrix of that name. */
    void feed(Attempt grid, int matrix) throws IOException;

    @Override
    default void streamTo(MatrixSink sink, int threads) {
        throw new UnsupportedOperationException("only the nodes can read this matrix");
    }
}
