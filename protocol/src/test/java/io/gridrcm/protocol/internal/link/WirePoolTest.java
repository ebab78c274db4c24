package io.gridrcm.protocol.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WirePoolTest {
    private static final Duration TIMEOUT = Duration.ofMinutes(1);

    private final CompletableFuture<Throwable> uncaught = new CompletableFuture<>();
    private final WirePool wire = new WirePool(1, this::watchedThread, true);
    private final WirePool selector = new WirePool(1, Executors.defaultThreadFactory(), false);
    private final Thread caller = Thread.currentThread();

    @AfterEach
    void stop() {
        wire.shutdown();
        selector.shutdown();
    }

    @Test
    void runsAChainOfTasksOnTheCarrierOnceItsActionHasEnded() {
        List<Object> events = new ArrayList<>();

        WirePool.carry(() -> {
            wire.execute(() -> wire.execute(() -> events.add(Thread.currentThread())));
            WirePool.carry(() -> events.add("inner"));
            events.add("outer");
        });

        assertThat(events).containsExactly("inner", "outer", caller);
    }

    @Test
    void leavesOtherTasksToItsOwnThreads() {
        List<CompletableFuture<Thread>> runners = new ArrayList<>();

        WirePool.carry(() -> runners.add(CompletableFuture.supplyAsync(Thread::currentThread, selector)));
        runners.add(CompletableFuture.supplyAsync(Thread::currentThread, wire));

        assertThat(runners)
                .allSatisfy(runner -> assertThat(runner).succeedsWithin(TIMEOUT).isNotSameAs(caller));
    }

    @Test
    void freesTheCarrierFromALongChain() {
        CompletableFuture<Integer> carried = new CompletableFuture<>();

        WirePool.carry(() -> chain(0, carried));

        assertThat(carried).succeedsWithin(TIMEOUT).isEqualTo(WirePool.MOST_CARRIED);
    }

    @Test
    void reportsAFailedTaskAndRunsTheRest() {
        CompletableFuture<Boolean> rest = new CompletableFuture<>();
        Error failure = new OutOfMemoryError();

        wire.execute(() -> {
            wire.execute(() -> {
                throw failure;
            });
            wire.execute(() -> rest.complete(true));
        });

        assertThat(rest).succeedsWithin(TIMEOUT);
        assertThat(uncaught).isCompletedWithValue(failure);
    }

    private void chain(int length, CompletableFuture<Integer> carried) {
        wire.execute(() -> {
            if (Thread.currentThread().equals(caller)) {
                chain(length + 1, carried);
            } else {
                carried.complete(length);
            }
        });
    }

    private Thread watchedThread(Runnable work) {
        Thread thread = new Thread(work);
        thread.setUncaughtExceptionHandler((failed, cause) -> uncaught.complete(cause));
        return thread;
    }
}
