package io.gridrcm.formats.internal.source;

import com.ibm.icu.text.CharsetDetector;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** A file's one encoding, which ICU names. Nobody asks until a byte is no ASCII, so a file of numbers pays nothing. */
final class Encoding {
    private static final int PIECE_BYTES = 1 << 16;
    /** ICU gives UTF-16 this much for any bytes at all. */
    private static final int NO_CONFIDENCE = 10;

    private final Content content;
    private @Nullable Charset charset;
    /** That of the {@link #narrow} bytes, kept apart so that a line takes no lock. */
    private volatile @Nullable Charset narrowCharset;

    Encoding(Content content) {
        this.content = content;
    }

    /** Whether it is UTF-16. */
    boolean isWide() {
        return !isAscii(content.head()) && charset().name().startsWith("UTF-16");
    }

    /** The parsers look at bytes, so they get UTF-16 as UTF-8. */
    InputStream narrow(InputStream bytes) throws IOException {
        return isWide()
                ? ReaderInputStream.builder()
                        .setReader(new InputStreamReader(bytes, charset()))
                        .setCharset(StandardCharsets.UTF_8)
                        .get()
                : bytes;
    }

    String decode(ByteBuffer narrowed) {
        int from = narrowed.arrayOffset() + narrowed.position();
        String ascii = new String(narrowed.array(), from, narrowed.remaining(), StandardCharsets.US_ASCII);
        if (ascii.indexOf('\ufffd') < 0) {
            return ascii;
        }
        Charset known = narrowCharset;
        if (known == null) {
            known = isWide() ? StandardCharsets.UTF_8 : charset();
            narrowCharset = known;
        }
        return new String(narrowed.array(), from, narrowed.remaining(), known);
    }

    /** ICU tells the legacy code pages apart by their languages, of which labels show too little. */
    private synchronized Charset charset() {
        if (charset == null) {
            charset = Charset.forName(
                    Stream.of(new CharsetDetector().setText(sample()).detectAll())
                            .filter(match -> match.getConfidence() > NO_CONFIDENCE)
                            .map(match -> match.getName())
                            .filter(name -> name.equals("UTF-8") || name.startsWith("UTF-16"))
                            .findFirst()
                            .orElse("windows-1252"));
        }
        return charset;
    }

    /** The first piece that is not all ASCII, and the next. A zero after the file's end shows that nothing is cut. */
    private byte[] sample() {
        byte[] sample = new byte[2 * PIECE_BYTES];
        try (InputStream bytes = content.open()) {
            int length;
            do {
                length = bytes.readNBytes(sample, 0, PIECE_BYTES);
            } while (length == PIECE_BYTES && isAscii(ByteBuffer.wrap(sample, 0, length)));
            length += bytes.readNBytes(sample, length, PIECE_BYTES);
            return Arrays.copyOf(Arrays.copyOf(sample, length), Math.min(sample.length, length + 1));
        } catch (BadContentException leftToTheReader) {
            return sample;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isAscii(ByteBuffer bytes) {
        int at = bytes.position();
        while (at < bytes.limit() && bytes.get(at) > 0) {
            at++;
        }
        return at == bytes.limit();
    }
}
