package io.gridrcm.formats.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns UTF-16 text, as Windows PowerShell redirects it, into UTF-8. */
final class Utf16InputStream extends BulkInputStream {
    private final Reader reader;
    private final CharBuffer chars = CharBuffer.allocate(1 << 13);
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    Utf16InputStream(InputStream source, Charset charset) {
        super(source);
        this.reader = new InputStreamReader(source, charset);
    }

    /** The byte order of text that starts with a byte-order mark or two ASCII characters; null if it is not UTF-16. */
    static @Nullable Charset charsetOf(byte[] head) {
        if (head.length < 4) {
            return null;
        }
        if (startsText(head[1], head[0], head[3], head[2])) {
            return StandardCharsets.UTF_16LE;
        }
        return startsText(head[0], head[1], head[2], head[3]) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean startsText(byte high, byte low, byte nextHigh, byte nextLow) {
        boolean marked = high == (byte) 0xfe && low == (byte) 0xff;
        return marked || (high == 0 && nextHigh == 0 && low >= '\t' && nextLow >= '\t');
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (!encoded.hasRemaining()) {
            if (reader.read(chars.clear()) < 0) {
                return -1;
            }
            encoded = StandardCharsets.UTF_8.encode(chars.flip());
        }
        int count = Math.min(length, encoded.remaining());
        encoded.get(bytes, offset, count);
        return count;
    }
}
