package io.gridrcm.ordering.internal.start;

/** What a sweep has shown of its component. */
public interface LevelStructure {
    /** The number of the last level. */
    int depth();

    /** The size of the largest level. */
    int width();

    int bandwidth();

    /** The last level's lowest vertex of each degree, by ascending degree, as far as the search asked for them. */
    int farVertex(int rank);

    int farVertices();
}
