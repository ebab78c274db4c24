package io.gridrcm.formats.internal.generate;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A graph without loops or repeated edges, whose adjacency is computed on demand, from any thread. */
interface GraphShape {
    int vertices();

    /** The exact number of edges, which may take a pass over them all. */
    default long edges() {
        LongAdder edges = new LongAdder();
        IntStream.range(0, vertices())
                .parallel()
                .forEach(vertex -> forEachLaterNeighbour(vertex, neighbour -> edges.increment()));
        return edges.sum();
    }

    /** About how many edges there are, at once. */
    default long expectedEdges() {
        return edges();
    }

    /** No vertex has more neighbours than this. */
    int degreeBound();

    /** Gives the neighbours whose number is above the vertex's own, in ascending order. */
    void forEachLaterNeighbour(int vertex, IntConsumer action);
}
