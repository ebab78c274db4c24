package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.table.vertices.ListReader;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.EntryBuffer;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.OperandSource;
import io.gridrcm.job.internal.View;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A list in a file, as a matrix of one column. One that is small beside the heap is read once and kept. A larger one is
 * streamed, and takes a bit for each vertex.
 */
public final class FileList implements MatrixSource, OperandSource {
    private static final int HEAP_SHARE = 64;

    private final Content content;
    private final Operand.Type type;
    private final VertexIds ids;
    private final int base;
    private final int length;
    private final int @Nullable [] kept;

    /**
     * Reads the file, which must be one that can be read again.
     *
     * @param base the first vertex's number, unless the vertices have ids of their own; groups count from 0
     * @throws BadInputException if it is no list of that type
     */
    public FileList(Input input, Operand.Type type, VertexIds ids, int base) throws IOException {
        this(
                input,
                type,
                ids,
                base,
                (long) Integer.BYTES * ids.size() <= Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    }

    FileList(Input input, Operand.Type type, VertexIds ids, int base, boolean keep) throws IOException {
        this.content = new Content(input.path(), input.name());
        this.type = type;
        this.ids = ids;
        this.base = base;
        int[] items = new int[keep ? ids.size() : 0];
        this.length = ListReader.read(
                content, type, ids, base, keep ? (item, index) -> items[index] = item : (item, index) -> {});
        this.kept = keep ? items : null;
    }

    @Override
    public MatrixSource entries(View view) {
        return this;
    }

    @Override
    public Header header() {
        return new Header(shape(), length, Symmetry.GENERAL);
    }

    @Override
    public Shape shape() {
        return new Shape(length, 1, Field.REAL);
    }

    @Override
    public long expectedEntries() {
        return length;
    }

    @Override
    public void streamTo(MatrixSink sink, int threads) throws IOException {
        EntryBuffer buffer = new EntryBuffer(Field.REAL, sink);
        if (kept == null) {
            readAgain(buffer);
        } else {
            for (int index = 0; index < length; index++) {
                buffer.add(index, 0, Double.doubleToRawLongBits(kept[index]), 0);
            }
        }
        buffer.flush();
    }

    private void readAgain(EntryBuffer buffer) throws IOException {
        int read;
        try {
            read = ListReader.read(content, type, ids, base, (item, index) -> put(buffer, item, index));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (read != length) {
            throw new BadInputException(content.name(), "the file changed while it was being read");
        }
    }

    private void put(EntryBuffer buffer, int item, int index) {
        try {
            if (index < length) {
                buffer.add(index, 0, Double.doubleToRawLongBits(item), 0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
