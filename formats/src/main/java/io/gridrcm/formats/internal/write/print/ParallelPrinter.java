package io.gridrcm.formats.internal.write.print;

import io.gridrcm.threads.internal.Team;
import io.gridrcm.threads.internal.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Prints consecutive ranges on a team's threads, with the bytes and the failure that one thread would give. Each thread
 * prints into a buffer of its own, and waits to pass that on until all earlier ranges are out. So one thread writes
 * while the others print, and a range of any size takes no more memory than the buffer.
 */
public final class ParallelPrinter {
    /** A range that prints no more than this never waits before its end. */
    public static final int RANGE_BYTES = 1 << 20;

    /** More would only queue for the one stream. */
    private static final int MOST_THREADS = 16;

    private final int[] bounds;
    private final Printer printer;
    private final OutputStream stream;
    private final AtomicInteger taken = new AtomicInteger();
    private final Lock lock = new ReentrantLock();
    private final Condition turned = lock.newCondition();
    private int finished;
    private volatile boolean failed;

    /** Prints a range, on any thread. */
    @FunctionalInterface
    public interface Printer {
        void print(int from, int to, OutputBuffer out) throws IOException;
    }

    private ParallelPrinter(int[] bounds, Printer printer, OutputStream stream) {
        this.bounds = bounds;
        this.printer = printer;
        this.stream = stream;
    }

    /** Prints the ranges between those bounds. A single thread takes them all as one. The stream is not flushed. */
    public static void print(int[] bounds, Team team, OutputStream stream, Printer printer) throws IOException {
        int threads = Math.min(Math.min(team.threads(), MOST_THREADS), bounds.length - 1);
        if (threads <= 1) {
            OutputBuffer out = new OutputBuffer(stream);
            printer.print(bounds[0], bounds[bounds.length - 1], out);
            out.drain();
            return;
        }
        ParallelPrinter ranges = new ParallelPrinter(bounds, printer, stream);
        try {
            team.forEach(threads, thread -> ranges.new Turn().printRanges());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** One thread's access to the stream. */
    private final class Turn extends OutputStream {
        private int range;

        void printRanges() {
            OutputBuffer out = new OutputBuffer(this, RANGE_BYTES);
            while (!failed && (range = taken.getAndIncrement()) < bounds.length - 1) {
                try {
                    printer.print(bounds[range], bounds[range + 1], out);
                    out.drain();
                    end(false);
                } catch (IOException e) {
                    fail(new UncheckedIOException(e));
                } catch (RuntimeException | Error e) {
                    fail(e);
                }
            }
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (await()) {
                stream.write(bytes, offset, length);
            }
        }

        /** Only the earliest range's failure is thrown. */
        private void fail(Throwable failure) {
            if (end(true)) {
                Threads.rethrow(failure);
            }
        }

        /** Returns whether all earlier ranges were printed. */
        private boolean end(boolean failing) {
            lock.lock();
            try {
                boolean reached = await();
                failed = failing || !reached;
                finished++;
                turned.signalAll();
                return reached;
            } finally {
                lock.unlock();
            }
        }

        /** Returns whether all earlier ranges were printed. */
        private boolean await() {
            lock.lock();
            try {
                while (finished < range && !failed) {
                    turned.awaitUninterruptibly();
                }
                return !failed;
            } finally {
                lock.unlock();
            }
        }
    }
}
