package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.sparse.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Where a reader pours entries for the cells. The sinks take any number of threads. */
public final class Inlets {
    /** Keeps one thread's open chunks within 4 MiB on a large grid. */
    private static final int BUFFERED_INTS = 1 << 20;

    private final Layout layout;
    private final int chunkInts;
    private final IntFunction<Outlet> outletOfMatrix;
    private final IntFunction<Optional<MatrixSink>> shortcut;
    private final List<Runnable> flushes = new ArrayList<>();

    public Inlets(Layout layout, int chunkInts, IntFunction<Outlet> outletOfMatrix) {
        this(layout, chunkInts, outletOfMatrix, matrix -> Optional.empty());
    }

    /** The entries of a matrix that has a shortcut go there as they are. */
    Inlets(
            Layout layout,
            int chunkInts,
            IntFunction<Outlet> outletOfMatrix,
            IntFunction<Optional<MatrixSink>> shortcut) {
        this.shortcut = shortcut;
        this.layout = layout;
        this.chunkInts = Math.min(chunkInts, BUFFERED_INTS / 2 / layout.shape().cells()); // entries, and mirror images
        this.outletOfMatrix = outletOfMatrix;
    }

    /** The inlet of an open matrix that is to be a graph. That of any other is its name. */
    public static int asGraph(int name) {
        return ~name;
    }

    /** For the cells' open matrix with that inlet. */
    public MatrixSink matrix(int inlet, Field field) {
        boolean asGraph = inlet < 0;
        int name = asGraph ? ~inlet : inlet;
        return shortcut.apply(name).orElseGet(() -> {
            EntryRouter router = new EntryRouter(layout, field, asGraph, chunkInts, outletOfMatrix.apply(name));
            flushes.add(router::flush);
            return router;
        });
    }

    /** Sends the chunks that are not full, once the last entry is in. */
    public void flush() {
        flushes.forEach(Runnable::run);
    }
}
