package io.gridrcm.formats.internal.ids;

/** Pairs the vertices {@code 0..size-1} with distinct ids. Any number of threads may look them up. */
public sealed interface IdTable permits NumberIds, TextIds {
    /** The most ids that a hash table in one array holds. */
    int MAX_IDS = 800_000_000;

    int size();

    String idOf(int vertex);

    /** The vertex with that id, or -1. */
    int vertexOf(String id);
}
