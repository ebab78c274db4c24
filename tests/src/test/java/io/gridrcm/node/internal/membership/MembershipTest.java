package io.gridrcm.node.internal.membership;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.nodes.NodeStatus;
import io.gridrcm.coordinator.internal.nodes.Roster;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.message.ToRoster;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.protocol.internal.settings.Release;
import io.gridrcm.protocol.internal.settings.Vital;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.typed.Cluster;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.LoggerFactory;

/** Real nodes and a real roster in one JVM, on loopback, with quick heartbeats. */
@Timeout(120)
class MembershipTest {
    private static final NodeSettings SETTINGS = new NodeSettings(1, null, 0);
    private static final Duration LIMIT = Duration.ofSeconds(60);
    private static final Config QUICK = ConfigFactory.parseString("""
   gridrcm.liveness { beat = 250ms, patience = 20 }
   pekko.cluster { gossip-interval = 200ms, leader-actions-interval = 200ms }
   pekko.cluster.failure-detector { heartbeat-interval = 250ms, acceptable-heartbeat-pause = 2s }
   """);

    private final NodePool pool = new NodePool(Duration.ZERO);
    private final List<Node> nodes = new ArrayList<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Logger logger = (Logger) LoggerFactory.getLogger("io.gridrcm");
    private final AppenderBase<ILoggingEvent> listener = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            log.add(event.getFormattedMessage());
            onLogged.accept(event.getFormattedMessage());
        }
    };
    private final ActorSystem<Void> coordinator = ActorSystem.create(
            Behaviors.empty(),
            GridConfig.SYSTEM_NAME,
            QUICK.withFallback(GridConfig.member(Endpoint.anyLoopbackPort(), 1)));
    private final Endpoint seed = GridConfig.endpointOf(coordinator.address());
    private volatile Consumer<String> onLogged = line -> {};

    MembershipTest() throws IOException {}

    @BeforeEach
    void listen() {
        listener.start();
        logger.addAppender(listener);
    }

    @AfterEach
    void stop() {
        logger.detachAppender(listener);
        nodes.forEach(Node::close);
        coordinator.terminate();
        coordinator.getWhenTerminated().toCompletableFuture().join();
    }

    @Test
    void goesOnWithoutTheLaterEndOfABrokenLinkUntilItIsMended() throws IOException {
        Vital.start(coordinator, Roster.create(pool), ToRoster.NAME);
        Endpoint behindProxy = free("127.0.0.3");
        Endpoint later = free("127.0.0.2");
        Endpoint third = free("127.0.0.4");
        try (LinkProxy proxy = new LinkProxy(behindProxy, later.host())) {
            Endpoint earlier = new Endpoint(behindProxy.host(), proxy.port());
            start(earlier, behindProxy);
            Node restarted = start(third, third);
            awaitNodes(earlier, third);
            start(later, later);
            awaitNodes(earlier, later, third);

            proxy.setBroken(true);
            String verdict =
                    "The link between nodes " + later + " and " + earlier + " is broken; going on without " + later;
            await().atMost(LIMIT).until(() -> log.contains(verdict));
            restarted.close();
            awaitNodes(earlier);
            start(third, third);
            awaitNodes(earlier, third);
            await().atMost(LIMIT).until(() -> proxy.swallowedConnections() > 0);

            proxy.setBroken(false);
            awaitNodes(earlier, later, third);
            assertThat(log)
                    .filteredOn(line -> line.contains("going on without"))
                    .containsExactly(verdict);
        }
    }

    @Test
    void aReportedPairLosesOneEndAtOnce() throws IOException {
        Vital.start(coordinator, Roster.create(pool), ToRoster.NAME);
        Node.attach(coordinator, SETTINGS);
        Endpoint other = free("127.0.0.2");
        start(other, other);
        awaitNodes(seed, other);

        assertThat(Roster.reportBrokenLink(coordinator, other.toString(), "127.0.0.9:1"))
                .isFalse();
        assertThat(Roster.reportBrokenLink(coordinator, other.toString(), seed.toString()))
                .isTrue();
        assertThat(log).anyMatch(line -> line.endsWith("going on without " + other));
    }

    @Test
    void anOfferThatCrossesItsNodesDismissalIsNotTaken() throws IOException {
        ActorRef<Message> roster = coordinator.systemActorOf(Roster.create(pool), ToRoster.NAME, Props.empty());
        Node.attach(coordinator, SETTINGS);
        Endpoint other = free("127.0.0.2");
        start(other, other);
        awaitNodes(seed, other);
        ToRoster.Register late = new ToRoster.Register(
                Release.fingerprint(),
                other.toString(),
                Cluster.get(coordinator).selfMember().uniqueAddress().longUid(),
                0,
                0,
                1,
                false,
                List.of(),
                coordinator.ignoreRef(),
                coordinator.ignoreRef());
        onLogged = line -> {
            if (line.contains("going on without")) {
                roster.tell(late); // from the roster's own thread, so it comes before the cluster has heard
            }
        };

        assertThat(Roster.reportBrokenLink(coordinator, other.toString(), seed.toString()))
                .isTrue();
        assertThat(Roster.reportBrokenLink(coordinator, other.toString(), "127.0.0.9:1"))
                .as("answered after the offer")
                .isFalse();
        assertThat(log).noneMatch(line -> line.startsWith("Node " + other + " joined, with 0"));
    }

    @Test
    void aVitalActorTakesItsSystemWithIt() {
        Vital.start(
                coordinator,
                Behaviors.setup(context -> {
                    throw new IllegalStateException("a test's failure");
                }),
                "vital");
        assertThat(coordinator.getWhenTerminated()).succeedsWithin(LIMIT);
    }

    @Test
    void closingDoesNotWaitForANameLookUp() {
        CompletableFuture<Boolean> asked = new CompletableFuture<>();
        CompletableFuture<ActorSystemSetup> answer = new CompletableFuture<>();
        Node node = new Node(
                () -> {
                    asked.complete(true);
                    return answer.join();
                },
                seed,
                SETTINGS);
        FutureTask<Boolean> running = run(node);
        asked.join();
        assertThat(CompletableFuture.runAsync(node::close)).succeedsWithin(LIMIT);
        answer.complete(ActorSystemSetup.empty());
        assertThat(running).succeedsWithin(LIMIT);
    }

    @Test
    void aNodeWithNoMemoryForCellsWarns() {
        Node.attach(coordinator, new NodeSettings(1, null, Runtime.getRuntime().maxMemory()));
        assertThat(log).anyMatch(line -> line.contains("no memory for cells"));
    }

    private Node start(Endpoint announced, Endpoint bound) throws IOException {
        Config config = ConfigFactory.parseString("pekko.remote.artery { canonical.port = %d, bind.port = %d }"
                        .formatted(announced.port(), bound.port()))
                .withFallback(QUICK)
                .withFallback(GridConfig.member(bound, 1));
        Node node = new Node(
                () -> {
                    bound.requireFree();
                    return ActorSystemSetup.create(BootstrapSetup.create(config));
                },
                seed,
                SETTINGS);
        nodes.add(node);
        assertThat(run(node)).isNotDone();
        return node;
    }

    private static FutureTask<Boolean> run(Node node) {
        FutureTask<Boolean> running = new FutureTask<>(() -> {
            node.run();
            return true;
        });
        new Thread(running).start();
        return running;
    }

    private void awaitNodes(Endpoint... expected) {
        await().atMost(LIMIT)
                .untilAsserted(() -> assertThat(
                                pool.status().stream().map(NodeStatus::address).map(Endpoint::parse))
                        .containsExactlyInAnyOrder(expected));
    }

    private static Endpoint free(String host) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, 0));
            return new Endpoint(host, socket.getLocalPort());
        }
    }
}
