package io.gridrcm.coordinator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrcm.coordinator.internal.store.StoredText;
import io.gridrcm.formats.internal.source.Printable;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Turns stored ids, one a line, into little-endian 64-bit integers, and refuses a text label. */
final class NumericIds implements Closeable {
    private static final int LONGEST = Long.toString(Long.MIN_VALUE).length();

    private final StoredText text;
    private String unfinished = ""; // a stretch may end inside an id

    NumericIds(StoredText text) {
        this.text = text;
    }

    /** The next stretch, which is empty at the end. */
    byte[] next() throws IOException {
        String[] ids = (unfinished + new String(text.next(), UTF_8)).split("\n", -1);
        ByteBuffer items = ByteBuffer.allocate((ids.length - 1) * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int k = 0; k < ids.length - 1; k++) {
            items.putLong(numberOf(ids[k]));
        }
        unfinished = ids[ids.length - 1];
        if (unfinished.length() > LONGEST) {
            throw refusalOf(unfinished);
        }
        return items.array();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private static long numberOf(String id) {
        try {
            long number = Long.parseLong(id);
            if (Long.toString(number).equals(id)) {
                return number;
            }
        } catch (NumberFormatException label) {
            // Refused below, like a label that only resembles a number.
        }
        throw refusalOf(id);
    }

    private static Problem refusalOf(String label) {
        return Problem.badRequest(
                "format: a .npy array cannot hold a text label such as " + Printable.quote(label) + "; ask for text");
    }
}
