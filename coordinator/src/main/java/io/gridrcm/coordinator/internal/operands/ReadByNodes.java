package io.gridrcm.coordinator.internal.operands;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.protocol.internal.feed.Inlets;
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
