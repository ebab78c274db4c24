package io.gridrcm.coordinator.internal.attempt;

import static java.util.Objects.requireNonNull;

import io.gridrcm.formats.internal.write.publish.StorageFailedException;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.protocol.internal.feed.Feeder;
import io.gridrcm.protocol.internal.link.Post;
import io.gridrcm.protocol.internal.message.EntriesTaken;
import io.gridrcm.protocol.internal.message.FileTask;
import io.gridrcm.protocol.internal.message.Frame;
import io.gridrcm.protocol.internal.message.Letter;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Routes;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.protocol.internal.message.ToWorker;
import io.gridrcm.protocol.internal.settings.Liveness;
import io.gridrcm.sparse.internal.operation.Reporting;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.apache.pekko.Done;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's actor for one attempt. It sends each step to all cells and holds the barrier at its end, grants a
 * sweep its supersteps, and watches the nodes. When it stops, for whatever reason, it stops the cells.
 */
final class Driver extends AbstractBehavior<Message> {
    record AwaitCells(CompletableFuture<List<Done>> done) implements Message {}

    record Feed(Feeder.Reading reading, CompletableFuture<Done> done) implements Message {}

    record Step(Task<?> task, Reporting.Reports listener, CompletableFuture<List<Outcome>> done) implements Message {}

    record FileTasks(List<? extends FileTask> tasks, CompletableFuture<List<Outcome>> done) implements Message {}

    record Stop() implements Message {}

    private record Beat() implements Message {}

