package io.gridrcm.formats.internal.ids;

import io.gridrcm.formats.TooManyIdsException;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the arrays that hold one graph's ids, on all threads, and refuses an array before it is made. */
public final class IdMemory {
    private final long limitBytes;
    private final AtomicLong usedBytes = new AtomicLong();

    public IdMemory(long limitBytes) {
        this.limitBytes = limitBytes;
    }

    public static IdMemory unlimited() {
        return new IdMemory(Long.MAX_VALUE);
    }

    void take(long bytes) {
        if (usedBytes.addAndGet(bytes) > limitBytes) {
            throw new TooManyIdsException(limitBytes);
        }
    }

    /** Returns {@code to}, the length of an array that replaces a shorter one. For a moment, both exist. */
    int grow(int from, int to, int bytesEach) {
        take((long) to * bytesEach);
        usedBytes.addAndGet(-(long) from * bytesEach);
        return to;
    }
}
