package io.gridrcm.ordering.internal.fill;

import io.gridrcm.ordering.Progress;
import io.gridrcm.threads.internal.Threads;
import org.jspecify.annotations.Nullable;

/**
 * A checkpoint for any thread, which lets a {@link Progress} listener cancel. The listener is only ever called on the
 * thread that made this. Once it has thrown, so does every checkpoint.
 */
public final class ProgressCheckpoint implements Runnable {
    private static final long PAUSE_NANOS = 20_000_000;

    private final Thread caller = Thread.currentThread();
    private final Progress progress;
    private final Runnable checkpoint;
    private long nextBeat = System.nanoTime();
    private volatile @Nullable RuntimeException cancellation;

    public ProgressCheckpoint(Progress progress) {
        this(progress, () -> {});
    }

    /** Also passes another checkpoint, on whichever thread comes by. */
    public ProgressCheckpoint(Progress progress, Runnable checkpoint) {
        this.progress = progress;
        this.checkpoint = checkpoint;
    }

    @Override
    public void run() {
        Threads.rethrow(cancellation);
        try {
            checkpoint.run();
            if (Thread.currentThread().equals(caller) && System.nanoTime() - nextBeat >= 0) {
                progress.labelled(0, 0);
                nextBeat = System.nanoTime() + PAUSE_NANOS;
            }
        } catch (RuntimeException e) {
            cancellation = e;
            throw e;
        }
    }
}
