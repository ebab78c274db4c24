package io.gridrcm.node.internal.walk;

import java.nio.IntBuffer;

/**
 * How far a sweep has come.
 *
 * @param depth of its last level
 * @param levelSize of that level
 * @param visited the vertices so far, that level's included
 * @param width the size of the largest level
 * @param bandwidth the largest distance from a label to its parent's, among those that walks gave
 */
public record Extent(int depth, int levelSize, int visited, int width, int bandwidth) {
    public static final Extent AT_ROOT = new Extent(0, 1, 1, 1, 0);

    /** After one more level. */
    public Extent next(int size) {
        return new Extent(depth + 1, size, visited + size, Math.max(width, size), bandwidth);
    }

    Extent spanning(int distance) {
        return new Extent(depth, levelSize, visited, width, Math.max(bandwidth, distance));
    }

    int[] pack() {
        return new int[] {depth, levelSize, visited, width, bandwidth};
    }

    static Extent unpack(IntBuffer in) {
        return new Extent(in.get(), in.get(), in.get(), in.get(), in.get());
    }
}
