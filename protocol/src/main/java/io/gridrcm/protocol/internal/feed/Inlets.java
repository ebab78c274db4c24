package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.EntrySink;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.MatrixSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Where a reader pours entries for the cells. The sinks take any number of threads. */
public final class Inlets {
    /** Keeps one thread's open chunks within 4 MiB on a large grid. */
    private static final int BUFFERED_INTS = 1 << 20;

    private final Layout layout;
    private final int chunkInts;
    private final IntFunction<Outlet> outletOfMatrix;
    private final List<Runnable> flushes = new ArrayList<>();

    public Inlets(Layout layout, int chunkInts, IntFunction<Outlet> outletOfMatrix) {
        this.layout = layout;
        this.chunkInts = Math.min(chunkInts, BUFFERED_INTS / layout.shape().cells());
        this.outletOfMatrix = outletOfMatrix;
    }

    /** For the graph that is to be ordered. */
    public EntrySink graph() {
        int eachWay = Math.min(chunkInts, BUFFERED_INTS / 2 / layout.shape().cells()); // entries, and mirror images
        GraphRouter router = new GraphRouter(layout, eachWay, outletOfMatrix.apply(ToCell.Entries.GRAPH));
        flushes.add(router::flush);
        return router;
    }

    /** For the algebra's open matrix of that name. */
    public MatrixSink matrix(int name, Field field) {
        MatrixRouter router = new MatrixRouter(layout, field, chunkInts, outletOfMatrix.apply(name));
        flushes.add(router::flush);
        return router;
    }

    /** Sends the chunks that are not full, once the last entry is in. */
    public void flush() {
        flushes.forEach(Runnable::run);
    }
}
