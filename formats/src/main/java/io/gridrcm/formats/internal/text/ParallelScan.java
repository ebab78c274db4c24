package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.source.BadContentException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Feeds blocks to parsers, each on a thread of its own, the first on the caller's. Any failure stops them all. */
public final class ParallelScan {
    private final Blocks blocks;
    private final DoubleConsumer progress;
    private volatile @Nullable Throwable failure;

    private ParallelScan(Blocks blocks, DoubleConsumer progress) {
        this.blocks = blocks;
        this.progress = progress;
    }

    /**
     * Returns, or throws what a thread threw, once every thread has ended.
     *
     * @param progress hears the share read after each block, from one thread at a time
     */
    public static void run(Blocks blocks, List<? extends BlockParser> parsers, DoubleConsumer progress)
            throws IOException {
        ParallelScan scan = new ParallelScan(blocks, progress);
        List<Thread> threads = new ArrayList<>(parsers.size());
        try {
            for (BlockParser parser : parsers.subList(1, parsers.size())) {
                Thread thread = new Thread(scan.new Worker(parser), "gridrcm-read");
                thread.setDaemon(true);
                thread.start();
                threads.add(thread);
            }
        } catch (OutOfMemoryError e) {
            scan.fail(e);
        }
        scan.drain(parsers.get(0));
        scan.join(threads);
        scan.rethrowFailure();
    }

    private void drain(BlockParser parser) {
        try {
            TextBlock block = new TextBlock(0);
            while (failure == null && blocks.fill(block)) {
                parser.parse(block);
                reportProgress();
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
    }

    private synchronized void reportProgress() {
        progress.accept(blocks.shareRead());
    }

    /** Keeps the first failure, except that a cancellation or a full heap outranks a bad line. */
    private synchronized void fail(Throwable thrown) {
        if (failure == null || failure instanceof BadContentException) {
            failure = thrown;
        }
    }

    private void join(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    fail(new InterruptedIOException("reading was interrupted"));
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void rethrowFailure() throws IOException {
        Throwable thrown = failure;
        if (thrown instanceof IOException e) {
            throw e;
        }
        if (thrown instanceof RuntimeException e) {
            throw e;
        }
        if (thrown instanceof Error e) {
            throw e;
        }
    }

    private final class Worker implements Runnable {
        private final BlockParser parser;

        Worker(BlockParser parser) {
            this.parser = parser;
        }

        @Override
        public void run() {
            drain(parser);
        }
    }
}
