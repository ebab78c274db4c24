package io.gridrcm.node.internal.membership;

import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.Registered;
import io.gridrcm.protocol.internal.message.ToRoster;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.protocol.internal.settings.Liveness;
import org.apache.pekko.actor.ActorSelection;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tries a broken link from outside the cluster, where it disturbs nobody. It stops once the peer answers, or the roster
 * no longer says that the peer is a member.
 */
final class LinkProbe extends AbstractBehavior<Message> {
    private record Beat() implements Message {}

    private record Probed(boolean answered) implements Message {}

    private static final Logger LOG = LoggerFactory.getLogger(LinkProbe.class);

    static Behavior<Message> create(Endpoint coordinator, Endpoint peer) {
        return Behaviors.setup(
                context -> Behaviors.withTimers(timers -> new LinkProbe(context, timers, coordinator, peer)));
    }

    private final Endpoint peer;
    private final ActorSelection peerGuardian;
    private final ActorSelection roster;
    private final Liveness liveness;
    private int beatsUnanswered;

    private LinkProbe(
            ActorContext<Message> context, TimerScheduler<Message> timers, Endpoint coordinator, Endpoint peer) {
        super(context);
        this.peer = peer;
        peerGuardian = Adapter.toClassic(context).actorSelection(GridConfig.addressOf(peer) + "/user");
        roster = Registrar.rosterAt(coordinator, context);
        liveness = Liveness.of(context.getSystem().settings().config());
        timers.startTimerWithFixedDelay(new Beat(), liveness.beat());
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Beat.class, beat -> onBeat())
                .onMessage(Probed.class, this::onProbed)
                .onMessage(Registered.class, stillCutOff -> onPeerIsMember())
                .onMessage(Registrar.Depart.class, depart -> Behaviors.stopped())
                .build();
    }

    private Behavior<Message> onBeat() {
        if (++beatsUnanswered > liveness.timeoutBeats()) {
            LOG.info("Node {} is no longer known to be a member; joining afresh", peer);
            return Behaviors.stopped();
        }
        roster.tell(
                new ToRoster.Inquire(peer.toString(), getContext().getSelf().narrow()),
                org.apache.pekko.actor.ActorRef.noSender());
        getContext()
                .pipeToSelf(
                        peerGuardian.resolveOne(liveness.beat().multipliedBy(liveness.timeoutBeats())),
                        (found, failure) -> new Probed(failure == null));
        return this;
    }

    private Behavior<Message> onProbed(Probed probe) {
        if (!probe.answered()) {
            return this;
        }
        LOG.info("The link to node {} works again; joining afresh", peer);
        return Behaviors.stopped();
    }

    private Behavior<Message> onPeerIsMember() {
        beatsUnanswered = 0;
        return this;
    }
}
