package io.gridrcm.metrics.internal;

import static java.util.Objects.requireNonNull;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import java.util.function.IntUnaryOperator;

/**
 * How many edges fall in each square of a fixed raster over the matrix. It keeps one triangle, so it fits a message.
 */
public final class Density {
    private static final int MOST_BINS = 256;

    private final int rows;
    private final int bins;
    private final int[] counts; // the lower triangle, row by row; each stops at Integer.MAX_VALUE

    public Density(int rows) {
        this.rows = rows;
        bins = Math.min(rows, MOST_BINS);
        counts = new int[bins * (bins + 1) / 2];
    }

    /** Bins a graph whose vertices lie at those positions. */
    public static Density of(Graph graph, IntUnaryOperator positionOf) {
        Density density = new Density(graph.vertices());
        Adjacency lists = Graphs.adjacencyOf(graph);
        for (int vertex = 0; vertex < lists.lists(); vertex++) {
            int[] page = lists.page(vertex);
            int position = positionOf.applyAsInt(vertex);
            for (int at = lists.start(vertex), end = lists.end(vertex); at < end && page[at] < vertex; at++) {
                density.addEdge(position, positionOf.applyAsInt(page[at]));
            }
        }
        return density;
    }

    /** Bins a symmetric matrix where it lies, with its vertices in order of those keys, and then of their numbers. */
    public static Density of(Matrix graph, Vector keys) {
        Scope scope = graph.workspace().scope();
        try (scope) {
            return requireNonNull(
                    Measures.of(graph, keys.sortperm(keys), false, true).density());
        }
    }

    /** Counts the edge between two positions. */
    public void addEdge(int first, int second) {
        addAt(indexOf(binOf(first), binOf(second)), 1);
    }

    public Tally tally() {
        return new Tally();
    }

    /** Adds the {@link #counts} of another part of the matrix, and returns this. */
    public Density add(int[] more) {
        if (more.length != counts.length) {
            throw new IllegalArgumentException(more.length + " counts do not fit a matrix of " + rows + " rows");
        }
        for (int index = 0; index < more.length; index++) {
            addAt(index, more[index]);
        }
        return this;
    }

    /** The shared array. */
    public int[] counts() {
        return counts;
    }

    public int rows() {
        return rows;
    }

    public int bins() {
        return bins;
    }

    /** A square on the diagonal holds both entries of each of its edges. */
    public long entriesIn(int binRow, int binColumn) {
        return (binRow == binColumn ? 2L : 1L) * counts[indexOf(binRow, binColumn)];
    }

    private void addAt(int index, long edges) {
        counts[index] = (int) Math.min(Integer.MAX_VALUE, counts[index] + edges);
    }

    private int binOf(int position) {
        return (int) ((long) position * bins / rows);
    }

    private static int indexOf(int binRow, int binColumn) {
        int lower = Math.max(binRow, binColumn);
        return lower * (lower + 1) / 2 + Math.min(binRow, binColumn);
    }

    /** Counts many edges, a vertex at a time, with no division and no branch to mispredict. */
    public final class Tally {
        private final long[] square = new long[bins * bins];
        private final double binsPerRow = (double) bins / rows;
        private final double halfStep = 0.5 / rows; // more than any rounding error, and too little to reach a bin
        private final int[] pending = new int[MOST_BINS]; // a square, and in the lowest bit whether it counts
        private int waiting;
        private int position;
        private int rowStart;

        private Tally() {}

        /** Turns to the vertex at that position. */
        public void moveTo(int next) {
            position = next;
            rowStart = bins * binOf(next);
        }

        /** Counts the edge to a neighbour that lies earlier. A later one counts it in its own turn. */
        public void addIfEarlier(int neighbour) {
            int earlier = (neighbour - position) >>> (Integer.SIZE - 1);
            pending[waiting++] = (rowStart + binOf(neighbour)) << 1 | earlier;
            if (waiting == pending.length) {
                countPending();
            }
        }

        /** Adds what was counted to the density, from any thread. Call it once. */
        public void commit() {
            countPending();
            synchronized (counts) {
                for (int row = 0; row < bins; row++) {
                    for (int column = 0; column <= row; column++) {
                        addAt(indexOf(row, column), square[row * bins + column]);
                    }
                }
            }
        }

        /** Apart from the caller's loop, whose cache misses would not overlap if its stores depended on them. */
        private void countPending() {
            for (int k = 0; k < waiting; k++) {
                square[pending[k] >>> 1] += pending[k] & 1;
            }
            waiting = 0;
        }

        private int binOf(int place) {
            return (int) (place * binsPerRow + halfStep);
        }
    }
}
