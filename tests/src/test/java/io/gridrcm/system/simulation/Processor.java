package io.gridrcm.system.simulation;

import com.typesafe.config.Config;
import java.util.List;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.ExecutorServiceConfigurator;
import org.apache.pekko.dispatch.ExecutorServiceFactory;
import org.apache.pekko.dispatch.Mailbox;

/** Pekko's executor in a simulation. It has no thread: the actors' turns wait until the simulation runs them. */
public final class Processor extends ExecutorServiceConfigurator {
    private final VirtualClock clock;

    public Processor(Config config, DispatcherPrerequisites prerequisites) {
        super(config, prerequisites);
        clock = (VirtualClock) prerequisites.scheduler();
    }

    @Override
    public ExecutorServiceFactory createExecutorServiceFactory(String id, java.util.concurrent.ThreadFactory threads) {
        return Deferring::new;
    }

    private final class Deferring extends AbstractExecutorService {
        @Override
        public void execute(Runnable turn) {
            ActorCell owner = turn instanceof Mailbox mailbox ? mailbox.actor() : null;
            clock.after(0, owner == null ? Hosts.current() : Hosts.of(owner.self()), turn);
        }

        @Override
        public void shutdown() {
            // There is no thread to stop.
        }

        @Override
        public List<Runnable> shutdownNow() {
            return List.of();
        }

        @Override
        public boolean isShutdown() {
            return false;
        }

        @Override
        public boolean isTerminated() {
            return false;
        }

        @Override
        public boolean awaitTermination(long timeout, TimeUnit unit) {
            return true;
        }
    }
}
