package io.gridrcm.protocol.internal.feed;

import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * Runs an action as soon as an actor begins to stop, whoever stops it. Its own {@code PostStop} comes only after its
 * busiest child has finished, but all children are told at once, so an idle one hears in time.
 */
public final class StopHook {
    private StopHook() {}

    public static void add(ActorContext<?> actor, Runnable action) {
        actor.spawnAnonymous(Behaviors.receive(Void.class)
                .onSignal(PostStop.class, signal -> {
                    action.run();
                    return Behaviors.same();
                })
                .build());
    }
}
