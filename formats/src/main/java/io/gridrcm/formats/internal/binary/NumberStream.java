package io.gridrcm.formats.internal.binary;

import io.gridrcm.formats.internal.binary.NumberType.Kind;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.graph.internal.source.CompressedRows;
import io.gridrcm.sparse.Field;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads a run of numbers of one type, through a buffer of its own. */
public final class NumberStream implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream source;
    private final NumberType type;
    private final int partBytes;
    private final String what;
    private final ByteBuffer buffer;
    private long[] wide = {}; // indices of 64 bits, on their way to 32

    /** Owns the source. Messages call the numbers {@code what}, a plural such as "column indices". */
    public NumberStream(InputStream source, NumberType type, String what) {
        this.source = source;
        this.type = type;
        this.partBytes = type.kind() == Kind.COMPLEX ? type.bytes() / 2 : type.bytes();
        this.what = what;
        this.buffer = ByteBuffer.allocate(BUFFER_BYTES).order(type.order()).limit(0);
    }

    /** The numbers that follow so many bytes of the source. */
    public static NumberStream after(long bytes, InputStream source, NumberType type, String what) throws IOException {
        NumberStream numbers = new NumberStream(source, type, what);
        try {
            numbers.pass(bytes);
        } catch (IOException e) {
            source.close();
            throw e;
        }
        return numbers;
    }

    public NumberType type() {
        return type;
    }

    /** The next number of an integer type. */
    public long nextInteger() throws IOException {
        require(partBytes);
        long value = switch (partBytes) {
            case Integer.BYTES -> buffer.getInt();
            case Long.BYTES -> buffer.getLong();
            case Short.BYTES -> buffer.getShort();
            default -> buffer.get();
        };
        if (value >= 0 || type.kind() == Kind.SIGNED) {
            return value;
        }
        if (partBytes == Long.BYTES) {
            throw new BadContentException("the " + what + " hold " + Long.toUnsignedString(value)
                    + ", which overflows a signed 64-bit integer");
        }
        return value + (1L << (Byte.SIZE * partBytes));
    }

    /** The next integer, which must lie in {@code 0..count-1}. */
    public int nextIndex(int count) throws IOException {
        long index = nextInteger();
        if (index < 0 || index >= count) {
            throw new BadContentException(
                    "index out of range: the " + what + " hold " + index + ", which is outside 0.." + (count - 1));
        }
        return (int) index;
    }

    /** As {@link #nextIndex}, for that many at once. */
    public void nextIndices(int[] into, int length, int count) throws IOException {
        for (int at = 0; at < length; ) {
            require(partBytes);
            int end = at + Math.min(length - at, buffer.remaining() / partBytes);
            if (partBytes == Integer.BYTES ? copyInts(into, at, end, count) : copyLongs(into, at, end, count)) {
                buffer.position(buffer.position() + (end - at) * partBytes);
                at = end;
            }
            for (; at < end; at++) {
                into[at] = nextIndex(count);
            }
        }
    }

    private boolean copyInts(int[] into, int from, int to, int count) {
        buffer.asIntBuffer().get(into, from, to - from);
        return CompressedRows.firstOutside(into, from, to, count) < 0;
    }

    private boolean copyLongs(int[] into, int from, int to, int count) {
        if (partBytes != Long.BYTES) {
            return false;
        }
        wide = wide.length < to - from ? new long[BUFFER_BYTES / Long.BYTES] : wide;
        buffer.asLongBuffer().get(wide, 0, to - from);
        long margins = 0; // negative when any of its terms is
        for (int k = 0; k < to - from; k++) {
            margins |= wide[k] | (count - 1 - wide[k]);
            into[from + k] = (int) wide[k];
        }
        return margins >= 0;
    }

    /** The next so many words of values of a field that the type {@linkplain NumberType#fits fits}. */
    public void nextWords(long[] into, int length, Field field) throws IOException {
        for (int at = 0; at < length; ) {
            require(partBytes);
            if (partBytes == Long.BYTES && type.kind() != Kind.UNSIGNED) {
                int taken = Math.min(length - at, buffer.remaining() / Long.BYTES);
                buffer.asLongBuffer().get(into, at, taken);
                buffer.position(buffer.position() + taken * Long.BYTES);
                at += taken;
            } else if (field == Field.INTEGER) {
                into[at++] = nextInteger();
            } else {
                into[at++] = Double.doubleToRawLongBits(type.isInteger() ? (double) nextInteger() : nextReal());
            }
        }
    }

    /** The next real number, or the next part of a complex one. A long double is rounded. */
    public double nextReal() throws IOException {
        require(partBytes);
        return switch (partBytes) {
            case Double.BYTES -> buffer.getDouble();
            case Float.BYTES -> buffer.getFloat();
            case Short.BYTES -> half(buffer.getChar());
            default -> extended(buffer.getLong(), (char) buffer.getLong());
        };
    }

    /** Passes that many bytes. */
    public void pass(long bytes) throws IOException {
        int buffered = (int) Math.min(bytes, buffer.remaining());
        buffer.position(buffer.position() + buffered);
        try {
            source.skipNBytes(bytes - buffered);
        } catch (EOFException e) {
            throw cutShort();
        }
    }

    /** Reads to the end, where a compression checks its sum. */
    public void drain() throws IOException {
        source.transferTo(OutputStream.nullOutputStream());
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void require(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            int kept = buffer.compact().position();
            buffer.clear().limit(kept + source.readNBytes(buffer.array(), kept, BUFFER_BYTES - kept));
            if (buffer.remaining() < bytes) {
                throw cutShort();
            }
        }
    }

    private BadContentException cutShort() {
        return new BadContentException("the " + what + " are cut short");
    }

    private static double half(int bits) {
        int exponent = bits >> 10 & 0x1f;
        int fraction = bits & 0x3ff;
        double size;
        if (exponent == 0x1f) {
            size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            size = Math.scalb((double) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
        }
        return bits >> 15 == 0 ? size : -size;
    }

    /** The 80 bits of an x86 long double, whose leading one is stored. Six bytes of padding follow them. */
    private double extended(long significand, int signAndExponent) throws BadContentException {
        int exponent = signAndExponent & 0x7fff;
        if (type.order() != ByteOrder.LITTLE_ENDIAN || (exponent != 0) != (significand < 0)) {
            throw new BadContentException("the " + what + " are long doubles of an unknown kind; save them as doubles");
        }
        double size = Math.scalb((double) (significand >>> 1 | (significand & 1)), exponent - 16383 - 62);
        if (exponent == 0x7fff && significand << 1 != 0) {
            size = Double.NaN;
        }
        return signAndExponent >> 15 == 0 ? size : -size;
    }
}
