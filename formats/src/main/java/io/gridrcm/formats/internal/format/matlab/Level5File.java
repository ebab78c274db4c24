package io.gridrcm.formats.internal.format.matlab;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import io.gridrcm.formats.internal.binary.NumberType.Kind;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Damage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/**
 * Lists the numeric variables of a file of version 5 to 7, by walking its tags. MFL's own reader is not used, because
 * it loads every array whole, and allocates whatever a tag asks for.
 */
final class Level5File {
    private static final int BUFFER_BYTES = 1 << 13;
    private static final int MAX_NAME_BYTES = 1 << 8;
    private static final int MAX_FIELD_NAMES_BYTES = 1 << 20;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int LOGICAL_FLAG = 0x200;
    private static final long NOT_COMPRESSED = -1;

    /** What deflate can give, so that a second compression around the file cannot multiply it. */
    private static final long MAX_RATIO = 1032;

    private final Content content;
    private final Source source;
    private final long compressedAt;
    private final Map<String, Variable> variables;

    /** Walks one variable of the file, which the source inflates if it is compressed. */
    private Level5File(Content content, Source source, long compressedAt, Map<String, Variable> variables) {
        this.content = content;
        this.source = source;
        this.compressedAt = compressedAt;
        this.variables = variables;
    }

    static Map<String, Variable> variablesOf(Content content) throws IOException {
        Map<String, Variable> variables = new LinkedHashMap<>();
        boolean little = content.head().get(Version.HEADER_BYTES - 1) == 'M';
        try (Source file = Sources.wrapInputStream(new BufferedInputStream(content.open()), BUFFER_BYTES)) {
            file.order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN).skip(Version.HEADER_BYTES);
            long allowed = MAX_RATIO * content.storedBytes() + content.maxBytes();
            for (Mat5Tag tag = Mat5Tag.readTagOrNull(file); tag != null; tag = Mat5Tag.readTagOrNull(file)) {
                long start = file.getPosition();
                if (tag.getType() == Mat5Type.Compressed) {
                    try (Source inflated = file.readInflated(tag.getNumBytes(), BUFFER_BYTES)) {
                        Mat5Tag array = Mat5Tag.readTag(inflated);
                        allowed -= sizeOf(array);
                        require(allowed >= 0, "its variables declare more bytes than it can hold");
                        new Level5File(content, inflated, start, variables).readArray(array, "", 0);
                        // Reaching the end checks the sum.
                        Mat5Tag.readTagOrNull(inflated);
                    }
                    skipTo(file, start + sizeOf(tag));
                } else {
                    new Level5File(content, file, NOT_COMPRESSED, variables).readArray(tag, "", 0);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw Damage.explain("MATLAB", e);
        }
        return variables;
    }

    /** A struct's field has no name of its own, and is given its path. */
    private void readArray(Mat5Tag array, String path, int depth) throws IOException {
        require(array.getType() == Mat5Type.Matrix, "a variable is stored as " + array.getType());
        long end = source.getPosition() + sizeOf(array);
        int flags = array.getNumBytes() == 0 ? 0 : Math.toIntExact(integers().get(0));
        MatlabType type = typeOf(flags);
        if (type == MatlabType.Cell
                || type == MatlabType.Object
                || type == MatlabType.Function
                || type == MatlabType.Opaque) {
            skipTo(source, end);
            return;
        }
        List<Long> shape = integers();
        String name = path + text(bytes(MAX_NAME_BYTES), 0, MAX_NAME_BYTES);
        if (type == MatlabType.Character) {
            // Octave overstates the size of a short text, and so of every struct around it.
            Mat5Tag text = Mat5Tag.readTag(source);
            skipTo(source, Math.min(end, source.getPosition() + sizeOf(text) + text.getPadding()));
        } else if (type == MatlabType.Structure && shape.equals(List.of(1L, 1L)) && depth < Variable.MAX_DEPTH) {
            readFields(name, depth);
        } else {
            if (type != MatlabType.Structure && !name.isEmpty()) {
                numeric(type, flags, shape, end).addTo(variables, name);
            }
            skipTo(source, end);
        }
    }

    /** An empty field has no flags, and MFL has no name for the class of MATLAB's newer objects. */
    private static MatlabType typeOf(int flags) {
        int id = flags & 0xff;
        return id == 0 || id > MatlabType.Opaque.id() ? MatlabType.Opaque : MatlabType.fromId(id);
    }

    private void readFields(String struct, int depth) throws IOException {
        long length = integers().get(0);
        byte[] names = bytes(MAX_FIELD_NAMES_BYTES);
        require(
                names.length == 0 || (length > 0 && length <= MAX_NAME_BYTES),
                "a field's name has " + length + " bytes");
        for (int at = 0; at < names.length; at += (int) length) {
            readArray(Mat5Tag.readTag(source), struct + "." + text(names, at, (int) length), depth + 1);
        }
    }

    private Variable numeric(MatlabType type, int flags, List<Long> shape, long end) throws IOException {
        boolean logical = (flags & LOGICAL_FLAG) != 0;
        Items first = items(end);
        // Octave gives a logical sparse matrix the class of a full one.
        boolean sparse = type == MatlabType.Sparse || (logical && source.getPosition() < end);
        Variable.Indices indices = sparse ? new Variable.Indices(first, items(end)) : null;
        if (sparse && logical) {
            return new Variable(
                    shape,
                    false,
                    indices,
                    List.of(source.getPosition() < end ? truths(end, first.count()) : Items.none()));
        }
        Items real = sparse ? items(end) : first;
        List<Items> values = (flags & COMPLEX_FLAG) == 0 ? List.of(real) : List.of(real, items(end));
        return new Variable(shape, sparse || type == MatlabType.Double || type == MatlabType.Single, indices, values);
    }

    /** MATLAB tags their bytes as doubles, which MFL would refuse. Octave writes doubles indeed. */
    private Items truths(long end, long mostEntries) throws IOException {
        int word = source.readInt();
        long bytes = word >>> Short.SIZE == 0 ? Integer.toUnsignedLong(source.readInt()) : word >>> Short.SIZE;
        return items(bytes <= mostEntries ? Mat5Type.UInt8 : Mat5Type.fromId((char) word), bytes, end);
    }

    private Items items(long end) throws IOException {
        Mat5Tag tag = Mat5Tag.readTag(source);
        Items items = items(tag.getType(), sizeOf(tag), end);
        source.skip(tag.getPadding());
        return items;
    }

    /** Notes where a run of numbers is, and passes it. */
    private Items items(Mat5Type stored, long bytes, long end) throws IOException {
        Kind kind = switch (stored) {
            case Int8, Int16, Int32, Int64 -> Kind.SIGNED;
            case UInt8, UInt16, UInt32, UInt64 -> Kind.UNSIGNED;
            case Single, Double -> Kind.REAL;
            default -> throw new IOException("numbers are stored as " + stored);
        };
        NumberType type = new NumberType(kind, stored.bytes(), source.order());
        long start = source.getPosition();
        require(start + bytes <= end, "a part is longer than its variable");
        source.skip(bytes);
        return new Items(type, bytes / type.bytes(), opener(content, compressedAt, start, type));
    }

    private static Items.Opener opener(Content content, long compressedAt, long start, NumberType type) {
        return () -> {
            InputStream bytes = content.open();
            try {
                bytes.skipNBytes(Math.max(0, compressedAt));
            } catch (IOException e) {
                bytes.close();
                throw e;
            }
            InputStream plain =
                    compressedAt == NOT_COMPRESSED ? bytes : new InflaterInputStream(new BufferedInputStream(bytes));
            return NumberStream.after(start, plain, type, "numbers");
        };
    }

    /** At least one. */
    private List<Long> integers() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(bytes(MAX_NAME_BYTES)).order(source.order());
        require(bytes.remaining() >= Integer.BYTES, "a header is empty");
        return LongStream.generate(bytes::getInt)
                .limit(bytes.remaining() / Integer.BYTES)
                .boxed()
                .toList();
    }

    private byte[] bytes(int limit) throws IOException {
        Mat5Tag tag = Mat5Tag.readTag(source);
        require(sizeOf(tag) <= limit, "a header of " + sizeOf(tag) + " bytes is longer than the limit of " + limit);
        byte[] bytes = new byte[tag.getNumBytes()];
        source.readBytes(bytes, 0, bytes.length);
        source.skip(tag.getPadding());
        return bytes;
    }

    private static String text(byte[] bytes, int from, int limit) {
        return new String(bytes, from, Math.min(limit, bytes.length - from), StandardCharsets.UTF_8).split("\0", 2)[0];
    }

    private static long sizeOf(Mat5Tag tag) {
        return Integer.toUnsignedLong(tag.getNumBytes());
    }

    private static void skipTo(Source source, long position) throws IOException {
        require(source.getPosition() <= position, "a variable is longer than it declares");
        source.skip(position - source.getPosition());
    }

    private static void require(boolean condition, String damage) throws IOException {
        if (!condition) {
            throw new IOException(damage);
        }
    }
}
