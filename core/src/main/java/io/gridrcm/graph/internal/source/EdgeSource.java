package io.gridrcm.graph.internal.source;

import io.gridrcm.graph.internal.block.Shape;
import java.io.IOException;

/** A matrix that is loaded to be a graph, and tells its sink {@linkplain MatrixSink#expectEdges so}. */
public record EdgeSource(MatrixSource matrix, boolean needsLoops) implements MatrixSource {

    @Override
    public Shape shape() {
        return matrix.shape();
    }

    @Override
    public long expectedEntries() {
        return matrix.expectedEntries();
    }

    @Override
    public boolean isSymmetric() {
        return matrix.isSymmetric();
    }

    @Override
    public MatrixSource presumed() throws IOException {
        return new EdgeSource(matrix.presumed(), needsLoops);
    }

    @Override
    public void streamTo(MatrixSink sink, int threads) throws IOException {
        sink.expectEdges(needsLoops);
        matrix.streamTo(sink, threads);
    }
}
