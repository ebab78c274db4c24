package io.gridrcm.cli.internal.python;

import java.io.IOException;
import java.nio.ByteBuffer;

/** One pass over an array of the caller's, by one thread at a time. The caller copies a piece ahead of the reader. */
final class CallerArray {
    private final Caller caller;
    private final int array;
    private final long length;
    private final int itemBytes;
    private final int pieceItems;
    private long position;
    private long nextCopy;

    /** Takes that many items from the start of the bytes, for that place of its own. */
    @FunctionalInterface
    interface Taker {
        void take(ByteBuffer bytes, int at, int count);
    }

    CallerArray(Caller caller, int array, long length, int itemBytes) throws IOException {
        this.caller = caller;
        this.array = array;
        this.length = length;
        this.itemBytes = itemBytes;
        pieceItems = caller.partBytes() / itemBytes;
        askFor(0);
    }

    /** Reads the next items. */
    void read(int items, Taker taker) throws IOException {
        for (int at = 0, count; at < items; at += count, position += count) {
            long piece = position / pieceItems;
            int used = (int) (position % pieceItems);
            if (used == 0) {
                long copy = nextCopy;
                askFor(piece + 1);
                caller.await(copy);
            }
            count = Math.min(items - at, pieceItems - used);
            taker.take(caller.part(array, piece).position(used * itemBytes), at, count);
        }
    }

    private void askFor(long piece) throws IOException {
        long first = piece * pieceItems;
        if (first < length) {
            nextCopy = caller.askToCopy(array, piece, first, Math.min(pieceItems, length - first));
        }
    }
}
