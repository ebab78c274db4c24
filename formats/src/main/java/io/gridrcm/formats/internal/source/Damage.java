package io.gridrcm.formats.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.Locale;
import java.util.Objects;

/** Puts a library's complaint about a file in the user's terms. */
public final class Damage {
    private Damage() {}

    /** Decoders throw all manner of exceptions at damage. A closed channel means an interrupt, and stays one. */
    public static IOException explain(String label, Throwable failure) {
        if (failure instanceof BadContentException || failure instanceof ClosedChannelException) {
            return (IOException) failure;
        }
        String detail = Objects.requireNonNullElse(failure.getMessage(), "unreadable");
        String words = detail.toLowerCase(Locale.ROOT);
        if (words.contains("too much memory")) {
            return new BadContentException("the " + label
                    + " data needs more memory to unpack than the limit; unpack it first, or raise -Xmx");
        }
        boolean cut = failure instanceof EOFException || words.contains("truncated") || words.contains("end of stream");
        return new BadContentException("the " + label + " data is " + (cut ? "cut off" : "damaged (" + detail + ")"));
    }
}
