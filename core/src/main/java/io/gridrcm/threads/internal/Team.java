package io.gridrcm.threads.internal;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;

/** Some threads, and their scratch space. Work too small to pay for a second thread stays on the caller's. */
public final class Team {
    private static final int SPANS_PER_THREAD = 128; // so many that a few long rows leave no thread idle

    private static final int SPANS_OF_A_RANGE = 32;
    private static final int INTS_APART = 32; // so that two counters share no cache line

    private final int threads;
    private final Grain grain;
    private final Runnable checkpoint;
    private final Helpers helpers;
    private final AtomicBoolean divided = new AtomicBoolean();
    private final Spares spares;

    /** Takes a range of indices. */
    @FunctionalInterface
    public interface Span {
        void run(int from, int to);
    }

    /** A task that leads to further ones, which do not depend on each other. */
    @FunctionalInterface
    public interface Subtask {
        List<Subtask> run();
    }

    /** The checkpoint runs between tasks, on any of the threads, and throws to give the work up. */
    public Team(int threads, Grain grain, Runnable checkpoint) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads is " + threads + ", but must be at least 1");
        }
        this.threads = threads;
        this.grain = grain;
        this.checkpoint = checkpoint;
        helpers = new Helpers(threads - 1);
        spares = new Spares(threads);
    }

    /** At most that many threads, the caller's among them, whose work is never given up. */
    public static Team of(int threads) {
        return new Team(threads, Grain.DEFAULT, () -> {});
    }

    public int threads() {
        return threads;
    }

    public Grain grain() {
        return grain;
    }

    public void checkpoint() {
        checkpoint.run();
    }

    /**
     * Runs the tasks {@code 0..tasks-1}, each worth a thread. They begin in order, task 0 on the caller's thread, and
     * the first failure is thrown.
     */
    public void forEach(int tasks, IntConsumer task) {
        forEach(tasks, Long.MAX_VALUE, task);
    }

    /** Runs tasks that meet about {@code work} entries in all. */
    public void forEach(int tasks, long work, IntConsumer task) {
        if (work < grain.taskWork() || tasks == 1) {
            checkpoint.run();
            for (int k = 0; k < tasks; k++) {
                task.accept(k);
            }
        } else {
            share(new Tasks(tasks, k -> {
                checkpoint.run();
                task.accept(k);
            }));
        }
    }

    private void share(Tasks round) {
        if (divided.getAndSet(true)) {
            round.lead(); // tasks that divide their own work find the threads taken
            return;
        }
        try {
            helpers.share(round);
        } finally {
            divided.set(false);
        }
    }

    /**
     * Runs the root, which has all threads to itself, and then every task that it leads to. The latest goes first,
     * while its data is in the cache.
     */
    public void recurse(Subtask root, long work) {
        Deque<Subtask> waiting = new ConcurrentLinkedDeque<>(root.run());
        Semaphore ready = new Semaphore(waiting.size()); // and at the end a permit that each thread hands to the next
        AtomicInteger unfinished = new AtomicInteger(waiting.size());
        AtomicBoolean ended = new AtomicBoolean();
        forEach(waiting.isEmpty() ? 0 : threads, work, thread -> {
            try {
                for (ready.acquireUninterruptibly(); !ended.get(); ready.acquireUninterruptibly()) {
                    checkpoint.run();
                    List<Subtask> next = waiting.removeLast().run();
                    if (unfinished.addAndGet(next.size() - 1) == 0) {
                        return;
                    }
                    waiting.addAll(next);
                    ready.release(next.size());
                }
            } finally {
                ended.set(true);
                ready.release();
            }
        });
    }

    /** Covers {@code 0..length} with spans that begin at multiples of 64, so that no two share a word of a bitmap. */
    public void forSpans(int length, long work, Span span) {
        int spans = spans(length, (long) threads * SPANS_PER_THREAD, work);
        forEach(spans, work, covering(length, spans, span));
    }

    /** As {@link #forSpans}, but {@linkplain #forEachInRanges in ranges}. */
    public void forSpansInRanges(int length, long work, Span span) {
        int spans = spans(length, (long) threads * SPANS_OF_A_RANGE, work);
        forEachInRanges(spans, work, covering(length, spans, span));
    }

    /**
     * Runs tasks with no checkpoint between them. Each thread begins with a range of its own, and so finds in its cache
     * what it left there the last time. Then it helps the others.
     */
    public void forEachInRanges(int tasks, long work, IntConsumer task) {
        int ranges = Math.min(tasks, sharesFor(work));
        if (ranges <= 1) {
            for (int k = 0; k < tasks; k++) {
                task.accept(k);
            }
            return;
        }
        AtomicIntegerArray taken = new AtomicIntegerArray(ranges * INTS_APART);
        share(new Tasks(ranges, own -> {
            for (int k = 0; k < ranges; k++) {
                int range = (own + k) % ranges;
                int first = (int) ((long) tasks * range / ranges);
                int count = (int) (tasks * (range + 1L) / ranges) - first;
                for (int next; (next = taken.getAndIncrement(range * INTS_APART)) < count; ) {
                    task.accept(first + next);
                }
            }
        }));
    }

    /** As {@link #forSpans}, with one span for each free thread, where every span has a cost of its own. */
    public void forShares(int length, long work, Span span) {
        int spans = spans(length, sharesFor(work), work);
        forEach(spans, work, covering(length, spans, span));
    }

    /** How many threads are free, and paid for by that work. */
    public int sharesFor(long work) {
        return divided.get() ? 1 : (int) Math.min(threads, 1 + work / grain.taskWork());
    }

    public Spares spares() {
        return spares;
    }

    private int spans(int length, long most, long work) {
        return (int) Math.min(Math.min(words(length), most), 1 + work / grain.taskWork());
    }

    private static IntConsumer covering(int length, int spans, Span span) {
        long words = words(length);
        return k -> span.run(
                (int) (words * k / spans * Long.SIZE), (int) Math.min(length, words * (k + 1) / spans * Long.SIZE));
    }

    private static long words(int length) {
        return (length + (Long.SIZE - 1L)) / Long.SIZE;
    }
}
