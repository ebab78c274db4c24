package io.gridrcm.protocol.internal.feed;

import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.shard.Parcel;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Sorts a matrix's entries, with their values, into chunks by cell. Indices stay those of the whole matrix. */
final class MatrixRouter implements MatrixSink {
    private final Layout layout;
    private final Field field;
    private final int chunkInts;
    private final Outlet outlet;
    private final Queue<Parcel[]> idleLanes = new ConcurrentLinkedQueue<>(); // a lane is one thread's open chunks

    MatrixRouter(Layout layout, Field field, int chunkInts, Outlet outlet) {
        this.layout = layout;
        this.field = field;
        this.chunkInts = chunkInts;
        this.outlet = outlet;
    }

    @Override
    public void accept(int[] rows, int[] columns, long[] words, int count) {
        Parcel[] lane = Objects.requireNonNullElseGet(
                idleLanes.poll(), () -> Parcel.forEach(layout.shape().cells()));
        for (int k = 0; k < count; k++) {
            int cell = layout.ownerOf(rows[k], columns[k]);
            lane[cell].putEntry(rows[k], columns[k], field, words, k);
            if (lane[cell].size() >= chunkInts) {
                outlet.send(cell, lane[cell].drain());
            }
        }
        idleLanes.add(lane);
    }

    /** Sends the chunks that are not full, once the last entry is in. */
    void flush() {
        for (Parcel[] lane : idleLanes) {
            for (int cell = 0; cell < lane.length; cell++) {
                if (lane[cell].size() > 0) {
                    outlet.send(cell, lane[cell].drain());
                }
            }
        }
    }
}
