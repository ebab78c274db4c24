package io.gridrcm.formats.internal.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The compressions that are told by their first bytes. */
enum Compression {
    NONE(1),
    GZIP(1032, 0x1f, 0x8b),
    BZIP2(0, 'B', 'Z', 'h'),
    XZ(0, 0xfd, '7', 'z', 'X', 'Z'),
    ZSTD(0, 0x28, 0xb5, 0x2f, 0xfd),
    ZIP(0, 'P', 'K', 3, 4);

    private static final int BUFFER_BYTES = 1 << 16;

    /** The most bytes that one stored byte can stand for. */
    final int maxExpansion;

    private final String magic;

    Compression(int maxExpansion, int... magic) {
        this.maxExpansion = maxExpansion;
        this.magic = new String(magic, 0, magic.length);
    }

    /** The compression of a file that starts with {@code head}, one character a byte. */
    static Compression of(String head) {
        for (Compression compression : values()) {
            if (compression != NONE && head.startsWith(compression.magic)) {
                return compression;
            }
        }
        return NONE;
    }

    /** The decompressed bytes. Damage is reported as a {@link BadContentException}. */
    InputStream decompress(InputStream stored) throws IOException {
        if (this == NONE) {
            return stored;
        }
        if (this != GZIP) {
            throw new BadContentException("the file is compressed with " + label() + "; unpack it, or use gzip");
        }
        try {
            return new Checked(new GZIPInputStream(stored, BUFFER_BYTES));
        } catch (EOFException | ZipException e) {
            throw damage(e);
        }
    }

    private BadContentException damage(IOException failure) {
        String state = failure instanceof EOFException ? "cut off" : "damaged (" + failure.getMessage() + ")";
        return new BadContentException("the " + label() + " data is " + state);
    }

    private String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Tells a decompressor's complaints from a failing disk. */
    private final class Checked extends BulkInputStream {
        Checked(InputStream source) {
            super(source);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            try {
                return source.read(bytes, offset, length);
            } catch (EOFException | ZipException e) {
                throw damage(e);
            }
        }
    }
}
