package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.MatrixSink;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Cuts sorted entries into a {@link StoredMatrix}'s chunks. The bytes do not depend on how the entries are batched. */
public final class StoredMatrixWriter implements MatrixSink {
    private final Shape shape;
    private final OutputStream out;
    private final int wordsEach;
    private final int[] rows = new int[StoredMatrix.CHUNK_ENTRIES];
    private final int[] columns = new int[StoredMatrix.CHUNK_ENTRIES];
    private final long[] words;
    private final ByteBuffer chunk = StoredMatrix.buffer(StoredMatrix.MAX_CHUNK_BYTES);
    private final List<ChunkEnd> ends = new ArrayList<>();
    private int held;
    private long entries;
    private long position = StoredMatrix.MAGIC.length;

    private record ChunkEnd(long position, int row) {}

    public StoredMatrixWriter(Shape shape, OutputStream out) throws IOException {
        this.shape = shape;
        this.out = out;
        wordsEach = shape.field().words();
        words = new long[rows.length * wordsEach];
        out.write(StoredMatrix.MAGIC);
    }

    @Override
    public void accept(int[] moreRows, int[] moreColumns, long[] moreWords, int count) throws IOException {
        int done = 0;
        while (done < count) {
            int some = Math.min(count - done, rows.length - held);
            System.arraycopy(moreRows, done, rows, held, some);
            System.arraycopy(moreColumns, done, columns, held, some);
            System.arraycopy(moreWords, done * wordsEach, words, held * wordsEach, some * wordsEach);
            done += some;
            held += some;
            if (held == rows.length) {
                writeChunk();
            }
        }
    }

    /** Returns the number of entries. */
    public long finish(Symmetry symmetry) throws IOException {
        if (held > 0) {
            writeChunk();
        }
        ByteBuffer index = StoredMatrix.buffer(
                StoredMatrix.INDEX_HEAD_BYTES + ends.size() * StoredMatrix.INDEX_BYTES_PER_CHUNK + Integer.BYTES);
        index.putInt(shape.rows()).putInt(shape.columns());
        index.putInt(StoredMatrix.FIELDS.indexOf(shape.field())).putInt(StoredMatrix.SYMMETRIES.indexOf(symmetry));
        index.putLong(entries);
        ends.forEach(end -> index.putLong(end.position).putInt(end.row));
        long indexStart = position;
        writeChecked(index);
        write(StoredMatrix.buffer(Long.BYTES).putLong(indexStart));
        out.flush();
        return entries;
    }

    private void writeChunk() throws IOException {
        chunk.clear().position(Integer.BYTES);
        int runs = 0;
        int runStart = 0;
        for (int k = 1; k <= held; k++) {
            if (k == held || rows[k] != rows[runStart]) {
                chunk.putInt(rows[runStart]).putInt(k - runStart);
                runStart = k;
                runs++;
            }
        }
        chunk.putInt(0, runs);
        chunk.asIntBuffer().put(columns, 0, held);
        chunk.position(chunk.position() + held * Integer.BYTES);
        chunk.asLongBuffer().put(words, 0, held * wordsEach);
        chunk.position(chunk.position() + held * wordsEach * Long.BYTES);
        writeChecked(chunk);
        ends.add(new ChunkEnd(position, rows[held - 1]));
        entries += held;
        held = 0;
    }

    private void writeChecked(ByteBuffer bytes) throws IOException {
        write(bytes.putInt(StoredMatrix.checksum(bytes, bytes.position())));
    }

    private void write(ByteBuffer bytes) throws IOException {
        out.write(bytes.array(), bytes.arrayOffset(), bytes.position());
        position += bytes.position();
    }
}
