package io.gridrcm.node.internal.worker;

import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.node.internal.cell.Roots;
import io.gridrcm.protocol.internal.link.Post;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.Frame;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.ToWorker;
import java.util.HashMap;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/** A node's one point of contact. It starts a {@link CellHost} for each attempt, and hands frames to its post. */
public final class Worker extends AbstractBehavior<Message> {
    private record HostStopped(AttemptId attempt) implements Message {}

    private record Host(ActorRef<Message> actor, Post post) {}

    /** A worker that writes no files. */
    public static Behavior<ToWorker> create(@Nullable DataRoot dataRoot) {
        return within(new Roots(dataRoot, null));
    }

    public static Behavior<ToWorker> within(Roots roots) {
        return Behaviors.<Message>setup(context -> new Worker(context, roots)).narrow();
    }

    private final Roots roots;
    private final Map<AttemptId, Host> hosts = new HashMap<>();

    private Worker(ActorContext<Message> context, Roots roots) {
        super(context);
        this.roots = roots;
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Frame.class, this::onFrame)
                .onMessage(ToWorker.SpawnCells.class, this::onSpawn)
                .onMessage(ToWorker.class, this::forward)
                .onMessage(HostStopped.class, this::onHostStopped)
                .build();
    }

    private Behavior<Message> onSpawn(ToWorker.SpawnCells spawn) {
        hosts.computeIfAbsent(spawn.attempt(), attempt -> {
            Post post = new Post(getContext().getSystem(), attempt, spawn.routes(), spawn.node());
            ActorRef<Message> host = getContext().spawnAnonymous(CellHost.create(spawn, post, roots));
            getContext().watchWith(host, new HostStopped(attempt));
            return new Host(host, post);
        });
        return this;
    }

    private Behavior<Message> onFrame(Frame frame) {
        Host host = hosts.get(frame.attempt());
        if (host != null) {
            host.post().receive(frame);
        }
        return this;
    }

    private Behavior<Message> forward(ToWorker message) {
        Host host = hosts.get(message.attempt());
        if (host != null) {
            host.actor().tell(message);
        }
        return this;
    }

    private Behavior<Message> onHostStopped(HostStopped stopped) {
        hosts.remove(stopped.attempt());
        return this;
    }
}
