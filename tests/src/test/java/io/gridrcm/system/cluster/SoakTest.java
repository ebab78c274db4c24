package io.gridrcm.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.coordinator.internal.job.Job;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Mixed jobs from many clients, while processes are killed and restarted. {@code -Dgridrcm.soak.jobs} sets the size.
 */
@ExtendWith(FaultyCluster.Shared.class)
class SoakTest {
    private static final int JOBS = Integer.getInteger("gridrcm.soak.jobs", 48);
    private static final int CLIENTS = 20;
    private static final int JOBS_PER_KILL = 100;
    private static final int JOBS_PER_ROUND = 300;

    private static final Duration SETTLING = Duration.ofSeconds(20);

    /** For caches, and for code that first runs when a node is lost. */
    private static final long HEAP_SLACK_BYTES = 2 << 20;

    private final FaultyCluster cluster;
    private final Api api;
    private final ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);

    /** Pekko's dispatchers are bounded pools, whose threads come and go with the load. */
    private record Footprint(long heapBytes, long pooledThreads, long otherThreads) {
        static Footprint of(Jvm process) throws IOException {
            List<String> threads = Census.threadsOf(process);
            long pooled =
                    threads.stream().filter(name -> name.contains("dispatcher")).count();
            return new Footprint(Census.of(process).heapBytes(), pooled, threads.size() - pooled);
        }
    }

    SoakTest(FaultyCluster cluster) {
        this.cluster = cluster;
        api = cluster.api;
    }

    @AfterEach
    void stopClients() {
        clients.shutdownNow();
    }

    @Test
    @Timeout(value = 15, unit = TimeUnit.MINUTES) // a long soak outlasts the default
    void losesNoJobAndEndsAsItBegan() throws Exception {
        // Pekko caches the last 1,024 actor addresses that a thread has read. A first round fills those caches.
        finish(begin(JOBS, JOBS));
        List<Footprint> before = footprints();
        Census first = Census.of(cluster.coordinator);

        List<Future<Job>> running = begin(0, JOBS);
        int kills = 0;
        for (int due = Math.min(JOBS, JOBS_PER_KILL) / 4;
                due < JOBS && killUnderAJob(running, due);
                due += JOBS_PER_KILL) {
            kills++;
        }
        List<Job> ended = finish(running);
        cluster.awaitBothNodes();
        List<Footprint> after = footprints();
        // The connections to a lost node are kept for some seconds.
        for (long end = System.nanoTime() + SETTLING.toNanos(); !isWithin(after, before) && System.nanoTime() < end; ) {
            after = footprints();
        }

        long retried = ended.stream().filter(job -> job.attempts() > 1).count();
        System.out.printf(
                "soak: %s, %d kills, %d jobs tried again%ncoordinator and node before: %s%nafter: %s%n",
                ended.stream().collect(Collectors.groupingBy(Job::state, TreeMap::new, Collectors.counting())),
                kills,
                retried,
                before,
                after);
        System.out.println("the coordinator gained most in "
                + Census.of(cluster.coordinator).growthSince(first));
        assertThat(retried).isPositive();
        assertThat(isWithin(after, before))
                .as("%s is no more than %s", after, before)
                .isTrue();
    }

    @Test
    @Timeout(value = 15, unit = TimeUnit.MINUTES)
    void losesNoJobAndMakesNoneTwiceWhileEveryProcessRestartsInTurn() throws Exception {
        List<Future<Job>> running = begin(0, JOBS);
        int rounds = Math.max(1, JOBS / JOBS_PER_ROUND);
        for (int round = 0; round < rounds; round++) {
            int due = round * JOBS_PER_ROUND + Math.min(JOBS, JOBS_PER_ROUND) / 8;
            Jvm.until(due + " jobs have ended", () -> ended(running) >= due);
            cluster.restartCoordinator();
            for (Jvm node : List.of(cluster.victim, cluster.survivor)) {
                api.awaitNodes(2);
                assertThat(node.terminate()).isZero();
                api.awaitNodes(1);
                node.restart();
            }
            api.awaitNodes(2);
        }
        List<Job> ended = finish(running);

        assertThat(ended).map(Job::id).hasSize(JOBS).doesNotHaveDuplicates();
        System.out.printf(
                "soak: %s, %d rounds of restarts, retries %s%n",
                ended.stream().collect(Collectors.groupingBy(Job::state, TreeMap::new, Collectors.counting())),
                rounds,
                ended.stream()
                        .filter(job -> job.retries() != null)
                        .flatMap(job -> job.retries().stream())
                        .collect(Collectors.groupingBy(
                                retry -> retry.cause().replaceAll("\\d+", "N"), Collectors.counting())));
    }

    private static boolean isWithin(List<Footprint> after, List<Footprint> before) {
        return IntStream.range(0, before.size())
                .allMatch(k -> after.get(k).heapBytes() < before.get(k).heapBytes() + HEAP_SLACK_BYTES
                        && after.get(k).otherThreads() <= before.get(k).otherThreads());
    }

    private List<Future<Job>> begin(int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(number -> clients.submit(() -> new SoakJob(cluster, number).run()))
                .toList();
    }

    /** Kills once that many jobs have ended and both nodes are at work. Returns false if the jobs ran out first. */
    private boolean killUnderAJob(List<Future<Job>> jobs, int due) throws IOException {
        Jvm.until(due + " jobs have ended", () -> ended(jobs) >= due);
        List<String> listed = new ArrayList<>();
        Jvm.until("both nodes have cells", () -> {
            listed.clear();
            api.nodes().stream().filter(node -> node.cells() > 0).forEach(node -> listed.add(node.address()));
            return listed.size() == 2 || ended(jobs) == jobs.size();
        });
        if (listed.size() < 2) {
            return false;
        }
        cluster.victim.restart();
        Jvm.until(
                "the dead node is dropped",
                () -> api.nodes().stream()
                                .filter(node -> listed.contains(node.address()))
                                .count()
                        < 2);
        api.awaitNodes(2);
        return true;
    }

    /** Waits for the jobs, and removes them, since each stored job rightly takes a little memory. */
    private List<Job> finish(List<Future<Job>> jobs) throws ExecutionException, InterruptedException, IOException {
        List<Job> ended = new ArrayList<>();
        for (Future<Job> job : jobs) {
            ended.add(job.get());
        }
        for (Job job : ended) {
            assertThat(api.job(job.id())).isEqualTo(job);
            api.delete(job.id());
        }
        assertThat(api.ids()).as("jobs that no client knows of").isEmpty();
        return ended;
    }

    /** Of the processes that live through the soak. */
    private List<Footprint> footprints() throws IOException {
        cluster.awaitNoLeftovers();
        return List.of(Footprint.of(cluster.coordinator), Footprint.of(cluster.survivor));
    }

    private static long ended(List<Future<Job>> jobs) {
        return jobs.stream().filter(Future::isDone).count();
    }
}
