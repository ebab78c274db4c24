package io.gridrcm.formats.internal.write.print;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;

/** Gathers small writes, as text or in binary, with no lock. */
public final class OutputBuffer {
    private static final int MAX_INTEGER_BYTES = 20;

    private final OutputStream out;
    private final byte[] bytes;
    private final ByteBuffer littleEndian;
    private int filled;

    public OutputBuffer(OutputStream out) {
        this(out, 1 << 16);
    }

    OutputBuffer(OutputStream out, int capacity) {
        this.out = out;
        this.bytes = new byte[capacity];
        littleEndian = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Puts the values at {@code from..to-1}. */
    public void putInts(int[] values, int from, int to, ByteOrder order) throws IOException {
        for (int at = from, some; at < to; at += some) {
            IntBuffer rest = rest(order).asIntBuffer();
            some = Math.min(to - at, rest.remaining());
            rest.put(values, at, some);
            filled += some * Integer.BYTES;
        }
    }

    /** Puts the values at {@code from..to-1}. */
    public void putLongs(long[] values, int from, int to, ByteOrder order) throws IOException {
        for (int at = from, some; at < to; at += some) {
            LongBuffer rest = rest(order).asLongBuffer();
            some = Math.min(to - at, rest.remaining());
            rest.put(values, at, some);
            filled += some * Long.BYTES;
        }
    }

    /** Puts an int or a long, by its length in bytes, the lowest first. */
    public void putLittleEndian(long value, int length) throws IOException {
        makeRoom(Long.BYTES);
        littleEndian.putLong(filled, value);
        filled += length;
    }

    public void put(byte[] more) throws IOException {
        makeRoom(more.length);
        if (more.length > bytes.length) {
            out.write(more);
        } else {
            System.arraycopy(more, 0, bytes, filled, more.length);
            filled += more.length;
        }
    }

    public void print(char ascii) throws IOException {
        makeRoom(1);
        bytes[filled++] = (byte) ascii;
    }

    public void print(String text) throws IOException {
        put(text.getBytes(StandardCharsets.UTF_8));
    }

    public void printInteger(long value) throws IOException {
        makeRoom(MAX_INTEGER_BYTES);
        filled = NumberOutput.outputLong(value, bytes, filled);
    }

    /** Prints the fewest digits that read back as the same double. */
    public void printReal(double value) throws IOException {
        makeRoom(DoublePrinter.MAX_BYTES);
        filled = DoublePrinter.put(bytes, filled, value);
    }

    /** Hands what has been gathered to the stream, which is not flushed. */
    public void drain() throws IOException {
        out.write(bytes, 0, filled);
        filled = 0;
    }

    private ByteBuffer rest(ByteOrder order) throws IOException {
        makeRoom(Long.BYTES);
        return ByteBuffer.wrap(bytes, filled, bytes.length - filled).order(order);
    }

    private void makeRoom(int needed) throws IOException {
        if (bytes.length - filled < needed) {
            drain();
        }
    }
}
