package io.gridrcm.system.simulation;

import java.util.List;
import org.apache.pekko.actor.ActorPath;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.RootActorPath;

/** Tells on which of the simulated machines an actor lives, and on which the calling code runs. */
final class Hosts {
    static final String COORDINATOR = "coordinator";
    static final List<String> NODES = List.of("node-0", "node-1", "node-2");

    /** A feeder's thread stays on the host of the actor that started it. */
    private static final ThreadLocal<String> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected String initialValue() {
            return COORDINATOR;
        }
    };

    private Hosts() {}

    /** A node is its worker, which is a top-level actor of the same name, with all that is below it. */
    static String of(ActorRef actor) {
        ActorPath top = actor.path();
        while (!NODES.contains(top.name()) && !(top instanceof RootActorPath)) {
            top = top.parent();
        }
        return top instanceof RootActorPath ? COORDINATOR : top.name();
    }

    static String current() {
        return CURRENT.get();
    }

    static void enter(String host) {
        CURRENT.set(host);
    }
}
