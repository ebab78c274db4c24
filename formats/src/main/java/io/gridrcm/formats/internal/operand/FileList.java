package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.lists.ListReader;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.Operator;
import io.gridrcm.sparse.Scope;
import io.gridrcm.sparse.Vector;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.sparse.internal.Duplicates;
import io.gridrcm.sparse.internal.EntryBuffer;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.MatrixSource;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.Symmetry;
import io.gridrcm.sparse.internal.Workspaces;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A list in a file, as a matrix of one column. It is streamed, and takes a bit for each vertex. */
public final class FileList implements MatrixSource {
    private final Content content;
    private final Operand.Type type;
    private final VertexIds ids;
    private final int base;
    private final int length;

    /**
     * Reads the file, which must be one that can be read again.
     *
     * @param base the first vertex's number, unless the vertices have ids of their own; groups count from 0
     * @throws BadInputException if it is no list of that type
     */
    public FileList(Input input, Operand.Type type, VertexIds ids, int base) throws IOException {
        this.content = new Content(input.path(), input.name());
        this.type = type;
        this.ids = ids;
        this.base = base;
        this.length = ListReader.read(content, type, ids, base, (item, index) -> {});
    }

    /** Loads a matrix of one column as a vector. */
    public static Vector load(Workspace space, MatrixSource list) throws IOException {
        try (Scope scope = space.scope()) {
            return scope.export(Workspaces.load(space, list, Duplicates.SUM).reduceRows(Operator.MIN));
        }
    }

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
        int read;
        try {
            read = ListReader.read(content, type, ids, base, (item, index) -> put(buffer, item, index));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (read != length) {
            throw new BadInputException(content.name(), "the file changed while it was being read");
        }
        buffer.flush();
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
