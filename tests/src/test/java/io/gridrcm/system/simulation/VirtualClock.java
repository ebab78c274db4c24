package io.gridrcm.system.simulation;

import com.typesafe.config.Config;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ThreadFactory;
import org.apache.pekko.actor.AbstractScheduler;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.event.LoggingAdapter;
import scala.concurrent.ExecutionContext;
import scala.concurrent.duration.FiniteDuration;

/** Pekko's scheduler in a simulation: one queue of all that is yet to happen. Time leaps from event to event. */
public final class VirtualClock extends AbstractScheduler {
    private final Queue<Event> events = new PriorityQueue<>(
            Comparator.<Event>comparingLong(event -> event.millis).thenComparingLong(event -> event.number));
    private long millis;
    private long numbered;

    public VirtualClock(Config config, LoggingAdapter log, ThreadFactory threads) {}

    synchronized long millis() {
        return millis;
    }

    Cancellable after(long delayMillis, Runnable action) {
        return after(delayMillis, Hosts.current(), action);
    }

    synchronized Cancellable after(long delayMillis, String host, Runnable action) {
        Event event = new Event(millis + delayMillis, numbered++, host, action);
        events.add(event);
        return event;
    }

    /** Returns false if nothing is left to happen. A thread that the event wakes can send nothing until it is over. */
    synchronized boolean runNext() {
        Event next = events.poll();
        if (next != null) {
            millis = next.millis;
            Hosts.enter(next.host);
            next.action.run();
        }
        return next != null;
    }

    /** Runs what is due now, and forgets all that is due later. */
    synchronized void settle() {
        while (!events.isEmpty() && events.element().millis == millis) {
            runNext();
        }
        events.clear();
        Hosts.enter(Hosts.COORDINATOR);
    }

    @Override
    public Cancellable scheduleOnce(FiniteDuration delay, Runnable action, ExecutionContext executor) {
        return after(delay.toMillis(), action);
    }

    @Override
    @SuppressWarnings("deprecation")
    public Cancellable schedule(
            FiniteDuration first, FiniteDuration interval, Runnable action, ExecutionContext executor) {
        return scheduleWithFixedDelay(first, interval, action, executor);
    }

    @Override
    public double maxFrequency() {
        return 1000;
    }

    private final class Event implements Cancellable {
        final long millis;
        final long number;
        final String host;
        final Runnable action;
        private boolean cancelled;

        Event(long millis, long number, String host, Runnable action) {
            this.millis = millis;
            this.number = number;
            this.host = host;
            this.action = action;
        }

        @Override
        public boolean cancel() {
            synchronized (VirtualClock.this) {
                cancelled |= events.remove(this);
                return cancelled;
            }
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    }
}
