package io.gridrcm.formats.internal.generate;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Vertex 0 joined to every other. */
record Star(int vertices) implements GraphShape {
    @Override
    public long edges() {
        return vertices - 1L;
    }

    @Override
    public int degreeBound() {
        return vertices - 1;
    }

    @Override
    public void forEachLaterNeighbour(int vertex, IntConsumer action) {
        if (vertex == 0) {
            IntStream.range(1, vertices).forEach(action);
        }
    }
}
