package io.gridrcm.cli.internal.grid;

import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.node.internal.worker.Worker;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.ToWorker;
import io.gridrcm.protocol.internal.settings.GridConfig;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pekko.actor.typed.ActorSystem;

/** An actor system with one worker, which hosts every cell. */
public final class InProcessGrid implements AutoCloseable {
    private final ActorSystem<ToWorker> system;
    private final AtomicInteger attempts = new AtomicInteger();

    public InProcessGrid(int threads) {
        system = ActorSystem.create(Worker.create(null), GridConfig.SYSTEM_NAME, GridConfig.inProcess(threads));
    }

    /** Starts the cells of an empty matrix with that many rows. */
    public Attempt start(GridShape shape, GridTuning tuning) {
        AttemptId id = new AttemptId("local", attempts.incrementAndGet());
        Layout layout = new Layout(shape, tuning.runBits());
        return new Attempt(system, AttemptPlan.onOneNode(id, layout, tuning, system));
    }

    @Override
    public void close() {
        system.terminate();
    }
}
