package io.gridrcm.coordinator.internal.queue;

import io.gridrcm.coordinator.internal.nodes.Capacity;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.store.JobStore;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does for the pool what takes a thread: shows it the clock, and keeps its peaks in the store across restarts. */
final class PoolKeeper {
    private static final Logger LOG = LoggerFactory.getLogger(PoolKeeper.class);
    private static final int TICK_MILLIS = 200;

    private final NodePool pool;
    private final JobStore store;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "gridrcm-pool"));
    private List<Capacity> saved = List.of();
    private boolean failing;

    @SuppressWarnings("FutureReturnValueIgnored") // it repeats until the stop
    PoolKeeper(NodePool pool, JobStore store) {
        this.pool = pool;
        this.store = store;
        try {
            saved = store.loadPeaks();
            saved.forEach(pool::remember);
        } catch (IOException e) {
            LOG.warn("How large the cluster has been is forgotten: {}", e.toString());
        }
        thread.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    void stop() {
        thread.shutdown();
        save();
    }

    private void tick() {
        pool.tick();
        save();
    }

    private synchronized void save() {
        List<Capacity> peaks = pool.peaks();
        try {
            if (!peaks.equals(saved)) {
                store.savePeaks(peaks);
                saved = peaks;
                failing = false;
            }
        } catch (IOException e) {
            if (!failing) {
                LOG.warn("How large the cluster has been cannot be stored yet: {}", e.toString());
            }
            failing = true;
        }
    }
}
