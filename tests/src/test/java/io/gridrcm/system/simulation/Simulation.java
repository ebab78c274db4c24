package io.gridrcm.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.gridrcm.coordinator.internal.nodes.LiveNode;
import io.gridrcm.coordinator.internal.run.Grid;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.node.internal.cell.Roots;
import io.gridrcm.node.internal.worker.Worker;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.message.ToWorker;
import io.gridrcm.protocol.internal.settings.GridConfig;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * The real driver, workers and cells, with no thread or clock of their own. One thread runs their turns, their timers
 * and the arrival of their messages, and only while the job's thread and its feeder wait. So a seed fixes all that
 * happens.
 */
final class Simulation {
    private static final long HUNG_MILLIS = Duration.ofHours(2).toMillis();
    private static final String SETTINGS = """
            pekko {
              use-slf4j = off
              actor.provider = local
              loggers = ["org.apache.pekko.event.Logging$StandardOutLogger"]
              scheduler.implementation = %1$s.VirtualClock
              actor.default-dispatcher.executor = %1$s.Processor
              # A feeder that a message wakes holds its link until the event is over, so no second message may follow.
              actor.default-dispatcher.throughput = 1
              actor.internal-dispatcher = pekko.actor.default-dispatcher
              actor.typed.default-mailbox.mailbox-type = %1$s.Transport
            }
            gridrcm.cell-dispatcher = pekko.actor.default-dispatcher
            """.formatted(Simulation.class.getPackageName());

    private final ActorSystem<Void> system = ActorSystem.create(Behaviors.empty(), "simulation", settings());
    private final VirtualClock clock = (VirtualClock) system.classicSystem().scheduler();
    private final Transport transport =
            (Transport) system.classicSystem().mailboxes().lookup("pekko.actor.typed.default-mailbox");
    private final Map<String, ActorRef<ToWorker>> workers = new TreeMap<>();
    private final List<org.apache.pekko.actor.ActorRef> permanent;
    private final ThreadGroup threads = new ThreadGroup("simulation"); // feeders are born into it
    private Wire wire;

    Simulation(OutputRoot shared) {
        Roots roots = new Roots(null, shared);
        Hosts.NODES.forEach(node -> workers.put(node, system.systemActorOf(Worker.within(roots), node, Props.empty())));
        wire = new Wire(system.classicSystem());
        clock.settle(); // Pekko's serializers start a timer that would never let a schedule end
        permanent = transport.living();
    }

    long millis() {
        return clock.millis();
    }

    /** Nodes with that much memory, of which none has joined yet, and a pool that remembers no earlier schedule. */
    Membership freshMembership(long nodeBytes) {
        List<LiveNode> nodes = Hosts.NODES.stream()
                .map(node -> new LiveNode(node, nodeBytes, nodeBytes, 1, false, workers.get(node)))
                .toList();
        return new Membership(clock, nodes);
    }

    Grid grid(Membership membership, Weather weather, GridTuning tuning) {
        return new Grid(system, membership.pool(), tuning, weather::dropOneEnd);
    }

    /** Sets the weather, in which the nodes then start. */
    Weather brew(Random random, Weather.Storm storm, Membership membership) {
        Weather weather = new Weather(random, storm, clock, membership, system.classicSystem()::stop);
        wire = new Wire(system.classicSystem());
        transport.connect(wire, weather);
        weather.startNodes();
        return weather;
    }

    /** Runs a job's program to its end, and then all that it left in motion. */
    <T> T run(Callable<T> program) throws InterruptedException, ExecutionException {
        FutureTask<T> result = new FutureTask<>(program);
        Thread thread = startIn(threads, result);
        FutureTask<Void> events = new FutureTask<>(() -> runEvents(thread), null);
        startIn(threads, events);
        try {
            events.get();
            assertThat(wire.refusals())
                    .as("messages that cannot cross a network")
                    .isEmpty();
            assertThat(result).as("the program, once nothing is left to happen").isDone();
        } finally {
            thread.interrupt();
        }
        assertThat(transport.living()).as("the actors that are left").isSubsetOf(permanent);
        return result.get();
    }

    /** A cluster's serializer and frame, in one process. */
    private static Config settings() {
        return ConfigFactory.parseString(SETTINGS)
                .withFallback(ConfigFactory.parseResources("gridrcm-cluster.conf"))
                .withFallback(GridConfig.inProcess(1))
                .resolve();
    }

    private static Thread startIn(ThreadGroup group, Runnable work) {
        Thread thread = new Thread(group, work);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void runEvents(Thread program) {
        long deadline = clock.millis() + HUNG_MILLIS;
        do {
            awaitRest(program);
            assertThat(clock.millis())
                    .as("the time, in a schedule that must not hang")
                    .isLessThan(deadline);
        } while (clock.runNext());
    }

    private void awaitRest(Thread program) {
        while (feederRuns() || (program.isAlive() && !awaitsAnAnswer(program))) {
            LockSupport.parkNanos(1); // on a busy machine, a yield would cost a whole time slice
        }
    }

    /** A thread still counts as parked for a moment after its future is complete, so this asks what it waits for. */
    private static boolean awaitsAnAnswer(Thread program) {
        return LockSupport.getBlocker(program) instanceof ForkJoinPool.ManagedBlocker future && !future.isReleasable();
    }

    private boolean feederRuns() {
        Thread[] alive = new Thread[8];
        return Stream.of(alive)
                .limit(threads.enumerate(alive))
                .anyMatch(thread ->
                        thread.getName().equals("gridrcm-feeder") && thread.getState() != Thread.State.WAITING);
    }
}
