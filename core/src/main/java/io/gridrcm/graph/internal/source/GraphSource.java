package io.gridrcm.graph.internal.source;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.sparse.Field;
import java.io.IOException;

/** A graph's lists of neighbours, as a symmetric pattern. */
public record GraphSource(Adjacency lists) implements MatrixSource {
    @Override
    public Shape shape() {
        return new Shape(lists.lists(), lists.lists(), Field.PATTERN);
    }

    @Override
    public long expectedEntries() {
        return lists.entries();
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    @Override
    public void streamTo(MatrixSink sink, int threads) throws IOException {
        EntryBuffer buffer = new EntryBuffer(Field.PATTERN, sink);
        for (int row = 0; row < lists.lists(); row++) {
            for (int at = lists.start(row); at < lists.end(row); at++) {
                buffer.add(row, lists.page(row)[at], 0, 0);
            }
        }
        buffer.flush();
    }
}
