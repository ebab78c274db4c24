package io.gridrcm.coordinator.internal;

import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.nodes.Roster;
import io.gridrcm.coordinator.internal.operands.IdHeapClaim;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.coordinator.internal.queue.QueueLimits;
import io.gridrcm.coordinator.internal.run.Grid;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.message.ToRoster;
import io.gridrcm.protocol.internal.settings.Endpoint;
import io.gridrcm.protocol.internal.settings.GridConfig;
import io.gridrcm.protocol.internal.settings.Vital;
import io.gridrcm.protocol.internal.tls.MutualTls;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/** The job store, the cluster that the nodes join, and the queue that runs the one on the other. */
public final class Coordinator implements Closeable {
    /** What a running job takes of the coordinator's heap: buffers for reading, and chunks in flight. */
    private static final long BYTES_PER_RUNNING_JOB = 24L << 20;

    private static final Duration EXPIRY_CHECK = Duration.ofSeconds(1);

    private final JobStore store;
    private final ActorSystem<Void> system;
    private final NodePool nodes;
    private final Jobs jobs;

    /** Founds a cluster without TLS. */
    public Coordinator(Endpoint cluster, Path data, QueueLimits limits, int threads) throws IOException {
        this(cluster, null, data, limits, threads);
    }

    /**
     * Founds a cluster at that endpoint. {@code threads} serve the cells of a node in this process, if one is attached.
     */
    public Coordinator(Endpoint cluster, @Nullable MutualTls tls, Path data, QueueLimits limits, int threads)
            throws IOException {
        nodes = new NodePool(limits.settling());
        store = new JobStore(data);
        try {
            system = ActorSystem.create(
                    Behaviors.empty(), GridConfig.SYSTEM_NAME, GridConfig.memberSetup(cluster, null, threads, tls));
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
        Vital.start(system, Roster.create(nodes), ToRoster.NAME);
        jobs = new Jobs(store, new Grid(system, nodes, GridTuning.DEFAULT), limits, sideBySide());
        if (limits.retention() != null) {
            system.scheduler()
                    .scheduleWithFixedDelay(
                            EXPIRY_CHECK,
                            EXPIRY_CHECK,
                            () -> jobs.expire(Instant.now()),
                            system.dispatchers().lookup(DispatcherSelector.blocking()));
        }
    }

    /** What the coordinator needs of its heap, which a node in the same process must leave alone. */
    public static long reservedBytes() {
        return sideBySide() * BYTES_PER_RUNNING_JOB + IdHeapClaim.largeBytes();
    }

    public ActorSystem<Void> system() {
        return system;
    }

    /** Where nodes join, with the real port if any free one was asked for. */
    public Endpoint clusterEndpoint() {
        return GridConfig.endpointOf(system.address());
    }

    public Jobs jobs() {
        return jobs;
    }

    public NodePool nodes() {
        return nodes;
    }

    /** Unfinished jobs stay in the store, and run again at the next start. */
    @Override
    public void close() throws IOException {
        jobs.close();
        system.terminate();
        system.getWhenTerminated().toCompletableFuture().join();
        store.close();
    }

    private static int sideBySide() {
        return (int) Math.max(2, Math.min(16, Runtime.getRuntime().maxMemory() / 4 / BYTES_PER_RUNNING_JOB));
    }
}
