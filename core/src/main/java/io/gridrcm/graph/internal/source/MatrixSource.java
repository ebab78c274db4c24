package io.gridrcm.graph.internal.source;

import io.gridrcm.graph.internal.block.Shape;
import java.io.IOException;

/** A matrix whose entries can be streamed, in any order. */
public interface MatrixSource {
    Shape shape();

    /** About how many entries a stream gives. */
    long expectedEntries();

    /** Whether the stream is known to hold each entry's mirror image, with the same value. */
    default boolean isSymmetric() {
        return false;
    }

    /**
     * This matrix as its files declare it, where finding out takes a pass over them. A stream of it may end in a
     * {@link WrongGuessException}, so it suits only a sink that can be thrown away. One that ends well spares that
     * pass.
     */
    default MatrixSource presumed() throws IOException {
        return this;
    }

    /** Gives the sink every entry, mirror images included, from at most that many threads at once. */
    void streamTo(MatrixSink sink, int threads) throws IOException;
}
