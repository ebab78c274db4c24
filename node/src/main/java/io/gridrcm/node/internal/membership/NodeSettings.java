package io.gridrcm.node.internal.membership;

import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import org.jspecify.annotations.Nullable;

/**
 * What a node offers.
 *
 * @param reservedBytes the part of the heap that something else in this process needs
 */
public record NodeSettings(
        int threads, @Nullable DataRoot dataRoot, @Nullable OutputRoot outputRoot, long reservedBytes) {
    /** Pekko, the code and the buffers of reading and sending. */
    private static final long BASE_BYTES = 32L << 20;

    /** A collector needs this much slack to work without long pauses. */
    private static final double USABLE = 0.85;

    /** A node that writes no files. */
    public NodeSettings(int threads, @Nullable DataRoot dataRoot, long reservedBytes) {
        this(threads, dataRoot, null, reservedBytes);
    }

    long heapBytes() {
        return Runtime.getRuntime().maxMemory();
    }

    long memoryForCells() {
        return Math.max(0, (long) (USABLE * heapBytes()) - BASE_BYTES - reservedBytes);
    }
}
