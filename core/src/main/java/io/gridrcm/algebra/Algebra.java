package io.gridrcm.algebra;

import io.gridrcm.algebra.internal.Accumulator;
import io.gridrcm.algebra.internal.Primitives;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.Graphs;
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
 */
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
        for (int k = 0; k < x.size(); k++) {
            Objects.checkIndex(x.index(k), matrix.lists());
        }
        return Primitives.spmspv(matrix, x, semiring, mask, product);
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
            Primitives.set(values, frontier);
        }
    }

    private int[] unreached() {
        int[] values = new int[matrix.lists()];
        Arrays.fill(values, UNREACHED);
        return values;
    }
}
