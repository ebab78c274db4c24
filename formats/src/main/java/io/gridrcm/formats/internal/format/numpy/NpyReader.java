package io.gridrcm.formats.internal.format.numpy;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import io.gridrcm.formats.internal.binary.Positions;
import io.gridrcm.formats.internal.binary.Shapes;
import io.gridrcm.formats.internal.binary.ValueStream;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.SequentialReader;
import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.Tally;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;
import java.io.InputStream;

/** Streams an array that {@code numpy.save} wrote. Zeros are no entries, and opening counts the others. */
public final class NpyReader extends SequentialReader {
    private final Content content;
    private final Size size;
    private final NumberType type;
    private final Tally tally = new Tally();

    private NpyReader(Content content, NpyHeader header, Reading reading) throws IOException {
        super(content.name(), reading.dropZeros());
        this.content = content;
        this.size = Shapes.sizeOf(header.shape(), reading.anyShape());
        this.type = header.numberType();
        scan(tally, true);
    }

    public static boolean recognises(Content content) {
        return NpyHeader.recognises(content.head());
    }

    public static MatrixReader open(Content content, Reading reading) throws IOException {
        try (InputStream file = content.open()) {
            return new NpyReader(content, NpyHeader.read(file), reading);
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    @Override
    public int rows() {
        return size.rows();
    }

    @Override
    public int columns() {
        return size.columns();
    }

    @Override
    public long storedEntries() {
        return tally.entries();
    }

    @Override
    public Storage storage() {
        return ValueStream.storageOf(type);
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        try (InputStream file = content.open()) {
            boolean byColumn = NpyHeader.read(file).fortranOrder();
            NumberStream items = new NumberStream(file, type, "items of the array");
            ValueStream values = new ValueStream(items, ValueStream.Mode.NONZERO, sink);
            Positions.ofDense(size, byColumn, values);
            items.drain();
        }
    }
}
