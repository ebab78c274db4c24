package io.gridrcm.algebra;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.ordering.internal.fused.Accumulator;
import io.gridrcm.ordering.internal.fused.Primitives;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * Multiplies one graph's matrix by sparse vectors. It keeps a workspace, so a product costs only the entries that it
 * meets, and an instance serves one thread at a time.
 *
 * <pre>{@code
 * Semiring counting = new Semiring(value -> value, Integer::sum);
 * SparseVector walks = algebra.spmspv(SparseVector.wrap(root, 1), counting, vertex -> true);
 * }</pre>
 *
 * @deprecated use {@link io.gridrcm.sparse.Workspace}, which has matrices of any shape, with values
 */
@Deprecated
public final class Algebra {
    /** The level of a vertex that the root does not reach. */
    public static final int UNREACHED = -1;

    private static final Semiring ONE_STEP_FURTHER = new Semiring(level -> level + 1, Math::min);

    private final Adjacency matrix;
    private final Accumulator product;

    public Algebra(Graph graph) {
        matrix = Graphs.adjacencyOf(graph);
        product = new Accumulator(graph.vertices());
    }

    /**
     * SPMSPV. For each vertex that the mask lets through and that has neighbours in x, the result holds the semiring's
     * sum of their products. Its entries are in the order in which x's entries first reach them.
     *
     * @throws IndexOutOfBoundsException if an index of x is no vertex
     */
    public SparseVector spmspv(SparseVector x, Semiring semiring, IntPredicate mask) {
        product.clear();
        for (int k = 0; k < x.size(); k++) {
            int column = Objects.checkIndex(x.index(k), matrix.lists());
            int term = semiring.multiply().applyAsInt(x.value(k));
            int[] page = matrix.page(column);
            for (int at = matrix.start(column), end = matrix.end(column); at < end; at++) {
                if (mask.test(page[at])) {
                    product.add(page[at], term, semiring.add());
                }
            }
        }
        return new SparseVector(product.toVector());
    }

    /** Each vertex's distance from the root in edges, or {@link #UNREACHED}. */
    public int[] levels(int root) {
        int[] level = unreached();
        flood(level, SparseVector.wrap(Objects.checkIndex(root, level.length), 0), ONE_STEP_FURTHER);
        return level;
    }

    /** Each vertex's connected component. Components count from 0, in order of their lowest vertices. */
    public int[] components() {
        int[] component = unreached();
        int found = 0;
        for (int vertex = 0; vertex < component.length; vertex++) {
            if (component[vertex] == UNREACHED) {
                flood(component, SparseVector.wrap(vertex, found++), Semiring.SELECT2ND_MIN);
            }
        }
        return component;
    }

    private void flood(int[] values, SparseVector source, Semiring semiring) {
        IntPredicate unvisited = vertex -> values[vertex] == UNREACHED;
        for (SparseVector frontier = source; frontier.size() > 0; frontier = spmspv(frontier, semiring, unvisited)) {
            Primitives.set(values, frontier.entries);
        }
    }

    private int[] unreached() {
        int[] values = new int[matrix.lists()];
        Arrays.fill(values, UNREACHED);
        return values;
    }
}
