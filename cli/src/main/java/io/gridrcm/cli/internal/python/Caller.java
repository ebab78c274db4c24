package io.gridrcm.cli.internal.python;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The process whose jobs this one runs. The two share a small <em>window</em> of memory, through which arrays pass a
 * piece at a time, and each has a pipe to the other.
 *
 * <p>A call begins with a request: a big-endian int, and that many bytes of words in UTF-8, with a NUL between them.
 * {@link CallerJob} lists the words. The caller then obeys messages until the last. A message is a NUL, which no log of
 * the JVM holds, and four longs. They and the window are in the machine's byte order.
 *
 * <pre>
 * 0 at first count     copy those row starts to the window, from its byte {@code at} on, as longs
 * 1 at first count     the same for indices, as ints
 * 2 at first count     the same for values: longs, doubles, or pairs of doubles
 * 3 at first count     copy those items of the result from the window; its rows follow one another
 * 4 type rows columns  the result's shape: 0 for a permutation in ints, 1 for whole doubles, 2 for doubles
 * 5 at length status   the end: 0 with a warning a line in the window, or an error's text, 2 for bad input or else 1
 * </pre>
 *
 * <p>The caller answers each copy with one byte. It skips whatever comes between messages.
 */
final class Caller {
    static final int STARTS = 0;
    static final int INDICES = 1;
    static final int VALUES = 2;
    static final int RESULT = 3;
    private static final int SHAPE = 4;
    private static final int END = 5;

    /** Each array has two parts of the window, so that one is copied while the other is used. The text has the last. */
    private static final int PARTS = 2 * (RESULT + 1) + 1;

    private static final int ALIGNMENT = 64;

    private final DataInputStream in;
    private final OutputStream out;
    private final ByteBuffer window;
    private final int partBytes;
    private final ByteBuffer message = ByteBuffer.allocate(1 + 4 * Long.BYTES).order(ByteOrder.nativeOrder());
    private final Object answers = new Object();
    private long asked; // copies
    private long answered;

    Caller(InputStream in, OutputStream out, ByteBuffer window) {
        this.in = new DataInputStream(in);
        this.out = out;
        this.window = window;
        partBytes = window.capacity() / PARTS / ALIGNMENT * ALIGNMENT;
    }

    /** Throws {@link EOFException} once the caller has gone. */
    String[] nextRequest() throws IOException {
        await(asked);
        byte[] request = new byte[in.readInt()];
        in.readFully(request);
        return new String(request, StandardCharsets.UTF_8).split("\0", -1);
    }

    int partBytes() {
        return partBytes;
    }

    /** The part of the window for that piece of an array. */
    ByteBuffer part(int array, long piece) {
        return window.slice(startOf(array, piece), partBytes).order(ByteOrder.nativeOrder());
    }

    /** Asks for the copy of a piece, and returns what to {@link #await} before its part is used again. */
    synchronized long askToCopy(int array, long piece, long first, long count) throws IOException {
        send(array, startOf(array, piece), first, count);
        return ++asked;
    }

    void await(long copy) throws IOException {
        synchronized (answers) {
            for (; answered < copy; answered++) {
                in.readByte();
            }
        }
    }

    void announce(int type, int rows, int columns) throws IOException {
        send(SHAPE, type, rows, columns);
    }

    void end(int status, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int at = (PARTS - 1) * partBytes;
        int length = Math.min(bytes.length, partBytes);
        window.put(at, bytes, 0, length);
        send(END, at, length, status);
    }

    /** Fails if the caller has gone. */
    synchronized void probe() throws IOException {
        out.write('\n');
    }

    private int startOf(int array, long piece) {
        return (2 * array + (int) (piece % 2)) * partBytes;
    }

    /** One short write to a pipe is never mixed with another. */
    private synchronized void send(long what, long first, long second, long third) throws IOException {
        message.position(1).putLong(what).putLong(first).putLong(second).putLong(third);
        out.write(message.array());
    }
}
