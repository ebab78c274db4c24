package io.gridrcm.protocol.internal.settings;

import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.Terminated;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Actors without which a process would look healthy and do nothing. */
public final class Vital {
    private Vital() {}

    /** Starts a system actor whose end is the end of its actor system. */
    public static <T> void start(ActorSystem<?> system, Behavior<T> behavior, String name) {
        ActorRef<T> actor = system.systemActorOf(behavior, name, Props.empty());
        Behavior<Void> watcher = Behaviors.setup(context -> {
            context.watch(actor);
            return Behaviors.receive(Void.class)
                    .onSignal(Terminated.class, ended -> {
                        system.terminate();
                        return Behaviors.stopped();
                    })
                    .build();
        });
        system.systemActorOf(watcher, name + "-watcher", Props.empty());
    }
}
