package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.graph.EntrySink;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Notices a stored triangle that is really both, at one comparison an entry: it looks out for the mirror image of the
 * first entry off the diagonal.
 */
final class MirrorWatch {
    private static final long NONE = -1;

    private final AtomicLong awaited = new AtomicLong(NONE); // a row in the high half, a column in the low half
    private volatile boolean sawBothTriangles;

    boolean sawBothTriangles() {
        return sawBothTriangles;
    }

    /** Any thread may call this. */
    private void inspect(int[] rows, int[] columns, int count) {
        for (int k = 0; k < count && awaited.get() == NONE; k++) {
            if (rows[k] != columns[k]) {
                awaited.compareAndSet(NONE, (long) columns[k] << Integer.SIZE | rows[k]);
            }
        }
        long place = awaited.get();
        int row = (int) (place >> Integer.SIZE);
        int column = (int) place;
        for (int k = 0; k < count; k++) {
            if (rows[k] == row && columns[k] == column) {
                sawBothTriangles = true;
            }
        }
    }

    /** The sink, with this watch before it. */
    EntrySink before(EntrySink sink) {
        // Not a lambda, which a cold JVM takes long to link.
        return new EntrySink() {
            @Override
            public void accept(int[] rows, int[] columns, int count, boolean symmetric) {
                inspect(rows, columns, count);
                sink.accept(rows, columns, count, symmetric);
            }
        };
    }
}
