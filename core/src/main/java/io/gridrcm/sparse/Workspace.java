package io.gridrcm.sparse;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.ArraySource;
import io.gridrcm.graph.internal.source.GraphSource;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.sparse.internal.Backend;
import io.gridrcm.sparse.internal.LoadedGraph;
import io.gridrcm.sparse.internal.ThreadedBackend;
import io.gridrcm.sparse.internal.Workspaces;
import io.gridrcm.sparse.internal.operation.NewVector;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.operation.Sequence;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where matrices and vectors lie, and are computed with. It serves one thread at a time, and an interrupt of that
 * thread ends an operation with a {@link java.util.concurrent.CancellationException}.
 *
 * <pre>{@code
 * try (Workspace space = Workspace.onThreads(4)) {
 *     Matrix a = space.matrix(2, 3, new int[] {0, 1}, new int[] {2, 0}, new double[] {0.5, 4});
 *     double[] y = a.times(Semiring.PLUS_TIMES, space.filled(3, 1)).toArray(0);
 * }
 * }</pre>
 */
public final class Workspace implements AutoCloseable {
    static {
        Workspaces.grant(new Internals());
    }

    final Backend backend;
    final Handles handles;

    private Workspace(Backend backend) {
        this.backend = backend;
        handles = new Handles(backend);
    }

    /** Computes in this process, on at most that many threads, the caller's among them. */
    public static Workspace onThreads(int threads) {
        return new Workspace(new ThreadedBackend(threads));
    }

    public Scope scope() {
        return new Scope(handles);
    }

    /** The graph's symmetric pattern, which has no diagonal. On threads, it shares the graph's memory. */
    public Matrix matrix(Graph graph) {
        return load(new GraphSource(Graphs.adjacencyOf(graph)), Duplicates.SUM).hollow(true);
    }

    /** The entries {@code (entryRows[k], entryColumns[k])}, in any order. Duplicates merge. */
    public Matrix pattern(int rows, int columns, int[] entryRows, int[] entryColumns) {
        return load(
                new ArraySource(new Shape(rows, columns, Field.PATTERN), entryRows, entryColumns, new long[0]),
                Duplicates.SUM);
    }

    /** As {@link #pattern}, with a value for each entry. Duplicates add up. */
    public Matrix matrix(int rows, int columns, int[] entryRows, int[] entryColumns, double[] values) {
        long[] words =
                DoubleStream.of(values).mapToLong(Double::doubleToRawLongBits).toArray();
        return load(
                new ArraySource(new Shape(rows, columns, Field.REAL), entryRows, entryColumns, words), Duplicates.SUM);
    }

    /** A vector with every entry. */
    public Vector vector(double... values) {
        try (Scope scope = scope()) {
            int length = values.length;
            Matrix column = matrix(length, 1, IntStream.range(0, length).toArray(), new int[length], values);
            return scope.export(column.reduceRows(Operator.MIN));
        }
    }

    /** A vector with no entries. */
    public Vector empty(int length) {
        return empty(length, 1);
    }

    /** That many empty vectors side by side. */
    public Vector empty(int length, int width) {
        return newVector(length, width, result -> new NewVector(result, length, width));
    }

    /** A vector with that value everywhere. */
    public Vector filled(int length, double value) {
        return newVector(length, 1, result -> new Sequence(result, length, value, 0));
    }

    /** The vector with {@code x[i] = i}. */
    public Vector indices(int length) {
        return newVector(length, 1, result -> new Sequence(result, length, 0, 1));
    }

    /** Frees every matrix and vector. */
    @Override
    public void close() {
        handles.freeFrom(0);
    }

    Vector newVector(int length, int width, IntFunction<Operation> making) {
        return made(new Vector(this, length, width), making);
    }

    Matrix newMatrix(Shape shape, boolean symmetric, IntFunction<Operation> making) {
        return made(new Matrix(this, shape, symmetric), making);
    }

    private <T extends Handle> T made(T handle, IntFunction<Operation> making) {
        backend.submit(making.apply(handle.id()));
        handles.add(handle);
        return handle;
    }

    private Matrix load(MatrixSource source, Duplicates duplicates) {
        try {
            backend.load(handles.nextId(), source, duplicates);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Matrix matrix = new Matrix(this, source.shape(), source.isSymmetric()); // which the load may have settled
        handles.add(matrix);
        return matrix;
    }

    private static final class Internals implements Workspaces.Access {
        @Override
        public Workspace over(Backend backend) {
            return new Workspace(backend);
        }

        @Override
        public Backend backendOf(Workspace space) {
            return space.backend;
        }

        @Override
        public int idOf(Handle handle) {
            return handle.id();
        }

        @Override
        public Vector make(Workspace space, int length, IntFunction<Operation> making) {
            return space.newVector(length, 1, making);
        }

        @Override
        public Matrix load(Workspace space, MatrixSource source, Duplicates duplicates) {
            return space.load(source, duplicates);
        }

        @Override
        public LoadedGraph loadGraph(Workspace space, MatrixSource pattern) throws IOException {
            Matrix graph = new Matrix(space, pattern.shape().with(Field.PATTERN), true).hollow(true);
            boolean symmetrised = space.backend.loadGraph(graph.id(), pattern);
            space.handles.add(graph);
            return new LoadedGraph(graph, symmetrised);
        }

        @Override
        public Matrix merged(Matrix matrix, Duplicates duplicates) {
            return matrix.merged(duplicates);
        }

        @Override
        public void changeInPlace(Matrix loaded, IntFunction<Operation> change) {
            loaded.changeInPlace(change);
        }
    }
}
