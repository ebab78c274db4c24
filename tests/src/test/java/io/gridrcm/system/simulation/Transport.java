package io.gridrcm.system.simulation;

import com.typesafe.config.Config;
import io.gridrcm.protocol.internal.message.Datagram;
import io.gridrcm.protocol.internal.message.ToCell;
import io.gridrcm.protocol.internal.message.ToWorker;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.dispatch.Envelope;
import org.apache.pekko.dispatch.MailboxType;
import org.apache.pekko.dispatch.MessageQueue;
import org.apache.pekko.dispatch.UnboundedMailbox;
import scala.Option;

/** Every actor's mailbox in a simulation. A message that could cross a network meets the {@link Weather} first. */
public final class Transport implements MailboxType {
    private record Arrived(Object message) {}

    private final List<ActorRef> living = new CopyOnWriteArrayList<>();
    private Weather weather;

    public Transport(ActorSystem.Settings settings, Config config) {}

    void setWeather(Weather next) {
        weather = next;
    }

    /** The actors that have been started and not stopped. */
    List<ActorRef> living() {
        return List.copyOf(living);
    }

    @Override
    public MessageQueue create(Option<ActorRef> owner, Option<ActorSystem> system) {
        living.add(owner.get());
        return new Gate(system.get());
    }

    /** A node's worker and its host of cells speak among themselves. */
    private static boolean crossesTheNetwork(Object message, ActorRef receiver) {
        boolean withinANode =
                message instanceof ToWorker && !receiver.path().name().startsWith(Simulation.NODE);
        return !withinANode && message instanceof Datagram;
    }

    private final class Gate extends UnboundedMailbox.MessageQueue {
        private final transient ActorSystem system;

        Gate(ActorSystem system) {
            this.system = system;
        }

        @Override
        public void enqueue(ActorRef receiver, Envelope envelope) {
            synchronized (system.scheduler()) {
                route(receiver, envelope);
            }
        }

        private void route(ActorRef receiver, Envelope envelope) {
            Object message = envelope.message();
            if (message instanceof Arrived arrived) {
                super.enqueue(receiver, Envelope.apply(arrived.message(), envelope.sender(), system));
            } else if (crossesTheNetwork(message, receiver)) {
                for (long delay : weather.carry(message, receiver)) {
                    ((VirtualClock) system.scheduler())
                            .after(delay, () -> receiver.tell(new Arrived(message), envelope.sender()));
                }
            } else {
                if (message instanceof ToCell) {
                    weather.reachCell(receiver);
                }
                super.enqueue(receiver, envelope);
            }
        }

        @Override
        public void cleanUp(ActorRef owner, MessageQueue deadLetters) {
            living.remove(owner);
            super.cleanUp(owner, deadLetters);
        }
    }
}
