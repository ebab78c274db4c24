package io.gridrcm.sparse.internal;

import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.sparse.Handle;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.operation.Operation;
import io.gridrcm.sparse.internal.piece.Bits;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.VectorPart;
import io.gridrcm.threads.internal.Team;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.util.List;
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

        /**
         * Applies an operation to a matrix that has just been loaded, and so shares its memory with no other. It is
         * given the matrix's name, adds no entry, and treats mirror images alike.
         */
        void changeInPlace(Matrix loaded, IntFunction<Operation> change);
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

    /** The answer of the only cell that holds that matrix. */
    public static Parcel.Reader askOneCell(Matrix whole, Operation question) {
        return new Parcel.Reader(backendOf(whole).ask(question).get(0));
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
     * The vector of that length that a kernel makes of a matrix. It is given the names of its result and the matrix.
     */
    public static Vector vectorFrom(Matrix matrix, int length, BiFunction<Integer, Integer, Operation> kernel) {
        return access().make(matrix.workspace(), length, result -> kernel.apply(result, idOf(matrix)));
    }

    /** As {@link #vectorFrom}, for a kernel that needs the whole matrix, if one cell holds it. */
    public static Optional<Vector> fusedOnOneCell(Matrix matrix, BiFunction<Integer, Integer, Operation> kernel) {
        return backendOf(matrix).cells() == 1
                ? Optional.of(vectorFrom(matrix, matrix.rows(), kernel))
                : Optional.empty();
    }

    /** The matrix's exact values, for as long as it lives. */
    public static SortedEntries entriesOf(Matrix matrix) {
        Shape shape = new Shape(matrix.rows(), matrix.columns(), matrix.field());
        Shard shard = onlyShard(matrix.workspace());
        return shard == null
                ? new MergedRows(shape, matrix)
                : new BlockEntries(shape, shard.matrix(idOf(matrix)).block(), 0, shard.team());
    }

    /** Loads a real matrix of one column, with one entry in each row, as a vector. */
    public static Vector loadList(Workspace space, MatrixSource list) throws IOException {
        if (onlyShard(space) == null) {
            try (Scope scope = space.scope()) {
                return scope.export(load(space, list, Duplicates.SUM).reduceRows(Operator.MIN));
            }
        }
        double[] items = new double[list.shape().rows()];
        list.streamTo(
                (rows, columns, words, count) -> {
                    for (int k = 0; k < count; k++) {
                        items[rows[k]] = Double.longBitsToDouble(words[k]);
                    }
                },
                1);
        VectorPart part = new VectorPart(items.length, List.of(Piece.wrap(items, Bits.allOf(items.length))));
        return access().make(space, items.length, result -> (Fused) shard -> shard.put(result, part));
    }

    /** The threads of this process that may work beside the workspace's own. On a grid there is only the caller's. */
    public static Team teamOf(Workspace space) {
        Shard shard = onlyShard(space);
        return shard == null ? Team.of(1) : shard.team();
    }

    /** The cell that holds everything, if the workspace computes in this process. */
    public static @Nullable Shard onlyShard(Workspace space) {
        return access().backendOf(space) instanceof ThreadedBackend backend ? backend.shard() : null;
    }

    private record MergedRows(Shape shape, Matrix matrix) implements SortedEntries {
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
