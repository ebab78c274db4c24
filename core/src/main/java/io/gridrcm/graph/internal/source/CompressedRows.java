package io.gridrcm.graph.internal.source;

import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Team;
import io.gridrcm.threads.internal.Threads;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a matrix in compressed rows or columns into {@link RowSlice}s for a sink, on several threads. Each of its three
 * arrays is read once and in order, so they may be streams that inflate or check a sum.
 *
 * <p>A thread takes the lock of the values before it gives up that of the indices. So slices never overtake each other,
 * the two arrays are read at the same time, and the fault that is thrown is the same on any number of threads.
 */
public final class CompressedRows {
    /** A slice has a power of two of rows, and about this many entries, so that it fills whole pages. */
    private static final int USUAL_ENTRIES = 1 << 16;

    private static final int MOST_ENTRIES = 1 << 18;

    /** More would only wait for the locks. */
    private static final int MOST_THREADS = 8;

    private final Field field;
    private final boolean byColumn;
    private final int rows;
    private final long expectedEntries;
    private final Parts parts;
    private final Lock indexLock = new ReentrantLock();
    private final Lock valueLock = new ReentrantLock();
    private int nextRow;
    private long leftOfRow; // the entries of the next row that the last slice had no room for
    private long entriesRead;
    private boolean indicesFailed;
    private volatile @Nullable Throwable failure;

    /** The three arrays. Each method goes on where it stopped, and refuses what describes no matrix. */
    public interface Parts {
        long nextLength() throws IOException;

        void nextIndices(int[] into, int count) throws IOException;

        /** Is not called for a pattern. */
        default void nextValues(long[] into, int count) throws IOException {}
    }

    /** There must be no more entries than expected. */
    public CompressedRows(Field field, boolean byColumn, int rows, long expectedEntries, Parts parts) {
        this.field = field;
        this.byColumn = byColumn;
        this.rows = rows;
        this.expectedEntries = expectedEntries;
        this.parts = parts;
    }

    /** Where the first of those indices stands that is not in {@code 0..bound-1}, or else -1. */
    public static int firstOutside(int[] indices, int from, int to, int bound) {
        int margins = 0; // negative when any of its terms is
        for (int at = from; at < to; at++) {
            margins |= indices[at] | (bound - 1 - indices[at]);
        }
        int at = from;
        while (margins < 0 && indices[at] >= 0 && indices[at] < bound) {
            at++;
        }
        return margins < 0 ? at : -1;
    }

    /** Call this once. The listener hears the share read, from one thread at a time. */
    public void streamTo(MatrixSink sink, int threads, DoubleConsumer shareRead) throws IOException {
        int useful = (int) Math.min(Math.min(threads, MOST_THREADS), 1 + expectedEntries / USUAL_ENTRIES);
        Team.of(useful).forEach(useful, thread -> drain(sink, shareRead));
        if (failure instanceof IOException e) {
            throw e;
        }
        Threads.rethrow(failure);
    }

    private void drain(MatrixSink sink, DoubleConsumer shareRead) {
        try {
            int[] indices = new int[(int) Math.min(MOST_ENTRIES, expectedEntries + 1)];
            long[] words = new long[indices.length * field.words()];
            for (RowSlice slice; (slice = next(indices, words, shareRead)) != null; ) {
                sink.acceptRows(slice);
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
    }

    /** Null at the end, and after a failure. */
    private @Nullable RowSlice next(int[] indices, long[] words, DoubleConsumer shareRead) {
        RowSlice slice = null;
        Throwable fault = null;
        indexLock.lock();
        try {
            slice = nextRow < rows && !indicesFailed && failure == null ? nextPlaces(indices, words) : null;
        } catch (IOException | RuntimeException | Error e) {
            indicesFailed = true;
            fault = e;
        } finally {
            valueLock.lock();
            indexLock.unlock();
        }
        try {
            if (fault != null) {
                fail(fault);
            } else if (slice != null && failure == null) {
                if (field != Field.PATTERN) {
                    parts.nextValues(words, slice.entries());
                }
                entriesRead += slice.entries();
                shareRead.accept((double) entriesRead / Math.max(1, expectedEntries));
                return slice;
            }
        } catch (IOException | RuntimeException e) {
            fail(e);
        } finally {
            valueLock.unlock();
        }
        return null;
    }

    /** A slice that is full ends within a row. */
    private RowSlice nextPlaces(int[] indices, long[] words) throws IOException {
        int first = nextRow;
        int usualRows =
                Integer.highestOneBit((int) Math.max(1, (long) USUAL_ENTRIES * rows / Math.max(rows, expectedEntries)));
        int[] ends = new int[Math.min(rows - first, usualRows - first % usualRows)];
        int size = 0;
        int k = 0;
        while (k < ends.length && size < indices.length) {
            long left = leftOfRow > 0 ? leftOfRow : parts.nextLength();
            int taken = (int) Math.min(left, indices.length - size);
            leftOfRow = left - taken;
            size += taken;
            ends[k++] = size;
        }
        nextRow += leftOfRow > 0 ? k - 1 : k;
        parts.nextIndices(indices, size);
        return new RowSlice(field, byColumn, first, k < ends.length ? Arrays.copyOf(ends, k) : ends, indices, words);
    }

    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
    }
}
