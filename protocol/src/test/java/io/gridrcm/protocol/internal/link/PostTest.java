package io.gridrcm.protocol.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.Frame;
import io.gridrcm.protocol.internal.message.Ints;
import io.gridrcm.protocol.internal.message.Letter;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.Routes;
import io.gridrcm.protocol.internal.message.ToDriver;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.settings.GridConfig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A node and a driver in two actor systems, so that the serializer and the frame's limit apply. */
class PostTest {
    private static final AttemptId ATTEMPT = new AttemptId("job", 1);

    private final List<ActorSystem<Message>> systems = new ArrayList<>();
    private final List<Post> posts = new ArrayList<>();
    private final CompletableFuture<Message> delivered = new CompletableFuture<>();

    @AfterEach
    void stop() {
        systems.forEach(ActorSystem::terminate);
    }

    @Test
    void carriesAnAnswerOfSeveralFrames() throws IOException {
        start(0);
        start(1);
        connect(0);
        connect(1);
        posts.get(1).attach(Letter.DRIVER, systems.get(1));
        List<String> warnings = IntStream.range(0, 3800)
                .mapToObj(part -> part + "é".repeat(100))
                .toList();
        Message answer = new ToDriver.Performed(ATTEMPT, 1, 0, new Outcome.Read(warnings, List.of()));

        posts.get(0).send(Letter.DRIVER, answer);
        assertThat(delivered).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(answer);
    }

    private void start(int end) throws IOException {
        systems.add(ActorSystem.create(
                Behaviors.receiveMessage(message -> {
                    if (message instanceof Frame frame) {
                        posts.get(end).receive(frame);
                    } else {
                        delivered.complete(message);
                    }
                    return Behaviors.same();
                }),
                GridConfig.SYSTEM_NAME,
                GridConfig.member(Endpoint.anyLoopbackPort(), 1)));
    }

    private void connect(int end) {
        ActorRefResolver here = ActorRefResolver.get(systems.get(end));
        List<ActorRef<Message>> ends = systems.stream()
                .map(system -> here.<Message>resolveActorRef(system.address() + "/user"))
                .toList();
        posts.add(new Post(systems.get(end), ATTEMPT, new Routes(ends, Ints.wrap(0)), end));
    }
}
