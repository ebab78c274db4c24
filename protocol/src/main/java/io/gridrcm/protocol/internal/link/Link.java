package io.gridrcm.protocol.internal.link;

import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.Frame;
import io.gridrcm.protocol.internal.message.Letter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * One end of a link that delivers letters once each and in order, over a wire that loses, doubles and reorders frames.
 * Frames are numbered and kept until acknowledged. Small ones are acknowledged by the next frame back or the next beat,
 * so a superstep costs no extra message.
 *
 * <p>The window grows while frames are acknowledged within their beat, and shrinks when they take two. So the queues
 * below hold about a beat's worth of data however slow the network is, and no heartbeat waits much longer than that.
 */
final class Link {
    static final int MAX_WINDOW_BYTES = 4 << 20;
    private static final int MIN_WINDOW_BYTES = 64 << 10;
    private static final int URGENT_BYTES = MIN_WINDOW_BYTES / 2;
    private static final int BUNDLE_BYTES = 128 << 10;
    /** Charged for each frame, so that the window bounds their number too. */
    private static final int FRAME_BYTES = 1 << 10;
    /** An acknowledgement may wait a beat at the other end, and the first beat counted here may be a short one. */
    private static final int FIRST_RESEND_BEAT = 3;

    private record Queued(Letter letter, long bytes) {}

    private record Sent(long number, List<Letter> letters, long bytes, long beat) {}

    private final AttemptId attempt;
    private final int self;
    private final Consumer<Frame> wire;
    private final Consumer<Letter> receiver;
    private final Queue<Queued> backlog = new ArrayDeque<>();
    private final Queue<Sent> inFlight = new ArrayDeque<>();
    private final Map<Long, List<Letter>> early = new HashMap<>();
    private long windowBytes = 4 * MIN_WINDOW_BYTES;
    private long bytesInFlight;
    private long sent;
    private long suspect; // frames below this number were in flight at the last resend
    private long received;
    private boolean owesAcknowledgement;
    private long beats;
    private int beatsUnanswered;

    Link(AttemptId attempt, int self, Consumer<Frame> wire, Consumer<Letter> receiver) {
        this.attempt = attempt;
        this.self = self;
        this.wire = wire;
        this.receiver = receiver;
    }

    /** The letter waits for {@link #flush}. */
    void add(Letter letter, long bytes) {
        backlog.add(new Queued(letter, bytes));
    }

    /** Sends what the window has room for. The rest follows as acknowledgements come. */
    void flush() {
        while (!backlog.isEmpty() && bytesInFlight < windowBytes) {
            List<Letter> letters = new ArrayList<>();
            long bytes = FRAME_BYTES;
            do {
                Queued next = backlog.remove();
                letters.add(next.letter());
                bytes += next.bytes();
            } while (!backlog.isEmpty() && bytes + backlog.element().bytes() <= BUNDLE_BYTES);
            inFlight.add(new Sent(sent, letters, bytes, beats));
            bytesInFlight += bytes;
            transmit(sent++, bytesInFlight >= URGENT_BYTES, letters);
        }
    }

    /** Returns whether the frame brought anything new. A peer that only repeats itself may be deaf. */
    boolean receive(Frame frame) {
        boolean fresh = !frame.letters().isEmpty() && accept(frame);
        boolean advanced = release(frame.received());
        flush();
        if (frame.urgent() && owesAcknowledgement) {
            acknowledge();
        }
        return fresh || advanced;
    }

    /** Counts a beat, and returns whether a frame was overdue and was sent again. */
    boolean beat() {
        beats++;
        beatsUnanswered = inFlight.isEmpty() ? 0 : beatsUnanswered + 1;
        boolean overdue = beatsUnanswered >= FIRST_RESEND_BEAT && (beatsUnanswered - FIRST_RESEND_BEAT) % 2 == 0;
        if (overdue) {
            suspect = sent;
            resendOldest();
        } else if (owesAcknowledgement) {
            acknowledge();
        }
        return overdue;
    }

    int beatsUnanswered() {
        return beatsUnanswered;
    }

    boolean isIdle() {
        return inFlight.isEmpty();
    }

    private boolean accept(Frame frame) {
        owesAcknowledgement = true;
        boolean fresh = frame.number() >= received && early.put(frame.number(), frame.letters()) == null;
        while (early.containsKey(received)) {
            early.remove(received++).forEach(receiver);
        }
        return fresh;
    }

    private boolean release(long acknowledged) {
        if (inFlight.isEmpty() || inFlight.element().number() >= acknowledged) {
            return false;
        }
        while (!inFlight.isEmpty() && inFlight.element().number() < acknowledged) {
            Sent frame = inFlight.remove();
            bytesInFlight -= frame.bytes();
            long change = Long.signum(frame.beat() + 1 - beats) * frame.bytes();
            windowBytes = Math.max(MIN_WINDOW_BYTES, Math.min(MAX_WINDOW_BYTES, windowBytes + change));
        }
        beatsUnanswered = 0;
        // A broken connection loses a run of frames, which need not each wait to be overdue.
        if (!inFlight.isEmpty() && acknowledged < suspect) {
            resendOldest();
        }
        return true;
    }

    private void resendOldest() {
        transmit(inFlight.element().number(), true, inFlight.element().letters());
    }

    private void acknowledge() {
        transmit(sent, false, List.of());
    }

    private void transmit(long number, boolean urgent, List<Letter> letters) {
        owesAcknowledgement = false;
        wire.accept(new Frame(attempt, self, number, received, urgent, letters));
    }
}
