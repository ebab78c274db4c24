package io.gridrcm.sparse.internal;

import io.gridrcm.sparse.Handle;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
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

        /** Wraps a failure to read in an {@link UncheckedIOException}. */
        Matrix load(Workspace space, MatrixSource source, Duplicates duplicates);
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

    public static Matrix load(Workspace space, MatrixSource source, Duplicates duplicates) throws IOException {
        try {
            return access().load(space, source, duplicates);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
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
