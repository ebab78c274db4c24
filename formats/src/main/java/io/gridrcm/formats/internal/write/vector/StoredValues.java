package io.gridrcm.formats.internal.write.vector;

import io.gridrcm.formats.internal.source.Compression;
import io.gridrcm.job.internal.Result;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Values as a server keeps and sends them: the heading and then each stretch, big-endian and in gzip, whose checksum
 * shows any damage. A stretch is its doubles, the ids of its rows and those of its values.
 */
public record StoredValues(Path file, Heading heading) implements VertexValues {
    private static final int MAGIC = 0x47525631; // GRV1
    private static final int BUFFER_BYTES = 1 << 16;

    /** Writes them, and leaves the stream open. */
    public static void write(VertexValues values, OutputStream stream) throws IOException {
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(Compression.compress("values.gz", stream), BUFFER_BYTES))) {
            Heading heading = values.heading();
            out.writeInt(MAGIC);
            out.writeInt(heading.rows());
            writeTexts(heading.columns(), out);
            out.writeUTF(heading.kind().name());
            out.writeInt(heading.base());
            out.writeBoolean(heading.ownIds());
            values.scan((from, stretch, ids, valueIds) -> {
                ByteBuffer bytes = ByteBuffer.allocate(stretch.length * Double.BYTES);
                bytes.asDoubleBuffer().put(stretch);
                out.writeInt(stretch.length);
                out.write(bytes.array());
                writeTexts(ids, out);
                writeTexts(valueIds, out);
            });
        }
    }

    /** Reads the heading, having checked that the whole file is undamaged. */
    public static StoredValues open(Path file) throws IOException {
        try (InputStream trial = Files.newInputStream(file);
                InputStream again = Files.newInputStream(file);
                DataInputStream whole = inflated(trial);
                DataInputStream in = inflated(again)) {
            whole.transferTo(OutputStream.nullOutputStream());
            return new StoredValues(file, readHeading(in));
        } catch (ZipException | EOFException e) {
            throw new IOException(file.getFileName() + " is damaged", e);
        }
    }

    /** With the vertices numbered from there, or else as the job numbered them. */
    public StoredValues from(@Nullable Integer base) {
        return base == null ? this : new StoredValues(file, heading.withBase(base));
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        try (InputStream stream = Files.newInputStream(file);
                DataInputStream in = inflated(stream)) {
            int width = readHeading(in).width();
            int from = 0;
            while (from < heading.rows()) {
                double[] values = new double[in.readInt()];
                ByteBuffer.wrap(in.readNBytes(values.length * Double.BYTES))
                        .asDoubleBuffer()
                        .get(values);
                visitor.accept(from, values, readTexts(in), readTexts(in));
                from += values.length / width;
            }
        }
    }

    private static DataInputStream inflated(InputStream stream) throws IOException {
        return new DataInputStream(new BufferedInputStream(new GZIPInputStream(stream, BUFFER_BYTES), BUFFER_BYTES));
    }

    private static Heading readHeading(DataInputStream in) throws IOException {
        if (in.readInt() != MAGIC) {
            throw new ZipException("these are no stored values");
        }
        return new Heading(
                in.readInt(), readTexts(in), Result.Values.valueOf(in.readUTF()), in.readInt(), in.readBoolean());
    }

    /** Not by {@code writeUTF}, which takes no long text. */
    private static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
        }
        return texts;
    }
}
