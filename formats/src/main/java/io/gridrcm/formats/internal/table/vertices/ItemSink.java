package io.gridrcm.formats.internal.table.vertices;

import io.gridrcm.formats.internal.source.BadContentException;

/** Takes the items of a list as its file has them. */
interface ItemSink extends NumberLines.Sink {
    /** In place of a vertex: the item is for the one after the last. */
    int NEXT = -1;

    void add(int vertex, String item) throws BadContentException;

    default void end() throws BadContentException {}
}
