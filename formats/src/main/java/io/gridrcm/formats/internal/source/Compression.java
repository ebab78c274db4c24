package io.gridrcm.formats.internal.source;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The compressions, told by their first bytes when read and by the file's name when written. */
public enum Compression implements Layer {
    GZIP(".gz"),
    BZIP2(".bz2"),
    XZ(".xz"),
    ZSTD(".zst");

    static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_DEFLATE_RATIO = 1032;

    private final String suffix;

    Compression(String suffix) {
        this.suffix = suffix;
    }

    /** The name without its compression's suffix: {@code a.mtx} for {@code a.mtx.gz}. */
    public static String withoutSuffix(String fileName) {
        Compression compression = named(fileName);
        return compression == null ? fileName : fileName.substring(0, fileName.length() - compression.suffix.length());
    }

    /** Compresses if the name's suffix says so. Closing the stream flushes {@code out}, and leaves it open. */
    public static OutputStream compress(String fileName, OutputStream out) throws IOException {
        Compression compression = named(fileName);
        OutputStream kept = new KeptOpen(out);
        if (compression == null) {
            return kept;
        }
        return compression == GZIP ? new FastGzip(kept) : LibraryCodecs.encoder(compression, kept);
    }

    private static @Nullable Compression named(String fileName) {
        for (Compression compression : values()) {
            if (fileName.toLowerCase(Locale.ROOT).endsWith(compression.suffix)) {
                return compression;
            }
        }
        return null;
    }

    /** The compression of a file that starts with {@code head}, one character a byte. */
    static @Nullable Compression of(String head) {
        if (head.startsWith("\037\213")) {
            return GZIP;
        }
        if (head.startsWith("BZh") && (head.startsWith("1AY&SY", 4) || head.startsWith("\027rE8P\220", 4))) {
            return BZIP2;
        }
        if (head.startsWith("\3757zXZ")) {
            return XZ;
        }
        boolean skippableFrame = head.startsWith("*M\030", 1) && head.charAt(0) >> 4 == 5;
        return skippableFrame || head.startsWith("(\265/\375") ? ZSTD : null;
    }

    @Override
    public InputStream unwrap(InputStream source) throws IOException {
        return this == GZIP ? new Inflation(source, true) : LibraryCodecs.decoder(this, source);
    }

    @Override
    public long maxBytes(long sourceBytes) {
        return this == GZIP ? sourceBytes * MAX_DEFLATE_RATIO : Long.MAX_VALUE;
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }

    /** At the default level, compressing would take nearly all the time. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
