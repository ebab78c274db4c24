package io.gridrcm.formats.internal.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Gathers small writes, as text or in binary, with no lock. */
public final class OutputBuffer {
    private static final int BYTES = 1 << 16;
    private static final int MAX_INTEGER_BYTES = 20;

    private final OutputStream out;
    private final ByteBuffer buffer;

    /** A buffer for text. */
    public OutputBuffer(OutputStream out) {
        this(out, ByteOrder.LITTLE_ENDIAN);
    }

    public OutputBuffer(OutputStream out, ByteOrder order) {
        this.out = out;
        this.buffer = ByteBuffer.allocate(BYTES).order(order);
    }

    public void putInt(int value) throws IOException {
        roomFor(Integer.BYTES).putInt(value);
    }

    public void putLong(long value) throws IOException {
        roomFor(Long.BYTES).putLong(value);
    }

    /** Puts the first {@code count} values. */
    public void putInts(int[] values, int count) throws IOException {
        int done = 0;
        while (done < count) {
            int some = Math.min(count - done, roomFor(Integer.BYTES).remaining() / Integer.BYTES);
            buffer.asIntBuffer().put(values, done, some);
            buffer.position(buffer.position() + some * Integer.BYTES);
            done += some;
        }
    }

    /** Puts the first {@code count} values. */
    public void putLongs(long[] values, int count) throws IOException {
        int done = 0;
        while (done < count) {
            int some = Math.min(count - done, roomFor(Long.BYTES).remaining() / Long.BYTES);
            buffer.asLongBuffer().put(values, done, some);
            buffer.position(buffer.position() + some * Long.BYTES);
            done += some;
        }
    }

    public void put(byte[] bytes) throws IOException {
        if (bytes.length > BYTES) {
            drain();
            out.write(bytes);
        } else {
            roomFor(bytes.length).put(bytes);
        }
    }

    public void print(char ascii) throws IOException {
        roomFor(1).put((byte) ascii);
    }

    public void print(String text) throws IOException {
        put(text.getBytes(StandardCharsets.UTF_8));
    }

    public void printInteger(long value) throws IOException {
        roomFor(MAX_INTEGER_BYTES);
        buffer.position(NumberOutput.outputLong(value, buffer.array(), buffer.position()));
    }

    /** Prints the fewest digits that read back as the same double. */
    public void printReal(double value) throws IOException {
        if (Double.compare(value, (int) value) == 0) {
            printInteger((int) value);
        } else if (Double.isFinite(value)) {
            printFinite(value);
        } else if (Double.isNaN(value)) {
            print("nan");
        } else {
            print(value > 0 ? "inf" : "-inf");
        }
    }

    /** Hands what has been gathered to the stream, which is not flushed. */
    public void drain() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }

    private void printFinite(double value) throws IOException {
        roomFor(ShortDecimal.MAX_BYTES);
        int end = ShortDecimal.put(buffer.array(), buffer.position(), value);
        if (end < 0) {
            print(NumberOutput.toString(value, true));
        } else {
            buffer.position(end);
        }
    }

    private ByteBuffer roomFor(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            drain();
        }
        return buffer;
    }
}
