package io.gridrcm.system.simulation;

import io.gridrcm.protocol.internal.message.Frame;
import io.gridrcm.protocol.internal.message.ToCell;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pekko.actor.ActorRef;

/** What befalls the nodes and messages of one schedule. Any weather delays, reorders and doubles; a storm does more. */
final class Weather {
    private static final int USUAL_MILLIS = 5;
    private static final int SLOW_MILLIS = 3000;
    private static final int TOO_LATE_MILLIS = 60_000;
    private static final int NOTICED_MILLIS = 4000;
    private static final int BETWEEN_STARTS_MILLIS = 55_000;
    private static final long[] LOST = {};

    enum Storm {
        NONE,
        DROPS_ONE,
        /** Now and then a message is lost. */
        DROPS,
        /** Now and then a message comes up to a minute late. */
        STRAGGLERS,
        STOPS_A_CELL,
        /** For up to a minute, a node hears nothing and is not heard. */
        CUTS_OFF_A_NODE,
        /** From some message on, two nodes lose all that one sends the other, or all that either does. */
        BREAKS_A_LINK,
        /** From some message on, pulses pass between a node and the coordinator, but in one direction no data does. */
        CHOKES_A_LINK,
        /** The job is there first, and the nodes start less than a minute apart. */
        LATE_NODES
    }

    private record Link(String from, String to) {}

    private final Random random;
    private final Storm storm;
    private final VirtualClock clock;
    private final Membership membership;
    private final Consumer<ActorRef> stopper;
    private final double slowShare;
    private final double doubledShare;
    private final int meanCalm;
    private final Set<String> cutOff = new HashSet<>();
    private final Set<Link> broken = new HashSet<>();
    private final Set<Link> choked = new HashSet<>();
    private int calm; // how many messages pass before the storm strikes
    private int strikes;
    private long fingerprint;

    Weather(Random random, Storm storm, VirtualClock clock, Membership membership, Consumer<ActorRef> stopper) {
        this.random = random;
        this.storm = storm;
        this.clock = clock;
        this.membership = membership;
        this.stopper = stopper;
        slowShare = random.nextDouble() / 20;
        doubledShare = random.nextDouble() / 3;
        meanCalm = 5 << random.nextInt(6);
        calm = random.nextInt(2 * meanCalm);
    }

    void startNodes() {
        long millis = 0;
        for (String node : Hosts.NODES) {
            if (storm == Storm.LATE_NODES) {
                millis += random.nextInt(BETWEEN_STARTS_MILLIS);
                clock.after(millis, () -> membership.join(node));
            } else {
                membership.join(node);
            }
        }
    }

    /** Returns the delay of each copy that arrives. */
    long[] carry(Object message, String from, ActorRef receiver) {
        Link link = new Link(from, Hosts.of(receiver));
        fingerprint = 31 * fingerprint + message.getClass().getName().hashCode();
        if (isBarred(message, link)) {
            return LOST;
        }
        if (canStrike(link) && strikesNow()) {
            return strike(link);
        }
        return random.nextDouble() < doubledShare ? new long[] {delay(), delay()} : new long[] {delay()};
    }

    /** Sees each message into its mailbox, whether it has crossed the network or not. */
    void deliver(Object message, ActorRef receiver) {
        if (storm == Storm.STOPS_A_CELL && message instanceof ToCell && strikesNow()) {
            stopper.accept(receiver);
        }
    }

    /** As the roster does, goes on without the later of two nodes until it reaches the other again. */
    void dropOneEnd(String one, String other) {
        String later = Collections.max(List.of(one, other));
        membership.leave(later);
        clock.after(NOTICED_MILLIS, () -> {
            if (broken.isEmpty() && !cutOff.contains(later)) {
                membership.join(later);
            }
        });
    }

    int strikes() {
        return strikes;
    }

    /** Tells schedules apart by the sequence of their messages. */
    long fingerprint() {
        return fingerprint;
    }

    private boolean isBarred(Object message, Link link) {
        boolean carriesData = message instanceof Frame frame && !frame.letters().isEmpty();
        return cutOff.contains(link.from())
                || cutOff.contains(link.to())
                || broken.contains(link)
                || (carriesData && choked.contains(link));
    }

    private boolean canStrike(Link link) {
        boolean betweenNodes = Hosts.NODES.containsAll(List.of(link.from(), link.to()));
        return switch (storm) {
            case NONE, STOPS_A_CELL, LATE_NODES -> false;
            case DROPS_ONE -> strikes == 0;
            case DROPS, STRAGGLERS -> true;
            case CUTS_OFF_A_NODE -> Hosts.NODES.contains(link.to());
            case BREAKS_A_LINK -> strikes == 0 && betweenNodes;
            case CHOKES_A_LINK -> strikes == 0 && !betweenNodes;
        };
    }

    /** Each calm is longer than the last, so that many schedules fail at first and succeed in the end. */
    private boolean strikesNow() {
        if (--calm >= 0) {
            return false;
        }
        calm = random.nextInt(meanCalm << Math.min(2 * ++strikes, 12));
        return true;
    }

    private long[] strike(Link link) {
        switch (storm) {
            case CHOKES_A_LINK -> choked.add(link);
            case CUTS_OFF_A_NODE -> cutOff(link.to());
            case BREAKS_A_LINK -> {
                broken.add(link);
                broken.add(random.nextBoolean() ? link : new Link(link.to(), link.from()));
            }
            case STRAGGLERS -> {
                return new long[] {random.nextInt(TOO_LATE_MILLIS)};
            }
            default -> {}
        }
        return LOST;
    }

    private void cutOff(String node) {
        cutOff.add(node);
        clock.after(NOTICED_MILLIS, () -> membership.leave(node));
        clock.after(NOTICED_MILLIS + random.nextLong(TOO_LATE_MILLIS), () -> {
            cutOff.remove(node);
            membership.join(node);
        });
    }

    private long delay() {
        return random.nextInt(random.nextDouble() < slowShare ? SLOW_MILLIS : USUAL_MILLIS);
    }
}
