package io.gridrcm.graph;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.ArrayEntries;
import io.gridrcm.graph.internal.GraphBuilder;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.threads.internal.Grain;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;

/**
 * The pattern of a square matrix as an immutable, undirected graph. Vertices {@code u != v} are neighbours when the
 * matrix stores {@code (u, v)} or {@code (v, u)}. Duplicates merge, and the diagonal is dropped. All indices count from
 * 0, and no factory keeps or changes the arrays that it is given.
 */
public final class Graph {
    private static final int BYTES_PER_ENTRY = 6;
    private static final int BYTES_PER_ROW = 32;

    static {
        Graphs.grant(new Graphs.Access() {
            @Override
            public Adjacency adjacencyOf(Graph graph) {
                return graph.adjacency;
            }

            @Override
            public Graph wrap(Adjacency adjacency, boolean symmetrised) {
                return new Graph(adjacency, symmetrised);
            }
        });
    }

    private final Adjacency adjacency;
    private final boolean symmetrised;

    private Graph(Adjacency adjacency, boolean symmetrised) {
        this.adjacency = adjacency;
        this.symmetrised = symmetrised;
    }

    /**
     * Reads compressed rows, or columns: row {@code i} holds {@code columns[rowStart[i] .. rowStart[i + 1] - 1]}, in
     * any order.
     *
     * @throws IllegalArgumentException if the arrays describe no {@code n} by {@code n} matrix
     */
    public static Graph fromCsr(int n, int[] rowStart, int[] columns) {
        return ArrayEntries.fromCsr(n, Arrays.stream(rowStart).asLongStream().toArray(), columns);
    }

    /** As {@link #fromCsr(int, int[], int[])}, with 64-bit offsets. */
    public static Graph fromCsr(int n, long[] rowStart, int[] columns) {
        return ArrayEntries.fromCsr(n, rowStart, columns);
    }

    /**
     * Reads the entries {@code (rows[k], columns[k])}, in any order.
     *
     * @throws IllegalArgumentException if the arrays describe no {@code n} by {@code n} matrix
     */
    public static Graph fromCoo(int n, int[] rows, int[] columns) {
        return ArrayEntries.fromCoo(n, rows, columns);
    }

    /** Reads a stream of entries once, on at most that many threads. */
    public static Graph from(EntrySource source, int threads) throws IOException {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads is " + threads + ", but must be at least 1");
        }
        GraphBuilder builder = new GraphBuilder(source.rows(), source.expectedEntries(), Grain.DEFAULT);
        source.streamTo(builder, threads);
        return builder.build(threads);
    }

    /**
     * About how much heap it takes to build and order a graph, at most {@code Long.MAX_VALUE}.
     *
     * @param entries the entries of the symmetric pattern, which is twice the edges
     */
    public static long bytesToOrder(long rows, long entries) {
        return (long) ((double) BYTES_PER_ROW * rows + (double) BYTES_PER_ENTRY * entries);
    }

    public int vertices() {
        return adjacency.lists();
    }

    /** The number of pairs of neighbours. */
    public long edges() {
        return adjacency.entries() / 2;
    }

    public int degree(int vertex) {
        return adjacency.length(Objects.checkIndex(vertex, vertices()));
    }

    /** Returns a copy of the vertex's neighbours, ascending. */
    public int[] neighbours(int vertex) {
        Objects.checkIndex(vertex, vertices());
        return Arrays.copyOfRange(adjacency.page(vertex), adjacency.start(vertex), adjacency.end(vertex));
    }

    /** Whether the input held some entry without its mirror image, and did not declare itself symmetric. */
    public boolean wasSymmetrised() {
        return symmetrised;
    }

    @Override
    public String toString() {
        return "Graph[vertices=" + vertices() + ", edges=" + edges() + "]";
    }
}
