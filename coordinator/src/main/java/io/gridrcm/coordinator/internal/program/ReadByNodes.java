package io.gridrcm.coordinator.internal.program;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.protocol.internal.feed.Inlets;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.MatrixSource;
import io.gridrcm.sparse.internal.Shape;
import java.io.IOException;

/** A matrix that the nodes read themselves, so that no entry passes through the coordinator. */
public record ReadByNodes(Shape shape, long expectedEntries, boolean isSymmetric, Reading reading)
        implements MatrixSource {
    /** Has the nodes send every entry to the cells' open matrix, by that number for {@link Inlets#matrix}. */
    public interface Reading {
        void feed(Attempt grid, int inlet) throws IOException;
    }

    public void feed(Attempt grid, int inlet) throws IOException {
        reading.feed(grid, inlet);
    }

    @Override
    public void streamTo(MatrixSink sink, int threads) {
        throw new UnsupportedOperationException("only the nodes can read this matrix");
    }
}
