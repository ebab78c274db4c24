package io.gridrcm.cli.internal.python;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.graph.internal.ArrayEntries;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * A pattern in a file of shared memory, as Python dumps it, in the machine's byte order: the number of rows and their
 * starts as longs, then the columns as ints.
 */
public final class SharedRows {

    /** Small enough to stay in the cache between the system's copy and ours. */
    private static final int WINDOW_BYTES = 1 << 18;

    private static final ByteBuffer WINDOW =
            ByteBuffer.allocateDirect(WINDOW_BYTES).order(ByteOrder.nativeOrder());

    private SharedRows() {}

    public static Graph read(Path file, int threads) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            long[] rows = new long[1];
            read(channel, 0, 1, Long.BYTES, (bytes, at, count) -> rows[0] = bytes.getLong());
            long[] rowStart = new long[Math.toIntExact(rows[0] + 1)];
            read(
                    channel,
                    Long.BYTES,
                    rowStart.length,
                    Long.BYTES,
                    (bytes, at, count) -> bytes.asLongBuffer().get(rowStart, at, count));
            long firstColumn = Long.BYTES * (1L + rowStart.length);
            ArrayEntries.Columns columns = (from, into, length) -> read(
                    channel,
                    firstColumn + Integer.BYTES * from,
                    length,
                    Integer.BYTES,
                    (bytes, at, count) -> bytes.asIntBuffer().get(into, at, count));
            long entries = (channel.size() - firstColumn) / Integer.BYTES;
            return ArrayEntries.fromCsr(rowStart.length - 1, row -> rowStart[row], columns, entries, threads);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("the matrix is damaged: " + e.getMessage());
        }
    }

    public static void write(Permutation permutation, OutputStream out) throws IOException {
        int[] oldOfNew = permutation.oldOfNew();
        int most = Math.min(oldOfNew.length, WINDOW_BYTES / Integer.BYTES);
        ByteBuffer bytes = ByteBuffer.allocate(most * Integer.BYTES).order(ByteOrder.nativeOrder());
        for (int at = 0, count; at < oldOfNew.length; at += count) {
            count = Math.min(most, oldOfNew.length - at);
            bytes.asIntBuffer().put(oldOfNew, at, count);
            out.write(bytes.array(), 0, count * Integer.BYTES);
        }
    }

    /** Reads that many numbers of that width, a window at a time. A mapping could not be released when it is done. */
    private static synchronized void read(FileChannel channel, long position, int numbers, int width, Taker taker) {
        try {
            for (int at = 0, count; at < numbers; at += count) {
                count = Math.min(WINDOW_BYTES / width, numbers - at);
                WINDOW.clear().limit(count * width);
                while (WINDOW.hasRemaining()) {
                    if (channel.read(WINDOW, position + (long) at * width + WINDOW.position()) < 0) {
                        throw new EOFException("the shared matrix ends early");
                    }
                }
                taker.take(WINDOW.flip(), at, count);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @FunctionalInterface
    private interface Taker {
        void take(ByteBuffer bytes, int at, int count);
    }
}
