package io.gridrcm.formats.internal.format.numpy;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import io.gridrcm.formats.internal.binary.NumberType.Kind;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a {@code .npy} file says before its items. A {@link NumberStream} of its {@link #numberType} reads those.
 *
 * @param dtype as NumPy spells it, such as {@code <i8}
 * @param fortranOrder whether the first axis varies fastest
 */
public record NpyHeader(String dtype, boolean fortranOrder, List<Long> shape) {
    private static final String MAGIC = "\223NUMPY";
    private static final int MAX_HEADER_BYTES = 1 << 16;

    /** So that the size of an array in bytes cannot overflow. */
    private static final long MAX_ITEMS = 1L << 56;

    /** Whether a file with these first bytes is a {@code .npy} file. */
    public static boolean recognises(ByteBuffer head) {
        return head.limit() >= MAGIC.length()
                && head.slice(0, MAGIC.length()).equals(StandardCharsets.ISO_8859_1.encode(MAGIC));
    }

    /** Reads the header, and leaves the stream at the first item. */
    public static NpyHeader read(InputStream file) throws IOException {
        ByteBuffer start = next(file, MAGIC.length() + 2);
        if (!recognises(start)) {
            throw new BadContentException("this is no .npy array");
        }
        boolean firstVersion = start.get(MAGIC.length()) == 1;
        int length = firstVersion ? next(file, 2).getChar() : next(file, 4).getInt();
        if (length < 0 || length > MAX_HEADER_BYTES) {
            throw new BadContentException("the .npy header is longer than the limit of " + MAX_HEADER_BYTES + " bytes");
        }
        String text = StandardCharsets.ISO_8859_1.decode(next(file, length)).toString();
        return new NpyHeader(
                value(text, "descr", "['\"]([^'\"]*+)['\"]"),
                value(text, "fortran_order", "(True|False)").equals("True"),
                shapeOf(value(text, "shape", "\\(([\\d\\sL,]*+)\\)")));
    }

    /** How many items the header declares. */
    public long count() {
        long count = 1;
        for (long length : shape) {
            count *= length;
        }
        return count;
    }

    /** The type of the items, which must be numbers. Booleans count as unsigned bytes. */
    public NumberType numberType() throws BadContentException {
        String code = dtype.isEmpty() || Character.isLetter(dtype.charAt(0)) ? dtype : dtype.substring(1);
        Kind kind = switch (code) {
            case "i1", "i2", "i4", "i8" -> Kind.SIGNED;
            case "b1", "u1", "u2", "u4", "u8" -> Kind.UNSIGNED;
            case "f2", "f4", "f8", "f16" -> Kind.REAL;
            case "c8", "c16", "c32" -> Kind.COMPLEX;
            default -> throw new BadContentException("dtype " + Printable.quote(dtype) + " is no number type");
        };
        ByteOrder order = dtype.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new NumberType(kind, Integer.parseInt(code.substring(1)), order);
    }

    private static ByteBuffer next(InputStream file, int count) throws IOException {
        byte[] bytes = file.readNBytes(count);
        if (bytes.length < count) {
            throw new BadContentException("the .npy header is cut short");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String value(String header, String key, String form) throws BadContentException {
        Matcher entry = Pattern.compile(key + "['\"]\\s*+:\\s*+" + form).matcher(header);
        if (!entry.find()) {
            throw new BadContentException("the .npy header has no readable '" + key + "'");
        }
        return entry.group(1);
    }

    private static List<Long> shapeOf(String tuple) throws BadContentException {
        List<Long> shape = new ArrayList<>();
        double items = 1;
        for (StringTokenizer lengths = new StringTokenizer(tuple, ",L \t\n\013\f\r"); lengths.hasMoreTokens(); ) {
            String length = lengths.nextToken();
            items *= Math.max(1, Double.parseDouble(length));
            if (items > (double) MAX_ITEMS) {
                throw new BadContentException("the .npy shape " + Printable.quote(tuple) + " is too large");
            }
            shape.add(Long.parseLong(length));
        }
        return List.copyOf(shape);
    }
}
