package io.gridrcm.protocol.internal.link;

import org.apache.pekko.actor.Dropped;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Extension;
import org.apache.pekko.actor.typed.ExtensionId;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.eventstream.EventStream;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs what Pekko drops, with the cause. Its own log would mix those with the harmless dead letters of every job. */
public final class DropLog extends ExtensionId<DropLog> implements Extension {
    private static final DropLog INSTANCE = new DropLog();
    private static final Logger LOG = LoggerFactory.getLogger(DropLog.class);

    private DropLog() {}

    /** Pekko calls this, as {@code gridrcm-cluster.conf} names the class. */
    public static DropLog getInstance() {
        return INSTANCE;
    }

    @Override
    public DropLog createExtension(ActorSystem<?> system) {
        ActorRef<Dropped> listener =
                system.systemActorOf(Behaviors.receiveMessage(DropLog::log), "drop-log", Props.empty());
        system.eventStream().tell(new EventStream.Subscribe<>(Dropped.class, listener));
        return this;
    }

    private static Behavior<Dropped> log(Dropped drop) {
        String kind = drop.message().getClass().getSimpleName();
        LOG.warn("Dropped a {} for {}: {}", kind, drop.recipient().path(), drop.reason());
        return Behaviors.same();
    }
}
