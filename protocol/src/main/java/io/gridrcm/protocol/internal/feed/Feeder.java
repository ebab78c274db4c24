package io.gridrcm.protocol.internal.feed;

import io.gridrcm.graph.EntrySink;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.EntriesTaken;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.ToCell;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.pekko.Done;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * Reads entries on a thread of its own and sends them to the cells, no faster than they take them. It stops with the
 * actor that started it.
 */
public final class Feeder {
    /** Streams entries to the sink. */
    public interface Reading {
        void streamTo(EntrySink sink) throws IOException;
    }

    /** Where the entries go. */
    public record Target(AttemptId attempt, Layout layout, GridTuning tuning, List<ActorRef<ToCell>> cells) {}

    private final Window window = new Window();
    private final CompletableFuture<Done> result = new CompletableFuture<>();
    private final Target target;
    private final ActorRef<EntriesTaken> receipts;

    private Feeder(ActorContext<?> parent, Target target) {
        this.target = target;
        receipts = parent.spawnAnonymous(Behaviors.receive(EntriesTaken.class)
                .onMessage(EntriesTaken.class, this::onReceipt)
                .onSignal(PostStop.class, signal -> onStop())
                .build());
    }

    public static Feeder start(ActorContext<?> parent, Target target, Reading reading) {
        Feeder feeder = new Feeder(parent, target);
        Thread thread = new Thread(() -> feeder.feed(reading), "gridrcm-feeder");
        thread.setDaemon(true);
        thread.start();
        return feeder;
    }

    /** Completes once the cells have acknowledged every entry. */
    public CompletionStage<Done> result() {
        return result;
    }

    /** Whether the cells are quiet only because the input is slow. */
    public boolean isReading() {
        return !result.isDone() && window.isEmpty();
    }

    private void feed(Reading reading) {
        try {
            EntryRouter router =
                    new EntryRouter(target.layout(), target.tuning().chunkInts(), this::send);
            reading.streamTo(router);
            router.flush();
            window.awaitEmpty();
            result.complete(Done.done());
        } catch (IOException | RuntimeException | Error e) {
            result.completeExceptionally(e);
        }
    }

    private void send(int cell, int[] pairs) {
        long chunk = window.enter();
        target.cells().get(cell).tell(new ToCell.Entries(target.attempt(), chunk, Ints.wrap(pairs), receipts));
    }

    private Behavior<EntriesTaken> onReceipt(EntriesTaken receipt) {
        if (receipt.attempt().equals(target.attempt())) {
            window.acknowledge(receipt.chunk());
        }
        return Behaviors.same();
    }

    private Behavior<EntriesTaken> onStop() {
        window.close();
        return Behaviors.same();
    }
}
