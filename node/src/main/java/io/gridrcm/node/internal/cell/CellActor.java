package io.gridrcm.node.internal.cell;

import io.gridrcm.formats.internal.write.publish.StorageFailedException;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.node.internal.exchange.Exchanges;
import io.gridrcm.protocol.internal.feed.LoneCells;
import io.gridrcm.protocol.internal.link.Post;
import io.gridrcm.protocol.internal.message.EntriesTaken;
import io.gridrcm.protocol.internal.message.Letter;
import io.gridrcm.protocol.internal.message.ProbeAnswered;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.sparse.internal.NoRoomError;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** The actor around a {@link Cell}. When the cell fails, the actor tells the driver why, and stops. */
public final class CellActor extends AbstractBehavior<ToCell> {
    public static Behavior<ToCell> create(CellSpec spec, Post post) {
        return Behaviors.setup(context -> new CellActor(context, spec, post));
    }

    private final CellSpec spec;
    private final Post post;
    private @Nullable Cell cell;

    private long handled;

    private CellActor(ActorContext<ToCell> context, CellSpec spec, Post post) {
        super(context);
        this.spec = spec;
        this.post = post;
    }

    @Override
    public Receive<ToCell> createReceive() {
        return newReceiveBuilder()
                .onMessage(ToCell.Chunk.class, chunk -> handle(chunk, state -> state.receive(chunk)))
                .onMessage(
                        ToCell.Grant.class, grant -> handle(grant, state -> state.grant(grant.step(), grant.level())))
                .onMessage(
                        ToCell.Perform.class,
                        perform -> handle(perform, state -> state.perform(perform.step(), perform.task())))
                .onMessage(ToCell.Entries.class, entries -> handle(entries, state -> onEntries(state, entries)))
                .onMessage(ToCell.Probe.class, this::onProbe)
                .onSignal(PostStop.class, signal -> stopCell())
                .build();
    }

    private Behavior<ToCell> handle(ToCell message, Consumer<Cell> handler) {
        if (!message.attempt().equals(spec.attempt())) {
            return this;
        }
        handled++;
        try {
            spec.stopIfAbandoned();
            if (cell == null) {
                cell = new Cell(spec, new PostWire(post), this::tellDriver);
                if (spec.layout().shape().cells() == 1) {
                    LoneCells.of(getContext().getSystem()).add(spec.attempt(), cell::openBlock);
                }
            }
            handler.accept(cell);
            return this;
        } catch (NoRoomError e) {
            stopCell();
            tellDriver(new ToDriver.CellLacksRoom(spec.attempt(), String.valueOf(e.getMessage()), e.neededBytes()));
        } catch (OutOfMemoryError e) {
            stopCell();
            tellDriver(ToDriver.CellFailed.outOfMemory(spec.attempt(), spec.cell(), e));
        } catch (RefusedException | StorageFailedException e) {
            tellDriver(new ToDriver.CellRefused(
                    spec.attempt(), String.valueOf(e.getMessage()), e instanceof StorageFailedException));
        } catch (CancellationException e) {
            getContext().getLog().debug("Cell {} of {} was abandoned", spec.cell(), spec.attempt());
        } catch (RuntimeException e) {
            getContext().getLog().error("Cell {} of {} failed", spec.cell(), spec.attempt(), e);
            tellDriver(new ToDriver.CellFailed(spec.attempt(), spec.cell(), e.toString(), false));
        }
        return Behaviors.stopped();
    }

    private Behavior<ToCell> stopCell() {
        Cell stopped = cell;
        cell = null;
        if (stopped != null) {
            LoneCells.of(getContext().getSystem()).remove(spec.attempt());
            stopped.stop();
        }
        return this;
    }

    private void tellDriver(ToDriver news) {
        post.send(Letter.DRIVER, news);
    }

    private void onEntries(Cell state, ToCell.Entries entries) {
        state.add(entries.matrix(), entries.data().values());
        post.send(entries.replyTo(), new EntriesTaken(spec.attempt(), entries.chunk()));
    }

    private Behavior<ToCell> onProbe(ToCell.Probe probe) {
        probe.replyTo().tell(new ProbeAnswered(spec.cell(), handled, cell == null ? -1 : cell.missingSender()));
        return this;
    }

    private record PostWire(Post post) implements Exchanges.Wire {
        @Override
        public void send(int cell, ToCell.Chunk chunk) {
            post.add(cell, chunk);
        }

        @Override
        public void flush() {
            post.flush();
        }
    }
}
