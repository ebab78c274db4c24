package io.gridrcm.node.internal.worker;

import com.typesafe.config.Config;
import io.gridrcm.node.internal.cell.CellActor;
import io.gridrcm.node.internal.cell.CellSpec;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.ProbeAnswered;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.protocol.internal.message.ToWorker;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.protocol.internal.settings.Liveness;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;

/** The parent of one attempt's cells on this node. It answers for them, and stops them when nobody asks any more. */
final class CellHost extends AbstractBehavior<Message> {
    private record Beat() implements Message {}

    private record CellStopped(int cell) implements Message {}

    static Behavior<Message> create(ToWorker.SpawnCells spawn) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> new CellHost(context, timers, spawn)));
    }

    private final AttemptId attempt;
    private final ActorRef<ToDriver> driver;
    private final Liveness liveness;
    private final Map<Integer, ActorRef<ToCell>> cells = new LinkedHashMap<>();
    private final Vitals vitals = new Vitals();
    private int beatsUnasked;

    private CellHost(ActorContext<Message> context, TimerScheduler<Message> timers, ToWorker.SpawnCells spawn) {
        super(context);
        attempt = spawn.attempt();
        driver = spawn.driver();
        Config config = context.getSystem().settings().config();
        liveness = Liveness.of(config);
        Props dispatcher = DispatcherSelector.fromConfig(GridConfig.CELL_DISPATCHER);
        for (int cell : spawn.cells()) {
            CellSpec spec =
                    new CellSpec(attempt, spawn.layout(), spawn.tuning(), cell, config.getInt(GridConfig.THREADS));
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
                .onMessage(ToWorker.CheckPulse.class, this::onCheckPulse)
                .onMessage(ToWorker.StopCells.class, stop -> Behaviors.stopped())
                .onMessage(ProbeAnswered.class, this::onProbeAnswered)
                .onMessage(CellStopped.class, this::onCellStopped)
                .onMessage(Beat.class, beat -> ++beatsUnasked > liveness.lease() ? Behaviors.stopped() : this)
                .build();
    }

    private Behavior<Message> onCheckPulse(ToWorker.CheckPulse check) {
        beatsUnasked = 0;
        driver.tell(new ToDriver.Pulse(attempt, check.node(), vitals.handled(), vitals.isBusy(), vitals.waits()));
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
        return Behaviors.stopped();
    }
}
