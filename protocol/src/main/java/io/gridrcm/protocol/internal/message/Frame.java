package io.gridrcm.protocol.internal.message;

import java.util.List;

/**
 * Letters that travel together over one link. A frame without letters only acknowledges.
 *
 * @param from the sender's index among the attempt's nodes; the driver comes after the last
 * @param number counts the link's frames from 0
 * @param received how many frames have come the other way without a gap
 * @param urgent whether the sender wants its acknowledgement at once
 */
public record Frame(AttemptId attempt, int from, long number, long received, boolean urgent, List<Letter> letters)
        implements Datagram {}
