package io.gridrcm.coordinator.internal.store;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** A list of ints on disk, read in stretches: 32 bits each, little-endian, and then their CRC-32C in the same form. */
public final class StoredList implements Closeable {
    private static final int STRETCH = 1 << 14;

    private final FileChannel file;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(STRETCH * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final long end;
    private long position;

    StoredList(Path path) throws IOException {
        file = FileChannel.open(path);
        try {
            end = file.size() - Integer.BYTES;
            if (end < 0 || end % Integer.BYTES != 0 || !matchesChecksum()) {
                throw new IOException(path.getFileName() + " is damaged");
            }
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    public int size() {
        return (int) (end / Integer.BYTES);
    }

    /** The next stretch, which is empty at the end. */
    public int[] next() throws IOException {
        IntBuffer ints = read(position, end).asIntBuffer();
        int[] values = new int[ints.remaining()];
        ints.get(values);
        position += (long) values.length * Integer.BYTES;
        return values;
    }

    /** For a list that is known to be short. */
    int[] readAll() throws IOException {
        IntBuffer all = IntBuffer.allocate(size());
        while (all.hasRemaining()) {
            all.put(next());
        }
        return all.array();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private boolean matchesChecksum() throws IOException {
        CRC32C checksum = new CRC32C();
        for (long from = 0; from < end; from += buffer.capacity()) {
            checksum.update(read(from, end));
        }
        return read(end, end + Integer.BYTES).getInt() == (int) checksum.getValue();
    }

    private ByteBuffer read(long from, long limit) throws IOException {
        buffer.clear().limit((int) Math.min(buffer.capacity(), limit - from));
        while (buffer.hasRemaining()) {
            if (file.read(buffer, from + buffer.position()) < 0) {
                throw new EOFException("the stored list was cut short");
            }
        }
        return buffer.flip();
    }

    /** Writes a list, which appears on {@link #commit}. */
    public static final class Writer implements Closeable {
        private final Path draft;
        private final Path target;
        private final CheckedOutputStream out;

        Writer(Path draft, Path target) throws IOException {
            this.draft = draft;
            this.target = target;
            out = new CheckedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), new CRC32C());
        }

        public void append(int... values) throws IOException {
            ByteBuffer bytes =
                    ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asIntBuffer().put(values);
            out.write(bytes.array());
        }

        public void commit() throws IOException {
            append((int) out.getChecksum().getValue());
            out.close();
            Disk.publish(draft, target);
        }

        @Override
        public void close() throws IOException {
            out.close();
            Files.deleteIfExists(draft);
        }
    }
}
