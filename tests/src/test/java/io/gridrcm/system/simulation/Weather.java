package io.gridrcm.system.simulation;

import io.gridrcm.protocol.internal.message.Frame;
import io.gridrcm.protocol.internal.message.ToCell;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.pekko.actor.ActorRef;

/** What befalls each message of one schedule. Any weather delays, reorders and doubles; a storm also destroys. */
final class Weather {
    private static final int USUAL_MILLIS = 5;
    private static final int SLOW_MILLIS = 3000;
    private static final int TOO_LATE_MILLIS = 60_000;

    enum Storm {
        NONE,
        /** Now and then a message is lost. */
        DROPS,
        /** Now and then a message comes long after its attempt was given up. */
        STRAGGLERS,
        STOPS_A_CELL,
        /** From some message on, a node hears nothing. */
        CUTS_OFF_A_NODE
    }

    private final Random random;
    private final Storm storm;
    private final Consumer<ActorRef> stopper;
    private final double slowShare;
    private final double doubledShare;
    private final int meanCalm;
    private int calm; // how many messages pass before the storm strikes
    private int strikes;
    private String deafNode = "";
    private long fingerprint;

    Weather(Random random, Storm storm, Consumer<ActorRef> stopper) {
        this.random = random;
        this.storm = storm;
        this.stopper = stopper;
        slowShare = random.nextDouble() / 20;
        doubledShare = random.nextDouble() / 3;
        meanCalm = 10 << random.nextInt(8);
        calm = random.nextInt(2 * meanCalm);
    }

    /** Returns the delay of each copy that arrives. */
    long[] carry(Object message, ActorRef receiver) {
        fingerprint = 31 * fingerprint + message.getClass().getName().hashCode();
        if (nodeOf(receiver).equals(deafNode)) {
            return new long[0];
        }
        if (--calm < 0 && canStrike(message)) {
            strikes++;
            beginCalm();
            return strike(receiver);
        }
        return random.nextDouble() < doubledShare ? new long[] {delay(), delay()} : new long[] {delay()};
    }

    void reachCell(ActorRef cell) {
        if (storm == Storm.STOPS_A_CELL && calm < 0) {
            strikes++;
            beginCalm();
            stopper.accept(cell);
        }
    }

    int strikes() {
        return strikes;
    }

    /** Tells schedules apart by the sequence of their messages. */
    long fingerprint() {
        return fingerprint;
    }

    void mend() {
        deafNode = "";
    }

    private boolean canStrike(Object message) {
        return switch (storm) {
            case NONE, STOPS_A_CELL -> false;
            case DROPS, STRAGGLERS -> true;
            case CUTS_OFF_A_NODE ->
                message instanceof Frame frame
                        && frame.letters().stream().anyMatch(letter -> letter.message() instanceof ToCell);
        };
    }

    /** Each calm is longer than the last, so that many schedules fail at first and succeed in the end. */
    private void beginCalm() {
        calm = random.nextInt(meanCalm << Math.min(3 * strikes, 12));
    }

    private long[] strike(ActorRef receiver) {
        if (storm == Storm.CUTS_OFF_A_NODE) {
            deafNode = nodeOf(receiver);
        }
        return storm == Storm.STRAGGLERS ? new long[] {random.nextInt(TOO_LATE_MILLIS)} : new long[0];
    }

    private long delay() {
        return random.nextInt(random.nextDouble() < slowShare ? SLOW_MILLIS : USUAL_MILLIS);
    }

    /** The top-level actor above it, which is a node's worker or an attempt's driver. */
    private static String nodeOf(ActorRef actor) {
        return actor.path().toStringWithoutAddress().split("/")[2];
    }
}
