package io.gridrcm.formats.internal.format.numpy;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** One array of a {@code .npz} file, with its header read and held against the array's size. */
record NpzArray(Content content, String name, NpyHeader header, NumberType type) {
    private static final String VALUES = "data";
    private static final int MAX_AXES = 64;
    private static final int MAX_TEXT_BYTES = 64;

    static NpzArray values(Content content, int axes) throws IOException {
        return of(content, VALUES, axes);
    }

    static NpzArray integers(Content content, String name, int axes) throws IOException {
        NpzArray array = of(content, name, axes);
        if (!array.type.isInteger()) {
            throw new BadContentException(
                    "array '" + name + "' holds " + Printable.quote(array.header.dtype()) + ", not integers");
        }
        return array;
    }

    /** The ASCII text of an array of one string, of bytes or of Unicode. */
    static String text(Content content, String name) throws IOException {
        try (InputStream file = openFile(content, name, false)) {
            NpyHeader.read(file);
            return new String(file.readNBytes(MAX_TEXT_BYTES), US_ASCII).replace("\0", "");
        }
    }

    static NpzArray of(Content content, String name, int axes) throws IOException {
        NpyHeader header = headerOf(content, name);
        NumberType type = header.numberType();
        if (header.shape().size() != axes) {
            throw new BadContentException(
                    "array '" + name + "' has " + header.shape().size() + " axes, not " + axes);
        }
        if (header.count() * type.bytes() > content.maxArrayBytes(name)) {
            throw new BadContentException(
                    "array '" + name + "' is cut short: it declares " + header.count() + " items");
        }
        return new NpzArray(content, name, header, type);
    }

    static NpyHeader headerOf(Content content, String name) throws IOException {
        try (InputStream file = openFile(content, name, false)) {
            return NpyHeader.read(file);
        }
    }

    /** The lengths that an array such as {@code shape} lists. */
    static List<Long> shapeIn(Content content, String name) throws IOException {
        NpzArray array = integers(content, name, 1);
        List<Long> shape = new ArrayList<>();
        try (NumberStream lengths = array.open()) {
            while (shape.size() < Math.min(array.length(0), MAX_AXES)) {
                shape.add(lengths.nextInteger());
            }
        }
        return shape;
    }

    private static InputStream openFile(Content content, String name, boolean mayBeConstant) throws IOException {
        if (!content.arrayNames().contains(name)) {
            throw new BadContentException(
                    "there is no array '" + name + "', so this is no matrix from scipy.sparse.save_npz");
        }
        return content.openArray(name, mayBeConstant || name.endsWith(VALUES));
    }

    long length(int axis) {
        return header.shape().get(axis);
    }

    void requireLength(int axis, long expected) throws BadContentException {
        if (length(axis) != expected) {
            throw new BadContentException("array '" + name + "' has length " + length(axis) + ", not " + expected);
        }
    }

    /** Opens the items, in their stored order, after the first so many. */
    NumberStream openAfter(long items) throws IOException {
        InputStream file = openFile(content, name, header.shape().size() == 2 && length(0) == length(1));
        try {
            NpyHeader.read(file);
        } catch (IOException e) {
            file.close();
            throw e;
        }
        return NumberStream.after(items * type.bytes(), file, type, "items of '" + name + "'");
    }

    NumberStream open() throws IOException {
        return openAfter(0);
    }
}
