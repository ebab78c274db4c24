package io.gridrcm.sparse.internal;

import io.gridrcm.sparse.Handle;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.operation.Operation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lets the engines at what a {@link Workspace}'s public methods hide. */
public final class Workspaces {
    private static volatile @Nullable Access access;

    private Workspaces() {}

    /** The private parts of {@link Workspace}. */
    public interface Access {
        Workspace over(Backend backend);

        Backend backendOf(Workspace space);

        /** Its name in the cells. */
        int idOf(Handle handle);

        /** The single column that an operation makes under the name that it is given. */
        Vector make(Workspace space, int length, IntFunction<Operation> making);

        /** Wraps a failure to read in an {@link UncheckedIOException}. */
        Matrix load(Workspace space, MatrixSource source, Duplicates duplicates);

        LoadedGraph loadGraph(Workspace space, MatrixSource pattern) throws IOException;

        /** Settles the duplicates of a square matrix that kept them. */
        Matrix merged(Matrix matrix, Duplicates duplicates);
    }

    /** Called by {@link Workspace} as it loads. */
    public static void grant(Access granted) {
        access = granted;
    }

    public static Access access() {
        try {
            MethodHandles.lookup().ensureInitialized(Workspace.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return Objects.requireNonNull(access);
    }

    public static Backend backendOf(Handle handle) {
        return access().backendOf(handle.workspace());
    }

    /** Its name in the cells. */
    public static int idOf(Handle handle) {
        return access().idOf(handle);
    }

    public static Matrix load(Workspace space, MatrixSource source, Duplicates duplicates) throws IOException {
        try {
            return access().load(space, source, duplicates);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /**
     * Runs a fused kernel that needs the whole matrix, if this process holds it. The kernel is given the names of its
     * result and the matrix.
     */
    public static Optional<Vector> fusedOnThreads(Matrix matrix, BiFunction<Integer, Integer, Operation> kernel) {
        Workspace space = matrix.workspace();
        return access().backendOf(space) instanceof ThreadedBackend
                ? Optional.of(
                        access().make(space, matrix.rows(), result -> kernel.apply(result, access().idOf(matrix))))
                : Optional.empty();
    }

    /** The matrix's exact values, for as long as it lives. */
    public static SortedEntries entriesOf(Matrix matrix) {
        return new Entries(matrix);
    }

    private record Entries(Matrix matrix) implements SortedEntries {
        @Override
        public Shape shape() {
            return new Shape(matrix.rows(), matrix.columns(), matrix.field());
        }

        @Override
        public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
            Backend backend = access().backendOf(matrix.workspace());
            RowMerger merger =
                    new RowMerger(access().idOf(matrix), matrix.field(), fromRow, toRow, backend.chunkEntries());
            while (!merger.isDone()) {
                merger.take(backend.ask(merger.question()), sink);
            }
        }
    }
}
