package io.gridrcm.coordinator.internal.operands;

import io.gridrcm.coordinator.internal.nodes.Bytes;
import io.gridrcm.coordinator.internal.nodes.DoesNotFitException;
import io.gridrcm.formats.TooManyIdsException;
import java.io.IOException;
import java.util.concurrent.Semaphore;

/**
 * One job's claim on the coordinator's heap for the own ids of an uploaded file. Every job has a little. Those that
 * need more take turns at one large allowance, so whether a job fits never depends on what else is running.
 */
public final class IdHeapClaim implements AutoCloseable {
    /** What any reader may take, here or on a node, within the memory that is set aside for buffers. */
    static final long SMALL_BYTES = 4L << 20;

    private static final int SHARE_OF_HEAP = 8;
    private static final Semaphore LARGE_ALLOWANCE = new Semaphore(1, true); // one heap, so one for the process

    public interface Opening<T> {
        T within(long idBytes) throws IOException;
    }

    private boolean holdsLarge;

    public IdHeapClaim() {}

    public static long largeBytes() {
        return Math.max(SMALL_BYTES, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
    }

    /** Runs {@code waiting} before it waits for another job. Close this even if it throws. */
    public <T> T open(Opening<T> opening, Runnable waiting) throws IOException, InterruptedException {
        try {
            return opening.within(SMALL_BYTES);
        } catch (TooManyIdsException e) {
            if (LARGE_ALLOWANCE.availablePermits() == 0) {
                waiting.run();
            }
            LARGE_ALLOWANCE.acquire();
            holdsLarge = true;
        }
        try {
            return opening.within(largeBytes());
        } catch (TooManyIdsException e) {
            throw new DoesNotFitException("the file's vertex ids need more than " + Bytes.toText(largeBytes())
                    + ", which is 1/" + SHARE_OF_HEAP + " of the coordinator's heap; give it a larger heap, or put the"
                    + " file under the nodes' data root");
        }
    }

    @Override
    public void close() {
        if (holdsLarge) {
            holdsLarge = false;
            LARGE_ALLOWANCE.release();
        }
    }
}
