package io.gridrcm.node.internal.membership;

import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.protocol.internal.tls.MutualTls;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.JoinSeedNodes;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A node of the cluster. An actor system that has lost its cluster can never join one again, so the node lives through
 * a series of them.
 */
public final class Node implements AutoCloseable {
    private static final long MILLIS_BETWEEN_TRIES = 2000;
    private static final Logger LOG = LoggerFactory.getLogger(Node.class);

    private final Endpoint own;
    private final @Nullable MutualTls tls;
    private final Endpoint coordinator;
    private final NodeSettings settings;
    private volatile @Nullable String refusal;
    private @Nullable ActorSystem<Message> system;
    private boolean closed;

    /** A node of a cluster without TLS. */
    public Node(Endpoint own, Endpoint coordinator, NodeSettings settings) {
        this(own, null, coordinator, settings);
    }

    public Node(Endpoint own, @Nullable MutualTls tls, Endpoint coordinator, NodeSettings settings) {
        this.own = own;
        this.tls = tls;
        this.coordinator = coordinator;
        this.settings = settings;
    }

    /** Makes the coordinator's own actor system a node too. */
    public static void attach(ActorSystem<?> coordinator, NodeSettings settings) {
        Endpoint endpoint = GridConfig.endpointOf(coordinator.address());
        coordinator.systemActorOf(Registrar.create(endpoint, settings, refusal -> {}), "node", Props.empty());
    }

    /** Serves until {@link #close}. It throws if its port is taken, or if the coordinator refuses it. */
    public void run() throws IOException {
        for (ActorSystem<Message> life = join(); life != null; life = rejoin()) {
            life.getWhenTerminated().toCompletableFuture().join();
            if (refusal != null) {
                throw new IOException(refusal);
            }
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
        if (system != null) {
            system.tell(new Registrar.Depart());
            system.getWhenTerminated().toCompletableFuture().join();
        }
    }

    /** A node that has lost its network cannot even find its own address, until the network is back. */
    private synchronized @Nullable ActorSystem<Message> rejoin() throws InterruptedIOException {
        while (true) {
            try {
                return join();
            } catch (IOException e) {
                LOG.warn("Cannot join yet: {}", e.getMessage());
            }
            try {
                wait(MILLIS_BETWEEN_TRIES);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("the node was interrupted");
            }
        }
    }

    private synchronized @Nullable ActorSystem<Message> join() throws IOException {
        if (closed) {
            return null;
        }
        system = ActorSystem.create(
                Registrar.create(coordinator, settings, cause -> refusal = cause),
                GridConfig.SYSTEM_NAME,
                GridConfig.memberSetup(own, settings.threads(), tls));
        Cluster.get(system).manager().tell(new JoinSeedNodes(List.of(GridConfig.addressOf(coordinator))));
        return system;
    }
}
