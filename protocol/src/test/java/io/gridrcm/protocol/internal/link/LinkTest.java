package io.gridrcm.protocol.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.EntriesTaken;
import io.gridrcm.protocol.internal.message.Frame;
import io.gridrcm.protocol.internal.message.Letter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTest {
    private static final AttemptId ATTEMPT = new AttemptId("job", 1);
    private static final int CHUNK_BYTES = 128 << 10;

    private final Queue<Frame> wire = new ArrayDeque<>();
    private final List<Integer> delivered = new ArrayList<>();
    private final Link sender = new Link(ATTEMPT, 0, wire::add, letter -> {});
    private final Link receiver = new Link(ATTEMPT, 1, wire::add, letter -> delivered.add(letter.to()));

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void deliversInOrderWhicheverFrameIsLost(int lost) {
        send(5, CHUNK_BYTES);
        for (int frame = 0, beats = 0; beats < 4; frame++) {
            if (wire.isEmpty()) {
                beat();
                beats++;
            } else if (frame == lost) {
                wire.remove();
            } else {
                carry();
            }
        }
        assertThat(delivered).containsExactly(0, 1, 2, 3, 4);
        assertThat(sender.isIdle()).isTrue();
    }

    @Test
    void makesGoodARunOfLostFramesAfterOneWait() {
        IntStream.range(0, 20).forEach(frame -> send(1, 100));
        wire.clear();
        IntStream.range(0, 3).forEach(beat -> beat());
        drain();
        assertThat(delivered).hasSize(20);
    }

    @Test
    void takesADoubleForNoNews() {
        send(1, 100);
        Frame frame = wire.remove();
        assertThat(receiver.receive(frame)).isTrue();
        assertThat(receiver.receive(frame)).isFalse();
        assertThat(delivered).containsExactly(0);
    }

    @Test
    void sendsSmallLettersInOneFrameThatNeedsNoAnswerOfItsOwn() {
        send(50, 200);
        carry();
        assertThat(delivered).hasSize(50);
        assertThat(wire).isEmpty();
    }

    @Test
    void boundsTheFramesInFlightInAnAllToAllOfAThousandCells() {
        IntStream.range(0, 512).forEach(cell -> send(512, 200));
        while (!wire.isEmpty()) {
            assertThat(wire.size()).isLessThan(Link.MAX_WINDOW_BYTES >> 10);
            carry();
        }
        assertThat(delivered).hasSize(512 * 512);
    }

    @Test
    void queuesFewBeatsOfDataOnASlowWire() {
        send(500, CHUNK_BYTES);
        for (int beat = 0; beat < 200; beat++) {
            for (int chunks = 0; chunks < 2 && !wire.isEmpty(); ) { // 2 Mbit/s
                chunks += wire.element().letters().size();
                carry();
            }
            beat();
            assertThat(wire.stream().filter(frame -> frame.from() == 0)).hasSizeLessThanOrEqualTo(8);
            assertThat(sender.beatsUnanswered()).isLessThan(5);
        }
        assertThat(delivered).hasSizeGreaterThan(350);
    }

    /** Frames queue behind each other, resent ones too, and the way back is free. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void keepsUpOnAWireThatTakesBeatsForAChunk(int beatsPerChunk) {
        send(500, CHUNK_BYTES);
        for (int beat = 1; beat <= 400; beat++) {
            if (beat % beatsPerChunk == 0 && !wire.isEmpty()) {
                carry();
            }
            beat();
            List<Frame> answers =
                    wire.stream().filter(frame -> frame.from() == 1).toList();
            wire.removeIf(frame -> frame.from() == 1);
            answers.forEach(sender::receive);
            assertThat(sender.beatsUnanswered()).isLessThanOrEqualTo(10);
        }
        assertThat(delivered).hasSizeGreaterThan(300 / beatsPerChunk);
    }

    private void send(int letters, int bytes) {
        IntStream.range(0, letters).forEach(k -> sender.add(new Letter(k, new EntriesTaken(ATTEMPT, k)), bytes));
        sender.flush();
    }

    private void carry() {
        Frame frame = wire.remove();
        (frame.from() == 0 ? receiver : sender).receive(frame);
    }

    private void drain() {
        while (!wire.isEmpty()) {
            carry();
        }
    }

    private void beat() {
        sender.beat();
        receiver.beat();
    }
}
