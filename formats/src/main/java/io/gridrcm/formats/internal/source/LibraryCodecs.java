package io.gridrcm.formats.internal.source;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The codecs that the JDK lacks. They stand apart so that a plain or gzipped file loads none of their classes. */
final class LibraryCodecs {
    /** What one decoder may take: the dictionary of {@code xz -9} just fits under a heap of 128 MiB. */
    private static final long MAX_DECODER_BYTES =
            Math.min(1L << 31, Runtime.getRuntime().maxMemory() / 5 * 3);

    /** The window of {@code zstd --long}, which lies outside the heap. */
    private static final int USUAL_WINDOW_BITS = 27;

    /** Within a few percent of the default's size on matrices, and several times as fast. */
    private static final int XZ_PRESET = 3;

    private LibraryCodecs() {}

    static OutputStream encoder(Compression compression, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, Compression.BUFFER_BYTES);
        return switch (compression) {
            case BZIP2 -> new BZip2CompressorOutputStream(buffered);
            case XZ -> new XZOutputStream(buffered, new LZMA2Options(XZ_PRESET));
            case ZSTD -> new ZstdOutputStreamNoFinalizer(buffered).setChecksum(true);
            case GZIP -> throw new IllegalArgumentException("gzip needs no library");
        };
    }

    /** Each decoder reads on through concatenated streams, as parallel compressors write them. */
    static InputStream decoder(Compression compression, InputStream source) throws IOException {
        int windowBits = Math.max(USUAL_WINDOW_BITS, Long.SIZE - 1 - Long.numberOfLeadingZeros(MAX_DECODER_BYTES));
        return switch (compression) {
            case BZIP2 -> new BZip2CompressorInputStream(buffered(source), true);
            case XZ -> new Xz(buffered(source));
            case ZSTD -> new ZstdInputStreamNoFinalizer(source).setLongMax(windowBits);
            case GZIP -> throw new IllegalArgumentException("gzip needs no library");
        };
    }

    static InputStream deflate64(InputStream source) {
        return new Deflate64CompressorInputStream(buffered(source));
    }

    private static InputStream buffered(InputStream source) {
        return new BufferedInputStream(source, Compression.BUFFER_BYTES);
    }

    /** Allocates, in one piece, whatever dictionary a block asks for within the limit. */
    private static final class Xz extends BulkInputStream {
        Xz(InputStream stored) throws IOException {
            super(new XZInputStream(stored, (int) (MAX_DECODER_BYTES >> 10)));
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            try {
                return source.read(bytes, offset, length);
            } catch (MemoryLimitException e) {
                throw new BadContentException("the xz data needs " + (e.getMemoryNeeded() >> 10)
                        + " MiB to unpack, more than the limit of " + (MAX_DECODER_BYTES >> 20)
                        + " MiB; unpack it first, or raise -Xmx");
            } catch (OutOfMemoryError e) {
                throw new BadContentException(
                        "the heap has no room for the xz data's dictionary; unpack it first, or raise -Xmx");
            }
        }
    }
}
