package io.gridrcm.formats.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Inflates one raw deflate stream, or a series of gzip members. The JDK's gzip stream would take a damaged or cut-off
 * later member for the end of the file, and so lose entries silently.
 */
final class Inflation extends BulkInputStream {
    private static final int HEADER_CRC = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;
    private static final int TIME_AND_SYSTEM_BYTES = 6;

    private final boolean gzip;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 crc = new CRC32();
    private final ByteBuffer input =
            ByteBuffer.allocate(Compression.BUFFER_BYTES).limit(0);
    private boolean inMember;

    Inflation(InputStream source, boolean gzip) {
        super(source);
        this.gzip = gzip;
        this.inMember = !gzip;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        while (length > 0 && (inMember || (gzip && startMember()))) {
            if (inflater.finished()) {
                endMember();
                continue;
            }
            int count = inflate(bytes, offset, length);
            if (count > 0) {
                return count;
            }
            if (!inflater.finished() && !hasInput()) {
                throw new EOFException();
            }
        }
        return length == 0 ? 0 : -1;
    }

    private int inflate(byte[] bytes, int offset, int length) throws ZipException {
        try {
            inflater.setInput(input);
            int count = inflater.inflate(bytes, offset, length);
            if (gzip) {
                crc.update(bytes, offset, count);
            }
            return count;
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
    }

    /** Reads a member's header, past any zeros that pad the one before. False at the end of the file. */
    private boolean startMember() throws IOException {
        int first = 0;
        while (first == 0) {
            if (!hasInput()) {
                return false;
            }
            first = number(1);
        }
        if (first != 0x1f || number(1) != 0x8b || number(1) != Deflater.DEFLATED) {
            throw new ZipException("no gzip header where one is due");
        }
        int flags = number(1);
        pass(TIME_AND_SYSTEM_BYTES);
        pass((flags & EXTRA) == 0 ? 0 : number(2));
        for (int texts = Integer.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        pass((flags & HEADER_CRC) == 0 ? 0 : 2);
        inflater.reset();
        crc.reset();
        inMember = true;
        return true;
    }

    private void endMember() throws IOException {
        inMember = false;
        if (gzip && (number(4) != (int) crc.getValue() || number(4) != (int) inflater.getBytesWritten())) {
            throw new ZipException("wrong checksum");
        }
    }

    private void pass(int count) throws IOException {
        for (int k = 0; k < count; k++) {
            number(1);
        }
    }

    /** The next little-endian number of that many bytes. */
    private int number(int width) throws IOException {
        int value = 0;
        for (int k = 0; k < width; k++) {
            if (!hasInput()) {
                throw new EOFException();
            }
            value |= (input.get() & 0xff) << (Byte.SIZE * k);
        }
        return value;
    }

    private boolean hasInput() throws IOException {
        if (!input.hasRemaining()) {
            input.clear().limit(Math.max(0, source.read(input.array())));
        }
        return input.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        super.close();
    }
}
