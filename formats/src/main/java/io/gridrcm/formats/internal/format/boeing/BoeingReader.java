package io.gridrcm.formats.internal.format.boeing;

import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.SequentialReader;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams a Harwell-Boeing or Rutherford-Boeing matrix. An assembled one is stored by columns. An elemental one is a
 * sum of small dense matrices, each stored by columns, whose entries come out as duplicates. Right-hand sides are
 * ignored.
 */
public final class BoeingReader extends SequentialReader {
    /** An element of k variables has k * k entries, so a small pattern file could stand for any number of them. */
    private static final int MAX_ELEMENT_VARIABLES = 10_000;

    private static final long FREE_ELEMENT_ENTRIES = 100_000_000;
    private static final int MAX_ENTRIES_PER_INDEX = 500;
    private static final int HEADER_BYTES = 1 << 10;

    private final BoeingHeader header;
    private final Content content;
    private final Field field;

    private final ElementPart shape;
    private final long entries;

    /** Which entries of an element are stored. */
    private enum ElementPart {
        FULL,
        TRIANGLE,
        BELOW_DIAGONAL;

        int firstRow(int column) {
            return this == FULL ? 0 : this == TRIANGLE ? column : column + 1;
        }

        long entries(long sumOfSizes, long sumOfSquares) {
            return this == FULL ? sumOfSquares : (sumOfSquares + (this == TRIANGLE ? sumOfSizes : -sumOfSizes)) / 2;
        }
    }

    public BoeingReader(Content content, Reading reading) throws IOException {
        super(content.name(), reading.dropZeros());
        header = BoeingHeader.read(content, reading.anyShape());
        this.content = content;
        field = header.storage().field();

        try {
            long squares = header.elemental() ? sumOfSquaredSizes() : 0;
            shape = shapeOf(squares);
            entries = header.elemental() ? shape.entries(header.indices(), squares) : header.indices();
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    public static boolean recognises(Content content) throws IOException {
        try (InputStream text = content.openText(content.openStored())) {
            return BoeingHeader.starts(new String(text.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1));
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    @Override
    public int rows() {
        return header.rows();
    }

    @Override
    public int columns() {
        return header.elemental() ? header.rows() : (int) header.groups();
    }

    @Override
    public long storedEntries() {
        return header.elemental() && field == Field.PATTERN ? entries : Math.min(entries, content.maxBytes());
    }

    @Override
    public Storage storage() {
        return header.storage();
    }

    /** Elements without values only say which variables are joined, however often they say it. */
    @Override
    public Meaning meaning() {
        return isElemental() && storage().field() == Field.PATTERN ? Meaning.NEIGHBOURS : Meaning.MATRIX;
    }

    @Override
    public boolean isElemental() {
        return header.elemental();
    }

    @Override
    public List<String> leftOut() {
        return header.rightHandSides() ? List.of("the right-hand sides") : List.of();
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        try (BoeingCursor pointers = new BoeingCursor(content, header);
                BoeingCursor indices = new BoeingCursor(content, header);
                BoeingCursor values = withValues && field != Field.PATTERN ? new BoeingCursor(content, header) : null) {
            indices.passPointers();
            if (values != null) {
                goToValues(values);
            }
            for (long group = 0; group < header.groups(); group++) {
                long size = pointers.nextSize();
                if (header.elemental()) {
                    scanElement((int) size, indices, values, sink);
                    continue;
                }
                for (; size > 0; size--) {
                    give(indices.nextIndex(header.rows()), (int) group, values, sink);
                }
            }
            if (values == null) {
                checkValues(indices);
            }
            (values == null ? indices : values).drain();
        }
    }

    private void goToValues(BoeingCursor cursor) throws IOException {
        cursor.passPointers();
        for (long index = 0; index < header.indices(); index++) {
            cursor.nextIndex(header.rows());
        }
        cursor.beginValues(entries);
    }

    private void checkValues(BoeingCursor afterIndices) throws IOException {
        for (long left = afterIndices.beginValues(entries); left > 0; left--) {
            if (field == Field.INTEGER) {
                afterIndices.nextInteger();
            } else {
                afterIndices.passReal();
            }
        }
    }

    private void scanElement(int size, FortranFields indices, @Nullable FortranFields values, ValueSink sink)
            throws IOException {
        int[] variables = new int[size];
        for (int k = 0; k < size; k++) {
            variables[k] = indices.nextIndex(header.rows());
        }
        for (int column = 0; column < size; column++) {
            for (int row = shape.firstRow(column); row < size; row++) {
                give(variables[row], variables[column], values, sink);
            }
        }
    }

    private void give(int row, int column, @Nullable FortranFields values, ValueSink sink) throws IOException {
        if (values == null) {
            sink.pattern(row, column);
        } else if (field == Field.REAL) {
            sink.real(row, column, values.nextReal());
        } else if (field == Field.INTEGER) {
            sink.integer(row, column, values.nextInteger());
        } else {
            sink.complex(row, column, values.nextReal(), values.nextReal());
        }
    }

    private long sumOfSquaredSizes() throws IOException {
        try (BoeingCursor pointers = new BoeingCursor(content, header)) {
            pointers.passPointers();
        }
        if (header.indices() > content.maxBytes()) {
            throw new BadContentException("the variable indices are cut short: " + header.indices() + " are declared");
        }
        long squares = 0;
        try (BoeingCursor pointers = new BoeingCursor(content, header)) {
            for (long element = 1; element <= header.groups(); element++) {
                long size = pointers.nextSize();
                if (size > MAX_ELEMENT_VARIABLES) {
                    throw new BadContentException("element " + element + " has " + size
                            + " variables, more than the limit of " + MAX_ELEMENT_VARIABLES);
                }
                squares += size * size;
            }
        }
        long limit = FREE_ELEMENT_ENTRIES + MAX_ENTRIES_PER_INDEX * header.indices();
        if (squares > limit) {
            throw new BadContentException("the elements have " + squares + " entries, more than the limit of " + limit);
        }
        return squares;
    }

    /** Writers differ on whether a skew element stores its zero diagonal, so the declared count of values decides. */
    private ElementPart shapeOf(long squares) throws BadContentException {
        Symmetry symmetry = header.storage().symmetry();
        ElementPart found = symmetry == Symmetry.GENERAL ? ElementPart.FULL : ElementPart.TRIANGLE;
        long declared = field == Field.PATTERN ? 0 : header.elementValues();
        if (symmetry == Symmetry.SKEW_SYMMETRIC && declared != found.entries(header.indices(), squares)) {
            found = ElementPart.BELOW_DIAGONAL;
        }
        long held = found.entries(header.indices(), squares);
        if (declared != 0 && declared != held) {
            throw new BadContentException("the header declares " + declared + " values, but the elements have " + held);
        }
        return found;
    }
}
