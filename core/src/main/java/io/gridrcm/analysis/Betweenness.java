package io.gridrcm.analysis;

import static io.gridrcm.sparse.Operator.DIVIDE_INTO;
import static io.gridrcm.sparse.Operator.EXP_OF_SUM;
import static io.gridrcm.sparse.Operator.MAX;
import static io.gridrcm.sparse.Operator.PLUS;
import static io.gridrcm.sparse.Operator.TIMES;
import static io.gridrcm.sparse.Semiring.LOGSUM_PLUS;
import static io.gridrcm.sparse.Semiring.PLUS_TIMES;

import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Mask;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Semiring;
import io.gridrcm.sparse.Vector;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Brandes's betweenness, unweighted, on batches of sources. A search counts each vertex's shortest paths, level by
 * level. On the way back, a vertex is owed {@code 1 / paths} by each later vertex on them, and all that this one is
 * owed; its dependency is its own paths times that sum.
 *
 * <p>Counts need no more than a double's precision, but on a large mesh they pass its range. The batch then begins
 * again on their logarithms.
 */
public final class Betweenness {
    private static final double MOST_PATHS = 1e290;
    /** Bounds a batch's memory: its sources times the vertices. */
    private static final int BATCH_PLACES = 1 << 22;

    private static final int WIDEST_BATCH = 64;

    /** How counts are held. On logarithms, each edge's 1 adds to them on the way out, and cancels on the way back. */
    private record Numbers(Semiring sum, double one, Operator invert, double inverting, Operator product) {
        static final Numbers PLAIN = new Numbers(PLUS_TIMES, 1, DIVIDE_INTO, 1, TIMES);
        static final Numbers LOGARITHMS = new Numbers(LOGSUM_PLUS, 0, TIMES, -1, EXP_OF_SUM);
    }

    private final Matrix a;
    private final Vector total;
    private Numbers numbers = Numbers.PLAIN;

    private Betweenness(Matrix a, Vector total) {
        this.a = a;
        this.total = total;
    }

    /** The sum of the sources' dependencies on each vertex. An undirected graph's betweenness is half of that. */
    public static Vector of(Matrix a, int... sources) {
        return of(a, sources.length, k -> sources[k], done -> {});
    }

    /** Takes the k-th source from a function, and tells the listener how many are done after each batch. */
    public static Vector of(Matrix a, int sources, IntUnaryOperator source, IntConsumer listener) {
        try (Scope scope = a.workspace().scope()) {
            Vector total = scope.export(a.workspace().filled(Vertices.of(a), 0));
            Betweenness sums = new Betweenness(a.as(Field.PATTERN), total);
            int batch = batchFor(a.rows());
            for (int done = 0; done < sources; ) {
                int end = done + Math.min(batch, sources - done);
                if (sums.add(IntStream.range(done, end).map(source).toArray())) {
                    done = end;
                    listener.accept(done);
                }
            }
            return total;
        }
    }

    /** How many sources are searched together. */
    public static int batchFor(int vertices) {
        return Math.max(2, Math.min(WIDEST_BATCH, BATCH_PLACES / Math.max(1, vertices)));
    }

    /** Returns false if the counts overflowed, and nothing was added. */
    private boolean add(int[] sources) {
        Scope scope = a.workspace().scope();
        try (scope) {
            Vector paths = a.workspace().empty(a.rows(), sources.length);
            Deque<Vector> levels = new ArrayDeque<>();
            Vector level = Vertices.oneInEachColumn(a, sources, numbers.one);
            for (; level.count() > 0; level = level.times(numbers.sum, a, Mask.not(paths.assign(level)))) {
                levels.push(level);
            }
            if (paths.reduce(MAX) > MOST_PATHS) {
                numbers = Numbers.LOGARITHMS;
                return false;
            }
            levels.removeLast(); // a source lies between no two vertices on its own paths
            goBack(levels, sources.length);
            return true;
        }
    }

    private void goBack(Deque<Vector> deepestFirst, int width) {
        try (Scope scope = a.workspace().scope()) {
            Vector owing = a.workspace().empty(a.rows(), width);
            for (Vector paths : deepestFirst) {
                Vector owed = a.times(numbers.sum, owing, Mask.of(paths));
                total.accumulate(PLUS, paths.intersect(numbers.product, owed).reduceRows(PLUS));
                owing = paths.apply(numbers.invert, numbers.inverting).union(numbers.sum.add(), owed);
                scope.keepOnly(owing);
            }
        }
    }
}
