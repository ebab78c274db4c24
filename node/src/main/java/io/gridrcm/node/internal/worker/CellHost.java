package io.gridrcm.node.internal.worker;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import io.gridrcm.formats.internal.io.DataRoot;
import io.gridrcm.node.internal.cell.CellActor;
import io.gridrcm.node.internal.cell.CellSpec;
import io.gridrcm.protocol.internal.feed.Feeder;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.ProbeAnswered;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.protocol.internal.message.ToWorker;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.protocol.internal.settings.Liveness;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.jspecify.annotations.Nullable;

/**
 * The parent of one attempt's cells on this node. It answers for them, runs the attempt's errands, and stops when
 * nobody asks after the cells any more.
 */
final class CellHost extends AbstractBehavior<Message> {
    private record Beat() implements Message {}

    private record CellStopped(int cell) implements Message {}

    static Behavior<Message> create(ToWorker.SpawnCells spawn, @Nullable DataRoot dataRoot) {
        return Behaviors.setup(
                context -> Behaviors.withTimers(timers -> new CellHost(context, timers, spawn, dataRoot)));
    }

    private final AtomicBoolean stopping = new AtomicBoolean();
    private final ToWorker.SpawnCells grid;
    private final AttemptId attempt;
    private final ActorRef<ToDriver> driver;
    private final Liveness liveness;
    private final RootReader reader;
    private final Map<Integer, ActorRef<ToCell>> cells = new LinkedHashMap<>();
    private final Vitals vitals = new Vitals();
    private @Nullable Feeder feeder;
    private int lastErrand;
    private int beatsUnasked;

    private CellHost(
            ActorContext<Message> context,
            TimerScheduler<Message> timers,
            ToWorker.SpawnCells spawn,
            @Nullable DataRoot dataRoot) {
        super(context);
        grid = spawn;
        attempt = spawn.attempt();
        driver = spawn.driver();
        Config config = context.getSystem().settings().config();
        int threads = config.getInt(GridConfig.THREADS);
        liveness = Liveness.of(config);
        reader = new RootReader(dataRoot, threads);
        Props dispatcher = DispatcherSelector.fromConfig(GridConfig.CELL_DISPATCHER);
        for (int cell : spawn.cells()) {
            CellSpec spec = new CellSpec(
                    attempt, spawn.layout(), spawn.tuning(), spawn.maxEntries(), cell, threads, stopping::get);
            ActorRef<ToCell> actor = context.spawn(CellActor.create(spec, driver), Integer.toString(cell), dispatcher);
            context.watchWith(actor, new CellStopped(cell));
            cells.put(cell, actor);
        }
        driver.tell(new ToDriver.CellsSpawned(attempt, spawn.cells(), List.copyOf(cells.values())));
        timers.startTimerWithFixedDelay(new Beat(), liveness.beat());
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(ToWorker.RunErrand.class, run -> run.step() > lastErrand, this::onRunErrand)
                .onMessage(ToWorker.CheckPulse.class, this::onCheckPulse)
                .onMessage(ToWorker.StopCells.class, message -> stop())
                .onMessage(ProbeAnswered.class, this::onProbeAnswered)
                .onMessage(CellStopped.class, this::onCellStopped)
                .onMessage(Beat.class, beat -> ++beatsUnasked > liveness.lease() ? stop() : this)
                .onSignal(PostStop.class, signal -> onStopped())
                .build();
    }

    private Behavior<Message> onRunErrand(ToWorker.RunErrand run) {
        lastErrand = run.step();
        AtomicReference<Outcome> answer = new AtomicReference<>();
        Feeder.Target target = new Feeder.Target(attempt, grid.layout(), grid.tuning(), run.cells());
        feeder = Feeder.start(getContext(), target, sink -> answer.set(reader.run(run.errand(), sink)));
        feeder.result()
                .whenComplete((done, failure) -> driver.tell(
                        failure == null
                                ? new ToDriver.Performed(
                                        attempt, run.step(), run.sender(), requireNonNull(answer.get()))
                                : failed("its node could not read the files: " + failure)));
        return this;
    }

    private Behavior<Message> onCheckPulse(ToWorker.CheckPulse check) {
        beatsUnasked = 0;
        boolean busy = vitals.isBusy() || (feeder != null && feeder.isReading());
        driver.tell(new ToDriver.Pulse(attempt, check.node(), vitals.handled(), busy, vitals.waits()));
        cells.forEach((cell, actor) -> {
            if (vitals.mayProbe(cell)) {
                actor.tell(new ToCell.Probe(attempt, getContext().getSelf().narrow()));
            }
        });
        return this;
    }

    private Behavior<Message> onProbeAnswered(ProbeAnswered answer) {
        vitals.record(answer);
        return this;
    }

    private Behavior<Message> onCellStopped(CellStopped stopped) {
        driver.tell(new ToDriver.CellFailed(attempt, stopped.cell(), "it stopped", false));
        return stop();
    }

    private Behavior<Message> stop() {
        stopping.set(true);
        return Behaviors.stopped();
    }

    /** A driver that is still there need not wait out the silence of a node that shuts down. */
    private Behavior<Message> onStopped() {
        driver.tell(failed("its node stopped it"));
        return this;
    }

    private ToDriver failed(String cause) {
        return new ToDriver.CellFailed(attempt, grid.cells().get(0), cause, false);
    }
}
