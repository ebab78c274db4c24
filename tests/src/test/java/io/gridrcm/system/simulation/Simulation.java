package io.gridrcm.system.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.attempt.AttemptPlan;
import io.gridrcm.node.internal.worker.Worker;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.ToWorker;
import io.gridrcm.protocol.internal.settings.GridConfig;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * The real driver, workers and cells, with no thread or clock of their own. One thread runs their turns, their timers
 * and the arrival of their messages, and only while the program and its feeder wait. So a seed fixes all that happens.
 */
final class Simulation {
    static final String NODE = "node-";

    private static final int NODES = 3;
    private static final long HUNG_MILLIS = Duration.ofHours(10).toMillis();
    private static final String SETTINGS = """
            pekko {
              use-slf4j = off
              loggers = ["org.apache.pekko.event.Logging$StandardOutLogger"]
              scheduler.implementation = %1$s.VirtualClock
              actor.default-dispatcher.executor = %1$s.Processor
              actor.internal-dispatcher = pekko.actor.default-dispatcher
              actor.typed.default-mailbox.mailbox-type = %1$s.Transport
            }
            gridrcm.cell-dispatcher = pekko.actor.default-dispatcher
            """.formatted(Simulation.class.getPackageName());

    private final ActorSystem<Void> system = ActorSystem.create(
            Behaviors.empty(), "simulation", ConfigFactory.parseString(SETTINGS).withFallback(GridConfig.inProcess(1)));
    private final VirtualClock clock = (VirtualClock) system.classicSystem().scheduler();
    private final Transport transport =
            (Transport) system.classicSystem().mailboxes().lookup("pekko.actor.typed.default-mailbox");
    private final List<ActorRef<ToWorker>> workers = IntStream.range(0, NODES)
            .mapToObj(node -> system.systemActorOf(Worker.create(null), NODE + node, Props.empty()))
            .toList();
    private final List<org.apache.pekko.actor.ActorRef> permanent;

    private final ThreadGroup threads = new ThreadGroup("simulation"); // feeders are born into it
    private Weather weather;
    private int attempts;

    Simulation() throws InterruptedException, ExecutionException {
        run(() -> workers);
        permanent = transport.living();
    }

    Weather brew(Random random, Weather.Storm storm) {
        weather = new Weather(random, storm, system.classicSystem()::stop);
        transport.setWeather(weather);
        return weather;
    }

    /** Deals the cells to the nodes in turn. A node that was cut off is back. */
    Attempt start(Layout layout, GridTuning tuning) {
        int cells = layout.shape().cells();
        List<AttemptPlan.Host> hosts = IntStream.range(0, Math.min(NODES, cells))
                .mapToObj(node -> new AttemptPlan.Host(
                        NODE + node,
                        workers.get(node),
                        IntStream.range(0, cells)
                                .filter(cell -> cell % NODES == node)
                                .boxed()
                                .toList()))
                .toList();
        synchronized (clock) {
            weather.mend();
            return new Attempt(
                    system, new AttemptPlan(new AttemptId("job", ++attempts), layout, tuning, Long.MAX_VALUE, hosts));
        }
    }

    /** Runs the program to its end, and then all that it left in motion. */
    <T> T run(Callable<T> program) throws InterruptedException, ExecutionException {
        FutureTask<T> result = new FutureTask<>(program);
        Thread thread = startIn(threads, result);
        FutureTask<Void> events = new FutureTask<>(() -> runEvents(thread), null);
        startIn(threads, events);
        events.get();
        assertThat(result).as("the program, once nothing is left to happen").isDone();
        return result.get();
    }

    List<org.apache.pekko.actor.ActorRef> leftovers() {
        return transport.living().stream()
                .filter(actor -> !permanent.contains(actor))
                .toList();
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
            Thread.yield();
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
