package io.gridrcm.ordering.internal.start;

/**
 * Algorithm 1 of Rodrigues, Boeres and Catabriga: finds both ends of a pseudo-diameter, and picks the one whose levels
 * are narrower. Candidates for the far end are tried by ascending degree, so the earlier one wins a tie, and the start
 * wins a tie with the far end.
 */
final class EndSearch {
    private static final int UNKNOWN = Integer.MAX_VALUE;

    private final int[] candidates = new int[FarVertices.MOST];
    private int count;
    private int tried;
    private int start;
    private int startDepth;
    private int startWidth;
    private int end;
    private int endWidth;

    void begin() {
        startDepth = -1;
        endWidth = UNKNOWN;
    }

    void record(int root, LevelStructure levels) {
        if (levels.width() >= endWidth) {
            return;
        }
        if (levels.depth() > startDepth) {
            startAt(root, levels);
        } else {
            end = root;
            endWidth = levels.width();
        }
    }

    boolean hasCandidate() {
        return tried < count;
    }

    int nextCandidate() {
        return candidates[tried++];
    }

    int narrowerEnd() {
        return endWidth < startWidth ? end : start;
    }

    private void startAt(int root, LevelStructure levels) {
        start = root;
        startDepth = levels.depth();
        startWidth = levels.width();
        endWidth = UNKNOWN;
        tried = 0;
        count = levels.farVertices();
        for (int rank = 0; rank < count; rank++) {
            candidates[rank] = levels.farVertex(rank);
        }
    }
}
