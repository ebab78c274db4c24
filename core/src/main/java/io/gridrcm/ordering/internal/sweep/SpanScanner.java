package io.gridrcm.ordering.internal.sweep;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.threads.internal.Threads;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A thread that finds the children of a later span of a level while the sweep's own thread labels an earlier one. It
 * may find children that the earlier spans have too; the sweep drops those.
 *
 * <p><b>Private visited set:</b> a scanner catches up from the queue before each span, so scanning needs no atomics and
 * shares no cache lines.
 *
 * <p><b>Spinning hand-off:</b> a level can take less time than waking a thread, so a scanner spins for a while before
 * it parks. A span that it has not begun is taken back, so a busy machine costs little.
 */
final class SpanScanner {
    private static final int SPINS = 1 << 12;

    private enum State {
        IDLE,
        OFFERED,
        WORKING,
        CLOSED
    }

    private final AtomicReference<State> state = new AtomicReference<>(State.IDLE);
    private final int[] queue;
    private final VertexSet visited;
    private final ChildFinder finder;
    private final Thread thread;

    // Whichever thread the state names as their owner reads and writes these.
    private int from;
    private int to;
    private int labelled;
    private boolean sorted;
    private int caughtUp;
    private @Nullable Throwable failure;

    SpanScanner(Adjacency graph, int[] queue, @Nullable ConsecutiveTwins twins, Tuning tuning) {
        this.queue = queue;
        visited = new VertexSet(graph.lists());
        finder = new ChildFinder(graph, visited, twins, tuning);
        thread = Threads.start(this::serve);
    }

    /** Offers the parents {@code queue[from..to-1]}, in a sweep that has given out that many labels. */
    void offer(int from, int to, int labelled, boolean sorted) {
        this.from = from;
        this.to = to;
        this.labelled = labelled;
        this.sorted = sorted;
        state.set(State.OFFERED);
        LockSupport.unpark(thread);
    }

    /**
     * Waits for the children of the offered span. If the scanner has not begun, withdraws the offer and returns null.
     */
    @Nullable
    ChildFinder collect() {
        if (state.compareAndSet(State.OFFERED, State.IDLE)) {
            return null;
        }
        for (int waited = 0; state.get() == State.WORKING; ) {
            waited = Threads.pause(waited);
        }
        Threads.rethrow(failure);
        return finder;
    }

    /** Forgets a finished sweep of that many vertices. */
    void forget(int size) {
        if (caughtUp > 0) {
            visited.removeAtLeast(queue, size);
            caughtUp = 0;
        }
    }

    void close() {
        state.set(State.CLOSED);
        LockSupport.unpark(thread);
        Threads.join(thread);
    }

    private void serve() {
        int spins = 0;
        for (State now = state.get(); now != State.CLOSED; now = state.get()) {
            if (now == State.OFFERED && state.compareAndSet(State.OFFERED, State.WORKING)) {
                scan();
                state.compareAndSet(State.WORKING, State.IDLE);
                spins = 0;
            } else if (spins++ < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
                spins = 0;
            }
        }
    }

    private void scan() {
        try {
            visited.add(queue, caughtUp, labelled);
            caughtUp = labelled;
            finder.find(queue, from, to, sorted);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }
}
