package io.gridrcm.coordinator.internal.attempt;

import static java.util.Objects.requireNonNull;

import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.protocol.internal.feed.Feeder;
import io.gridrcm.protocol.internal.message.FileTask;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.protocol.internal.settings.Liveness;
import io.gridrcm.sparse.internal.operation.Reporting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.pekko.Done;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;

/**
 * A grid of live cells, as plain blocking calls, so that the program that uses it reads from top to bottom. Each call
 * is a request to the {@link Driver} actor. It returns, or throws {@link AttemptFailedException} once the driver gives
 * up, or {@link RefusedException} if the data is at fault, or {@link CancellationException} once the calling thread is
 * interrupted.
 */
public final class Attempt implements Cells, AutoCloseable {

    /** More readers than this only wait for the network. */
    private static final int MOST_REMOTE_READERS = 4;

    private final AttemptPlan plan;
    private final int readers;
    private final ActorRef<Message> driver;
    private final Liveness liveness;
    private final Pending pending = new Pending();
    private boolean cellsAreUp;

    /** Has the workers start the cells. */
    public Attempt(ActorSystem<?> system, AttemptPlan plan) {
        this.plan = plan;
        liveness = Liveness.of(system.settings().config());
        boolean local = plan.hosts().stream()
                .allMatch(host -> host.worker().path().address().hasLocalScope());
        readers = local
                ? system.settings().config().getInt(GridConfig.THREADS)
                : Math.min(MOST_REMOTE_READERS, Runtime.getRuntime().availableProcessors());
        driver = system.systemActorOf(Driver.create(plan, pending), "driver-" + plan.id(), Props.empty());
    }

    @Override
    public AttemptPlan plan() {
        return plan;
    }

    @Override
    public void feed(Feeder.Reading reading) throws IOException {
        awaitCells();
        try {
            this.<Done>ask(done -> new Driver.Feed(reading, done));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public int readers() {
        return readers;
    }

    /** Gives the first nodes of the grid one task each, and returns their answers in the same order. */
    public List<Outcome.Reading> performOnNodes(List<? extends FileTask> tasks) {
        awaitCells();
        List<Outcome> answers = ask(done -> new Driver.FileTasks(tasks, done));
        return answers.stream().map(Outcome.Reading.class::cast).toList();
    }

    @Override
    @SuppressWarnings("unchecked") // a cell answers a Task<R> with an R
    public <R extends Outcome> List<R> perform(Task<R> task, Reporting.Reports listener) {
        awaitCells();
        return (List<R>) this.<List<Outcome>>ask(done -> new Driver.Step(task, listener, done));
    }

    /** Stops the cells. */
    @Override
    public void close() {
        driver.tell(new Driver.Stop());
    }

    private void awaitCells() {
        if (!cellsAreUp) {
            this.<List<Done>>ask(Driver.AwaitCells::new);
            cellsAreUp = true;
        }
    }

    private <T> T ask(Function<CompletableFuture<T>, Message> request) {
        CompletableFuture<T> done = pending.open();
        driver.tell(request.apply(done));
        try {
            return await(done);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the job was cancelled");
        } catch (ExecutionException e) {
            throw unchecked(requireNonNull(e.getCause()));
        }
    }

    private <T> T await(CompletableFuture<T> done) throws InterruptedException, ExecutionException {
        while (true) {
            try {
                return done.get(liveness.beat().toNanos(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                pending.countBeat(liveness.lease());
            }
        }
    }

    private static RuntimeException unchecked(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof IOException io ? new UncheckedIOException(io) : (RuntimeException) cause;
    }
}
