package io.gridrcm.formats.internal.npz;

import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.ValueStream;
import io.gridrcm.formats.internal.binary.ValueStream.Mode;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.npy.NpyHeader;
import io.gridrcm.formats.internal.read.Reading;
import io.gridrcm.formats.internal.read.SequentialReader;
import io.gridrcm.formats.internal.values.Storage;
import io.gridrcm.formats.internal.values.ValueSink;
import java.io.IOException;

/**
 * Streams what {@code scipy.sparse.save_npz} wrote, reading its arrays side by side. As in SciPy's own conversions, the
 * zeros in a BSR block are entries and those on a DIA diagonal are not.
 */
public final class NpzReader extends SequentialReader {
    private final int rows;
    private final NpzLayout layout;

    public NpzReader(Content content, Reading reading) throws IOException {
        super(content.name(), reading.dropZeros());
        try {
            String format = NpzArray.text(content, "format");
            rows = rowsOf(NpzArray.integers(content, "shape", 1));
            layout = switch (format) {
                case "csr", "csc" -> CompressedLayout.ofEntries(content, rows, format.equals("csc"));
                case "bsr" -> CompressedLayout.ofBlocks(content, rows);
                case "coo" -> CoordinateLayout.of(content, rows);
                case "dia" -> DiagonalLayout.of(content, rows);
                default ->
                    throw new BadContentException(
                            "sparse format " + Printable.quote(format) + " is none of csr, csc, coo, bsr and dia");
            };
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    /** A lone {@code .npy} array counts too, so that it is refused for what it is. */
    public static boolean recognises(Content content) {
        return !content.arrayNames().isEmpty() || NpyHeader.recognises(content.head());
    }

    private static int rowsOf(NpzArray shape) throws IOException {
        if (shape.length(0) != 2) {
            String found = shape.length(0) == 1 ? "a vector" : "an array of " + shape.length(0) + " axes";
            throw new BadContentException("this is " + found + ", not a matrix");
        }
        try (NumberStream sides = shape.open()) {
            return squareRows(sides.nextInteger(), sides.nextInteger());
        }
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public long storedEntries() {
        return layout.data().header().count();
    }

    @Override
    public Storage storage() {
        return ValueStream.storageOf(layout.data().type());
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        Mode mode = layout instanceof DiagonalLayout ? Mode.NONZERO : withValues ? Mode.ALL : Mode.UNREAD;
        try (NumberStream values = layout.data().open()) {
            layout.place(new ValueStream(values, mode, sink));
            if (mode != Mode.UNREAD) {
                values.drain();
            }
        }
    }
}
