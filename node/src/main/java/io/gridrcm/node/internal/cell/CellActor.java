package io.gridrcm.node.internal.cell;

import io.gridrcm.protocol.internal.message.EntriesTaken;
import io.gridrcm.protocol.internal.message.ProbeAnswered;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** The actor around a {@link Cell}. When the cell fails, the actor tells the driver why, and stops. */
public final class CellActor extends AbstractBehavior<ToCell> {
    public static Behavior<ToCell> create(CellSpec spec, ActorRef<ToDriver> driver) {
        return Behaviors.setup(context -> new CellActor(context, spec, driver));
    }

    private final CellSpec spec;
    private final ActorRef<ToDriver> driver;
    private @Nullable Cell cell;
    private List<ActorRef<ToCell>> peers = List.of();
    private long handled;

    private CellActor(ActorContext<ToCell> context, CellSpec spec, ActorRef<ToDriver> driver) {
        super(context);
        this.spec = spec;
        this.driver = driver;
    }

    @Override
    public Receive<ToCell> createReceive() {
        return newReceiveBuilder()
                .onMessage(ToCell.Chunk.class, chunk -> handle(chunk, state -> state.receive(chunk)))
                .onMessage(
                        ToCell.Grant.class, grant -> handle(grant, state -> state.grant(grant.step(), grant.level())))
                .onMessage(ToCell.Perform.class, perform -> handle(perform, state -> onPerform(state, perform)))
                .onMessage(ToCell.Entries.class, entries -> handle(entries, state -> onEntries(state, entries)))
                .onMessage(ToCell.Probe.class, this::onProbe)
                .build();
    }

    private Behavior<ToCell> handle(ToCell message, Consumer<Cell> handler) {
        if (!message.attempt().equals(spec.attempt())) {
            return this;
        }
        handled++;
        try {
            if (cell == null) {
                cell = new Cell(spec, (peer, chunk) -> peers.get(peer).tell(chunk), driver::tell);
            }
            handler.accept(cell);
            return this;
        } catch (OutOfMemoryError e) {
            cell = null;
            driver.tell(new ToDriver.CellFailed(spec.attempt(), spec.cell(), "out of memory", true));
        } catch (CancellationException e) {
            getContext().getLog().debug("Cell {} of {} was abandoned", spec.cell(), spec.attempt());
        } catch (RuntimeException e) {
            getContext().getLog().error("Cell {} of {} failed", spec.cell(), spec.attempt(), e);
            driver.tell(new ToDriver.CellFailed(spec.attempt(), spec.cell(), e.toString(), false));
        }
        return Behaviors.stopped();
    }

    private void onPerform(Cell state, ToCell.Perform perform) {
        if (perform.task() instanceof Task.Seal seal) {
            peers = seal.cells();
        }
        state.perform(perform.step(), perform.task());
    }

    private void onEntries(Cell state, ToCell.Entries entries) {
        state.add(entries.pairs().values());
        entries.replyTo().tell(new EntriesTaken(spec.attempt(), entries.chunk()));
    }

    private Behavior<ToCell> onProbe(ToCell.Probe probe) {
        probe.replyTo().tell(new ProbeAnswered(spec.cell(), handled, cell == null ? -1 : cell.missingSender()));
        return this;
    }
}
