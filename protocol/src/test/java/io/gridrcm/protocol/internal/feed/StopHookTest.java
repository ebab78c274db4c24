package io.gridrcm.protocol.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.protocol.internal.settings.GridConfig;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.Test;

class StopHookTest {
    @Test
    void releasesABusyChildWhenTheStopComesFromAbove() {
        CompletableFuture<Boolean> working = new CompletableFuture<>();
        CompletableFuture<Boolean> abandoned = new CompletableFuture<>();
        Behavior<Void> kernel = Behaviors.setup(context -> {
            working.complete(true);
            abandoned.join();
            return Behaviors.empty();
        });
        Behavior<Void> host = Behaviors.setup(context -> {
            StopHook.add(context, () -> abandoned.complete(true));
            context.spawnAnonymous(kernel, DispatcherSelector.fromConfig(GridConfig.CELL_DISPATCHER));
            return Behaviors.empty();
        });
        ActorSystem<Void> system = ActorSystem.create(host, GridConfig.SYSTEM_NAME, GridConfig.inProcess(1));
        working.join();
        assertThat(abandoned).isNotDone();

        system.terminate();
        assertThat(system.getWhenTerminated()).succeedsWithin(Duration.ofMinutes(1));
    }
}
