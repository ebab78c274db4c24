package io.gridrcm.formats.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** A file in a zip archive, as the archive's directory describes it. */
record ZipMember(String name, long size, long packedSize, long headerOffset, int method, int crc, boolean encrypted)
        implements Member {
    private static final int HEADER_BYTES = 30;
    private static final int HEADER_SIGNATURE = 0x04034b50;
    private static final int STORED = 0;
    private static final int DEFLATE = 8;
    private static final int DEFLATE64 = 9;
    private static final int BZIP2 = 12;
    private static final int ZSTD = 93;
    private static final int XZ = 95;

    @Override
    public String label() {
        return "zip";
    }

    @Override
    public long maxBytes(long sourceBytes) {
        long packed = Math.min(packedSize, sourceBytes);
        return Math.min(size, method == STORED ? packed : method == DEFLATE ? Compression.GZIP.maxBytes(packed) : size);
    }

    @Override
    public InputStream unwrap(InputStream archive) throws IOException {
        if (encrypted) {
            throw new BadContentException(Printable.quote(name) + " is encrypted; unpack it first");
        }
        skipHeader(archive);
        return new CrcChecked(decode(new ExactStream(archive, packedSize)));
    }

    /** Goes from the archive's start to the member's bytes. */
    private void skipHeader(InputStream archive) throws IOException {
        archive.skipNBytes(headerOffset);
        ByteBuffer header = ByteBuffer.wrap(archive.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        if (header.limit() < HEADER_BYTES || header.getInt(0) != HEADER_SIGNATURE) {
            throw new ZipException(Printable.quote(name) + " is not where the directory says");
        }
        archive.skipNBytes(header.getChar(26) + header.getChar(28)); // the name and the extra field
    }

    private InputStream decode(InputStream packed) throws IOException {
        return switch (method) {
            case STORED -> packed;
            case DEFLATE -> new Inflation(packed, false);
            case DEFLATE64 -> LibraryCodecs.deflate64(packed);
            case BZIP2 -> Compression.BZIP2.unwrap(packed);
            case ZSTD -> Compression.ZSTD.unwrap(packed);
            case XZ -> Compression.XZ.unwrap(packed);
            default ->
                throw new BadContentException(
                        Printable.quote(name) + " uses zip method " + method + ", which is not read; unpack it first");
        };
    }

    private final class CrcChecked extends ExactStream {
        private final CRC32 actual = new CRC32();

        CrcChecked(InputStream unpacked) {
            super(unpacked, size);
        }

        @Override
        void passed(byte[] bytes, int offset, int count) {
            actual.update(bytes, offset, count);
        }

        @Override
        void ended() throws ZipException {
            if ((int) actual.getValue() != crc) {
                throw new ZipException("wrong checksum of " + Printable.quote(name));
            }
        }
    }
}
