package io.gridrcm.system.simulation;

import com.typesafe.config.Config;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.dispatch.Envelope;
import org.apache.pekko.dispatch.MailboxType;
import org.apache.pekko.dispatch.MessageQueue;
import org.apache.pekko.dispatch.UnboundedMailbox;
import scala.Option;

/** Every actor's mailbox in a simulation. A message from another host meets the wire and the weather first. */
public final class Transport implements MailboxType {
    private final List<ActorRef> living = new CopyOnWriteArrayList<>();
    private Wire wire;
    private Weather weather;

    public Transport(ActorSystem.Settings settings, Config config) {}

    void connect(Wire nextWire, Weather nextWeather) {
        wire = nextWire;
        weather = nextWeather;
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

    private final class Gate extends UnboundedMailbox.MessageQueue {
        private final transient ActorSystem system;

        Gate(ActorSystem system) {
            this.system = system;
        }

        @Override
        public void enqueue(ActorRef receiver, Envelope envelope) {
            synchronized (system.scheduler()) {
                if (Hosts.of(receiver).equals(Hosts.current())) {
                    weather.deliver(envelope.message(), receiver);
                    super.enqueue(receiver, envelope);
                } else {
                    wire.pass(envelope.message()).ifPresent(message -> send(message, receiver));
                }
            }
        }

        private void send(Object message, ActorRef receiver) {
            VirtualClock clock = (VirtualClock) system.scheduler();
            for (long delay : weather.carry(message, Hosts.current(), receiver)) {
                clock.after(delay, Hosts.of(receiver), () -> receiver.tell(message, ActorRef.noSender()));
            }
        }

        @Override
        public void cleanUp(ActorRef owner, MessageQueue deadLetters) {
            living.remove(owner);
            super.cleanUp(owner, deadLetters);
        }
    }
}
