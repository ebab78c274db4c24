package io.gridrcm.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrcm.coordinator.internal.job.JobState;
import io.gridrcm.coordinator.internal.nodes.NodePool;
import io.gridrcm.coordinator.internal.nodes.NodeStatus;
import io.gridrcm.coordinator.internal.queue.Jobs;
import io.gridrcm.coordinator.internal.store.JobStore;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.ToLongFunction;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;

/** The queue, the nodes and this JVM, as Prometheus reads them. */
final class Metrics {
    private static final ContentType PROMETHEUS_TEXT = ContentTypes.parse("text/plain; version=0.0.4; charset=utf-8");

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    Metrics(Jobs jobs, NodePool nodes) {
        for (JobState state : JobState.values()) {
            Gauge.builder("gridrcm.jobs", () -> jobs.count(state))
                    .description("Jobs in the store")
                    .tag("state", state.toString())
                    .register(registry);
            if (state.hasEnded()) {
                countEndings(jobs, state);
            }
        }
        timeDoneJobs(jobs);
        sumOverNodes(nodes, "gridrcm.nodes", "Nodes that can take cells", node -> 1);
        sumOverNodes(nodes, "gridrcm.cells", "Cells of running jobs", NodeStatus::cells);
        sumOverNodes(nodes, "gridrcm.memory.bytes", "The nodes' memory for cells", NodeStatus::memoryBytes);
        sumOverNodes(
                nodes, "gridrcm.memory.reserved.bytes", "Memory that running jobs hold", NodeStatus::reservedBytes);
        Gauge.builder("gridrcm.disk.free.bytes", jobs.store()::freeBytes)
                .description("Room on the data folder's disk; -1 if unknown")
                .register(registry);
        FunctionCounter.builder("gridrcm.disk.full", jobs.store(), JobStore::timesFull)
                .description("Submissions and jobs that failed for lack of room on that disk")
                .register(registry);
        new JvmMemoryMetrics().bindTo(registry);
        new JvmThreadMetrics().bindTo(registry);
    }

    HttpResponse scrape() {
        return HttpResponse.create()
                .withEntity(PROMETHEUS_TEXT, registry.scrape().getBytes(UTF_8));
    }

    private void countEndings(Jobs jobs, JobState state) {
        Counter ended = Counter.builder("gridrcm.jobs.ended")
                .description("Jobs that have ended since the coordinator started")
                .tag("state", state.toString())
                .register(registry);
        jobs.onEnded(job -> {
            if (job.state() == state) {
                ended.increment();
            }
        });
    }

    private void timeDoneJobs(Jobs jobs) {
        for (String stage : List.of("read", "order", "compute", "total")) {
            DoubleConsumer timer = timerOf(stage);
            jobs.onEnded(job -> {
                if (job.report() != null && job.report().in("seconds").has(stage)) {
                    timer.accept(job.report().in("seconds").real(stage));
                }
            });
        }
    }

    private DoubleConsumer timerOf(String stage) {
        Timer timer = Timer.builder("gridrcm.job")
                .description("The times in the reports of done jobs")
                .tag("stage", stage)
                .register(registry);
        return seconds -> timer.record(Math.round(1e9 * seconds), TimeUnit.NANOSECONDS);
    }

    private void sumOverNodes(NodePool nodes, String name, String description, ToLongFunction<NodeStatus> figure) {
        Gauge.builder(name, () -> nodes.status().stream().mapToLong(figure).sum())
                .description(description)
                .register(registry);
    }
}