    static Behavior<Message> create(AttemptPlan plan, Pending pending) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> new Driver(context, timers, plan, pending)));
    }

    private final AttemptPlan plan;
    private final Pending pending;
    private final Watchdog watchdog;
    private final CompletableFuture<List<Done>> cells = new CompletableFuture<>();
    private final Barrier<Done> spawned;
    private final Routes routes;
    private final Post post;
    private final int timeoutBeats;
    private Barrier<Outcome> performed = new Barrier<>(0, new CompletableFuture<>());
    private Reporting.Reports listener = Reporting.Reports.NONE;
    private @Nullable Feeder feeder;
    private int step;

    private Driver(ActorContext<Message> context, TimerScheduler<Message> timers, AttemptPlan plan, Pending pending) {
        super(context);
        this.plan = plan;
        this.pending = pending;
        Liveness liveness = Liveness.of(context.getSystem().settings().config());
        watchdog = new Watchdog(
                liveness, plan.hosts().stream().map(AttemptPlan.Host::node).toList());
        routes = plan.routes(context.getSelf());
        post = new Post(context.getSystem(), plan.id(), routes, routes.driver());
        post.attach(Letter.DRIVER, context.getSelf());
        timeoutBeats = liveness.timeoutBeats();
        spawned = new Barrier<>(plan.hosts().size(), cells);
        spawnMissingCells();
        timers.startTimerWithFixedDelay(new Beat(), liveness.beat());
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(ToDriver.class, message -> !message.attempt().equals(plan.id()), stale -> this)
                .onMessage(ToDriver.CellsSpawned.class, this::onCellsSpawned)
                .onMessage(Frame.class, this::onFrame)
                .onMessage(EntriesTaken.class, this::onEntriesTaken)
                .onMessage(AwaitCells.class, this::onAwaitCells)
                .onMessage(Feed.class, this::onFeed)
                .onMessage(FileTasks.class, this::onFileTasks)
                .onMessage(Step.class, this::onStep)
                .onMessage(ToDriver.LevelReached.class, this::onLevelReached)
                .onMessage(ToDriver.Performed.class, this::onPerformed)
                .onMessage(Beat.class, beat -> onBeat())
                .onMessage(ToDriver.Pulse.class, this::onPulse)
                .onMessage(ToDriver.CellFailed.class, this::onCellFailed)
                .onMessage(
                        ToDriver.CellLacksRoom.class,
                        news -> fail(AttemptFailedException.lackingRoom(news.cause(), news.neededBytes())))
                .onMessage(
                        ToDriver.CellRefused.class,
                        news -> fail(
                                news.byStorage()
                                        ? new StorageFailedException(news.cause())
                                        : new RefusedException(news.cause())))
                .onMessage(ToDriver.CellsStopped.class, this::onCellsStopped)
                .onMessage(Stop.class, stop -> fail(stopped()))
                .onSignal(PostStop.class, signal -> onStopped())
                .build();
    }

    private Behavior<Message> onCellsSpawned(ToDriver.CellsSpawned news) {
        spawned.arrive(news.node(), Done.done());
        return this;
    }

    private Behavior<Message> onFrame(Frame frame) {
        if (frame.attempt().equals(plan.id()) && post.receive(frame)) {
            watchdog.hearFrom(frame.from());
        }
        return this;
    }

    private Behavior<Message> onEntriesTaken(EntriesTaken receipt) {
        requireNonNull(feeder).acknowledge(receipt);
        return this;
    }

    private Behavior<Message> onAwaitCells(AwaitCells request) {
        relay(cells, request.done());
        return this;
    }

    private Behavior<Message> onFeed(Feed feed) {
        Feeder.Target target = new Feeder.Target(plan.id(), plan.layout(), plan.tuning(), Letter.DRIVER);
        feeder = Feeder.start(getContext(), post, target, feed.reading());
        relay(feeder.result(), feed.done());
        return this;
    }

    private Behavior<Message> onFileTasks(FileTasks request) {
        step++;
        performed = new Barrier<>(request.tasks().size(), request.done());
        watchdog.noteProgress();
        for (int host = 0; host < request.tasks().size(); host++) {
            post.send(
                    Letter.toHost(host),
                    new ToWorker.RunFileTask(
                            plan.id(), step, host, request.tasks().get(host)));
        }
        return this;
    }

    private Behavior<Message> onStep(Step request) {
        step++;
        listener = request.listener();
        performed = new Barrier<>(plan.layout().shape().cells(), request.done());
        watchdog.noteProgress();
        tellCells(new ToCell.Perform(plan.id(), step, request.task()));
        return this;
    }

    private Behavior<Message> onLevelReached(ToDriver.LevelReached news) {
        if (news.step() == step) {
            tellCells(new ToCell.Grant(
                    plan.id(), step, news.level() + plan.tuning().levelsAhead()));
            listener.reached(news.level(), news.visited());
        }
        return this;
    }

    private Behavior<Message> onPerformed(ToDriver.Performed news) {
        if (news.step() == step) {
            performed.arrive(news.cell(), news.outcome());
        }
        return this;
    }

    private Behavior<Message> onBeat() {
        pending.noteDriverAlive();
        spawnMissingCells();
        post.beat();
        if (!pending.isOpen() || post.isBusy() || (feeder != null && feeder.isReading())) {
            watchdog.noteProgress();
        }
        tellWorkers(host -> new ToWorker.CheckPulse(plan.id(), host.node()));
        return watchdog.beat(this::awaited, post.unanswering(timeoutBeats))
                .map(this::fail)
                .orElse(this);
    }

    private Behavior<Message> onPulse(ToDriver.Pulse pulse) {
        watchdog.hear(pulse);
        return this;
    }

    private Behavior<Message> onCellFailed(ToDriver.CellFailed news) {
        String cell = "cell " + news.cell() + " on node " + plan.nodeOf(news.cell());
        return fail(new AttemptFailedException(cell + " failed: " + news.cause(), news.outOfMemory()));
    }

    private Behavior<Message> onCellsStopped(ToDriver.CellsStopped news) {
        return onCellFailed(
                new ToDriver.CellFailed(plan.id(), routes.cellsOf(news.node()).get(0), "its node stopped it", false));
    }

    private Behavior<Message> onStopped() {
        pending.fail(stopped());
        tellWorkers(host -> new ToWorker.StopCells(plan.id()));
        return this;
    }

    private static AttemptFailedException stopped() {
        return new AttemptFailedException("the attempt was stopped", false);
    }

    /** The cause is set before the feeder stops, whose own failure would otherwise race with it. */
    private Behavior<Message> fail(RuntimeException cause) {
        pending.fail(cause);
        return Behaviors.stopped();
    }

    private String awaited() {
        OptionalInt cell = performed.missing().findFirst();
        return cell.isPresent()
                ? "the coordinator waits for cell " + cell.getAsInt()
                : "the loading waits for a receipt";
    }

    private void spawnMissingCells() {
        spawned.missing()
                .forEach(node -> plan.hosts()
                        .get(node)
                        .worker()
                        .tell(new ToWorker.SpawnCells(
                                plan.id(), plan.layout(), plan.tuning(), plan.limits(), routes, node)));
    }

    private void tellCells(ToCell message) {
        for (int cell = 0; cell < plan.layout().shape().cells(); cell++) {
            post.add(cell, message);
        }
        post.flush();
    }

    private void tellWorkers(Function<AttemptPlan.Host, ToWorker> message) {
        plan.hosts().forEach(host -> host.worker().tell(message.apply(host)));
    }

    private static <T> void relay(CompletionStage<T> from, CompletableFuture<T> to) {
        from.handle((value, failure) -> failure == null ? to.complete(value) : to.completeExceptionally(failure));
    }
}
