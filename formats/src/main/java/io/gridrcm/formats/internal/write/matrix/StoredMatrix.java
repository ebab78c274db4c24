package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.SortedEntries;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * A matrix in a compact and exact file, from which any range of rows can be read. It is written in one scan, and any
 * number of threads may scan it. All numbers are little-endian:
 *
 * <pre>
 * magic
 * chunks   int runs, (int row, int length) for each run, the columns, the values' words; int CRC-32C
 * index    int rows, int columns, int field, int symmetry, long entries,
 *          (long end, int last row) for each chunk; int CRC-32C
 * footer   long where the index begins
 * </pre>
 */
public final class StoredMatrix implements SortedEntries, Closeable {
    static final byte[] MAGIC = "GRCMmtx1".getBytes(StandardCharsets.US_ASCII);
    static final int CHUNK_ENTRIES = 1 << 13;
    static final int MAX_CHUNK_BYTES = 2 * Integer.BYTES + CHUNK_ENTRIES * (3 * Integer.BYTES + 2 * Long.BYTES);
    static final int INDEX_HEAD_BYTES = 4 * Integer.BYTES + Long.BYTES;
    static final int INDEX_BYTES_PER_CHUNK = Long.BYTES + Integer.BYTES;

    /** By their numbers in the file, which must outlast any change to the enums. */
    static final List<Field> FIELDS = List.of(Field.PATTERN, Field.INTEGER, Field.REAL, Field.COMPLEX);

    static final List<Symmetry> SYMMETRIES =
            List.of(Symmetry.GENERAL, Symmetry.SYMMETRIC, Symmetry.SKEW_SYMMETRIC, Symmetry.HERMITIAN);

    private final FileChannel file;
    private final Shape shape;
    private final Symmetry symmetry;
    private final long entries;
    private final long[] chunkStart; // chunks + 1 entries
    private final int[] lastRow; // of each chunk

    private StoredMatrix(FileChannel file) throws IOException {
        this.file = file;
        ByteBuffer index = readIndex();
        shape = new Shape(index.getInt(), index.getInt(), FIELDS.get(index.getInt()));
        symmetry = SYMMETRIES.get(index.getInt());
        entries = index.getLong();
        lastRow = new int[index.remaining() / INDEX_BYTES_PER_CHUNK];
        chunkStart = new long[lastRow.length + 1];
        chunkStart[0] = MAGIC.length;
        for (int chunk = 0; chunk < lastRow.length; chunk++) {
            chunkStart[chunk + 1] = index.getLong();
            lastRow[chunk] = index.getInt();
        }
    }

    /**
     * Writes a matrix that has all its entries, whatever the symmetry. It flushes, and leaves the stream open.
     *
     * @return how many entries there were
     */
    public static long write(SortedEntries matrix, Symmetry symmetry, OutputStream out) throws IOException {
        StoredMatrixWriter writer = new StoredMatrixWriter(matrix.shape(), out);
        matrix.scan(0, matrix.shape().rows(), writer);
        return writer.finish(symmetry);
    }

    /** Damage is an {@link IOException}, here or in the scan that meets it. */
    public static StoredMatrix open(Path path) throws IOException {
        FileChannel file = FileChannel.open(path);
        try {
            return new StoredMatrix(file);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    @Override
    public Shape shape() {
        return shape;
    }

    public Symmetry symmetry() {
        return symmetry;
    }

    /** Mirror images count too. */
    public long entries() {
        return entries;
    }

    @Override
    public void scan(int fromRow, int toRow, MatrixSink sink) throws IOException {
        ByteBuffer bytes = buffer(MAX_CHUNK_BYTES);
        int[] rows = new int[CHUNK_ENTRIES];
        int[] columns = new int[CHUNK_ENTRIES];
        int wordsEach = shape.field().words();
        long[] words = new long[CHUNK_ENTRIES * wordsEach];
        int reached = fromRow;
        for (int chunk = firstChunkWith(fromRow); chunk < lastRow.length && reached < toRow; chunk++) {
            readChecked(chunkStart[chunk], chunkStart[chunk + 1], bytes);
            int before = 0;
            int count = 0;
            int all = 0;
            for (int runs = bytes.getInt(); runs > 0; runs--) {
                int row = bytes.getInt();
                int length = bytes.getInt();
                all += length;
                if (row < fromRow) {
                    before += length;
                } else if (row < toRow) {
                    Arrays.fill(rows, count, count + length, row);
                    count += length;
                }
            }
            bytes.asIntBuffer().get(before, columns, 0, count);
            bytes.position(bytes.position() + all * Integer.BYTES);
            bytes.asLongBuffer().get(before * wordsEach, words, 0, count * wordsEach);
            sink.accept(rows, columns, words, count);
            reached = lastRow[chunk];
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static int checksum(ByteBuffer bytes, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes.slice(0, length));
        return (int) sum.getValue();
    }

    private int firstChunkWith(int row) {
        int found = Arrays.binarySearch(lastRow, row);
        int chunk = found < 0 ? ~found : found;
        while (chunk > 0 && lastRow[chunk - 1] == row) {
            chunk--;
        }
        return chunk;
    }

    private ByteBuffer readIndex() throws IOException {
        long end = file.size() - Long.BYTES;
        if (end < MAGIC.length || !read(0, buffer(MAGIC.length)).equals(ByteBuffer.wrap(MAGIC))) {
            throw damaged();
        }
        long start = read(end, buffer(Long.BYTES)).getLong();
        long mostBytes = INDEX_HEAD_BYTES + Integer.BYTES + (end / CHUNK_ENTRIES + 1) * INDEX_BYTES_PER_CHUNK;
        if (start < MAGIC.length || end - start <= INDEX_HEAD_BYTES || end - start > mostBytes) {
            throw damaged();
        }
        return readChecked(start, end, buffer(Math.toIntExact(end - start)));
    }

    /** Reads a stretch that ends in its checksum, and leaves the rest of it in the buffer. */
    private ByteBuffer readChecked(long from, long to, ByteBuffer bytes) throws IOException {
        int length = (int) (to - from) - Integer.BYTES;
        read(from, bytes.clear().limit(length + Integer.BYTES));
        if (bytes.getInt(length) != checksum(bytes, length)) {
            throw damaged();
        }
        return bytes.limit(length);
    }

    private ByteBuffer read(long from, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            if (file.read(bytes, from + bytes.position()) < 0) {
                throw damaged();
            }
        }
        return bytes.flip();
    }

    private static IOException damaged() {
        return new IOException("the stored matrix is damaged or cut short");
    }
}
