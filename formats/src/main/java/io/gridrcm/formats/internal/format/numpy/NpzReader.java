package io.gridrcm.formats.internal.format.numpy;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.Shapes;
import io.gridrcm.formats.internal.binary.ValueStream;
import io.gridrcm.formats.internal.binary.ValueStream.Mode;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.RowTarget;
import io.gridrcm.formats.internal.reader.SequentialReader;
import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.Tally;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.List;

/**
 * Streams what {@code scipy.sparse.save_npz} or {@code numpy.savez} wrote, reading its arrays side by side. As in
 * SciPy's own conversions, the zeros in a BSR block are entries, and those on a DIA diagonal or in a dense array are
 * not.
 */
public final class NpzReader extends SequentialReader {
    private final NpzLayout layout;
    private final List<String> warnings;
    private final long entries;
    private final boolean skipsZeros;

    public NpzReader(Content content, Reading reading) throws IOException {
        super(content.name(), reading.dropZeros());
        try {
            LooseArrays loose = new LooseArrays(content);
            layout = content.arrayNames().contains("format")
                    ? declaredLayout(content, reading.anyShape())
                    : loose.layoutOf(reading);
            skipsZeros = layout instanceof DiagonalLayout || layout instanceof DenseLayout;
            warnings = List.copyOf(loose.warnings);
            entries = layout instanceof DenseLayout ? countEntries() : layout.positions();
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    private NpzReader(NpzReader padded) {
        super(padded);
        layout = padded.layout;
        warnings = padded.warnings;
        entries = padded.entries;
        skipsZeros = true;
    }

    public static boolean recognises(Content content) {
        return !content.arrayNames().isEmpty();
    }

    private static NpzLayout declaredLayout(Content content, boolean anyShape) throws IOException {
        String format = NpzArray.text(content, "format");
        Size size = Shapes.sizeOf(NpzArray.shapeIn(content, "shape"), anyShape);
        return switch (format) {
            case "csr", "csc" -> CompressedLayout.ofEntries(content, size, format.equals("csc"));
            case "bsr" -> CompressedLayout.ofBlocks(content, size);
            case "coo" -> CoordinateLayout.of(content, size);
            case "dia" -> DiagonalLayout.of(content, size);
            default ->
                throw new BadContentException(
                        "sparse format " + Printable.quote(format) + " is none of csr, csc, coo, bsr and dia");
        };
    }

    private long countEntries() throws IOException {
        Tally tally = new Tally();
        scan(tally, true);
        return tally.entries();
    }

    @Override
    public int rows() {
        return layout.size().rows();
    }

    @Override
    public int columns() {
        return layout.size().columns();
    }

    @Override
    public long storedEntries() {
        return entries;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public Storage storage() {
        NpzArray data = layout.data();
        return data == null ? new Storage(Field.PATTERN, Symmetry.GENERAL) : ValueStream.storageOf(data.type());
    }

    @Override
    public MatrixReader withoutPadding() {
        return layout instanceof CompressedLayout blocks && (blocks.height() > 1 || blocks.width() > 1)
                ? new NpzReader(this)
                : this;
    }

    @Override
    public Field certainField() {
        return storage().field();
    }

    @Override
    protected boolean scanRows(RowTarget target) throws IOException {
        return layout instanceof CompressedLayout compressed && compressed.streamRows(target);
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        NpzArray data = layout.data();
        if (data == null || !(skipsZeros || withValues)) {
            layout.place(ValueStream.ofPattern(sink));
            return;
        }
        try (NumberStream values = data.open()) {
            layout.place(new ValueStream(values, skipsZeros ? Mode.NONZERO : Mode.ALL, sink));
            values.drain();
        }
    }
}
