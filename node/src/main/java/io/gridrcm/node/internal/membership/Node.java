package io.gridrcm.node.internal.membership;

import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.protocol.internal.message.Message;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.protocol.internal.settings.Vital;
import io.gridrcm.protocol.internal.tls.MutualTls;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.NoRouteToHostException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.actor.typed.ActorSystem;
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

    /** Makes the settings of one actor system. It looks names up, which can take as long as the network is down. */
    interface Setups {
        ActorSystemSetup next() throws IOException;
    }

    private final Setups setups;
    private final Endpoint coordinator;
    private final NodeSettings settings;
    private final AtomicReference<@Nullable Ending> ending = new AtomicReference<>();
    private @Nullable ActorSystem<Message> system;
    private boolean closed;

    /** A node of a cluster without TLS. */
    public Node(Endpoint own, Endpoint coordinator, NodeSettings settings) {
        this(own, null, coordinator, settings);
    }

    public Node(Endpoint own, @Nullable MutualTls tls, Endpoint coordinator, NodeSettings settings) {
        this(() -> GridConfig.memberSetup(own, coordinator, settings.threads(), tls), coordinator, settings);
    }

    Node(Setups setups, Endpoint coordinator, NodeSettings settings) {
        this.setups = setups;
        this.coordinator = coordinator;
        this.settings = settings;
        settleOutputs(settings.outputRoot());
        warnIfNoMemory(settings);
    }

    /** Makes the coordinator's own actor system a node too. */
    public static void attach(ActorSystem<?> coordinator, NodeSettings settings) {
        warnIfNoMemory(settings);
        settleOutputs(settings.outputRoot());
        Endpoint endpoint = GridConfig.endpointOf(coordinator.address());
        Vital.start(coordinator, Registrar.create(endpoint, settings, ending -> {}), "node");
    }

    /** Serves until {@link #close}. It throws if its port is taken, the coordinator refuses it, or its worker dies. */
    public void run() throws IOException {
        for (ActorSystemSetup setup = awaitSetup(true); setup != null; setup = awaitSetup(false)) {
            ActorSystem<Message> life = ending.getAndSet(null) instanceof Ending.CutOff cut
                    ? ActorSystem.create(LinkProbe.create(coordinator, cut.peer()), GridConfig.SYSTEM_NAME, setup)
                    : join(setup);
            adopt(life);
            life.getWhenTerminated().toCompletableFuture().join();
            if (ending.get() instanceof Ending.Fatal fatal) {
                throw new IOException(fatal.cause());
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

    /**
     * Returns null once the node is closed. A node that has lost its network cannot even find its own address, until
     * the network is back. At the start, only the way to the coordinator is worth waiting for.
     */
    private @Nullable ActorSystemSetup awaitSetup(boolean starting) throws IOException {
        while (!isClosed()) {
            try {
                ActorSystemSetup setup = setups.next();
                return isClosed() ? null : setup;
            } catch (IOException e) {
                if (starting && !(e instanceof NoRouteToHostException)) {
                    throw e;
                }
                LOG.warn("Cannot join yet: {}", e.getMessage());
                pause();
            }
        }
        return null;
    }

    private ActorSystem<Message> join(ActorSystemSetup setup) {
        ActorSystem<Message> life =
                ActorSystem.create(Registrar.create(coordinator, settings, ending::set), GridConfig.SYSTEM_NAME, setup);
        Cluster.get(life).manager().tell(new JoinSeedNodes(List.of(GridConfig.addressOf(coordinator))));
        return life;
    }

    private synchronized void adopt(ActorSystem<Message> life) {
        system = life;
        if (closed) {
            life.tell(new Registrar.Depart());
        }
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    @SuppressWarnings("WaitNotInLoop") // the caller loops
    private synchronized void pause() throws InterruptedIOException {
        try {
            if (!closed) {
                wait(MILLIS_BETWEEN_TRIES);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the node was interrupted");
        }
    }

    /** In the background, since the root may be large. A job settles its own files anyway. */
    private static void settleOutputs(@Nullable OutputRoot root) {
        if (root != null) {
            Thread search = new Thread(() -> root.settleAll(LOG::warn), "gridrcm-unfinished-sets");
            search.setDaemon(true);
            search.start();
        }
    }

    private static void warnIfNoMemory(NodeSettings settings) {
        if (settings.memoryForCells() == 0) {
            LOG.warn(
                    "A heap of {} MiB leaves this node no memory for cells, so it can run no job;"
                            + " raise it with JAVA_OPTS=-Xmx...",
                    settings.heapBytes() >> 20);
        }
    }
}
