package io.gridrcm.formats.internal.format.petsc;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.binary.CompressedArrays;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import io.gridrcm.formats.internal.binary.Positions;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.RowTarget;
import io.gridrcm.formats.internal.reader.Scalar;
import io.gridrcm.formats.internal.reader.SequentialReader;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams the first matrix of a PETSc binary file: its row lengths, column indices and values. The type of the values
 * is chosen only when they are asked for, since a zero is one under every type of its width.
 */
public final class PetscReader extends SequentialReader {
    private final Content content;
    private final PetscLayout layout;
    private final boolean dropZeros;
    private final @Nullable Scalar named;
    private volatile List<String> valueWarnings = List.of();

    public PetscReader(Content content, Reading reading) throws IOException {
        // Zeros are dropped here, so that a scan for the pattern never has to understand a value.
        super(content.name(), false);
        this.content = content;
        this.dropZeros = reading.dropZeros();
        this.named = reading.scalar();
        try {
            layout = PetscLayout.of(content, reading.anyShape());
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
        if (named != null && layout.count() > 0 && named.bytes() != layout.valueBytes()) {
            throw new BadInputException(
                    content.name(),
                    "a " + named + " has " + named.bytes() + " bytes, but the file's values have "
                            + layout.valueBytes());
        }
    }

    public static boolean recognises(Content content) {
        return PetscLayout.starts(content.head());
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
        return layout.count();
    }

    @Override
    public Storage storage() {
        return new Storage(named != null && named.isComplex() ? Field.COMPLEX : Field.REAL, Symmetry.GENERAL);
    }

    @Override
    public boolean declaresField() {
        return false;
    }

    @Override
    public Field certainField() throws IOException {
        try {
            return fieldOf(scalarChoice().type());
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    private ScalarChoice scalarChoice() throws IOException {
        return named == null ? ScalarChoice.of(content, layout) : new ScalarChoice(named, null);
    }

    @Override
    public List<String> leftOut() {
        return layout.alone() ? List.of() : List.of("the objects other than its first matrix");
    }

    @Override
    public List<String> valueWarnings() {
        return valueWarnings;
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        if (withValues) {
            scanValues(sink);
        } else if (layout.dense() || dropZeros) {
            scanNonzeros(sink);
        } else {
            forEachPlace(sink::pattern);
        }
    }

    @Override
    protected boolean scanRows(RowTarget target) throws IOException {
        if (layout.dense()) {
            return false;
        }
        if (target.field() == Field.PATTERN) {
            withArrays(arrays -> arrays.streamTo(target, false, null));
            return true;
        }
        ScalarChoice choice = scalarChoice();
        Scalar type = choice.type();
        if (type == Scalar.FLOAT128 || type == Scalar.COMPLEX256 || target.field() != fieldOf(type)) {
            return false;
        }
        NumberType.Kind kind = type.isComplex() ? NumberType.Kind.COMPLEX : NumberType.Kind.REAL;
        try (NumberStream values = numbers(layout.valuesStart(), kind, type.bytes(), "values")) {
            withArrays(arrays -> arrays.streamTo(target, false, values));
        }
        valueWarnings = warningsOf(choice, 0);
        return true;
    }

    private static Field fieldOf(Scalar type) {
        return type.isComplex() ? Field.COMPLEX : Field.REAL;
    }

    private void scanNonzeros(ValueSink sink) throws IOException {
        Scalar type = named == null ? ScalarChoice.usual(layout.valueBytes()) : named;
        try (Scalars values = new Scalars(content, layout, type)) {
            forEachPlace((row, column) -> {
                if (!values.nextIsZero()) {
                    sink.pattern(row, column);
                }
            });
        }
    }

    private void scanValues(ValueSink sink) throws IOException {
        ScalarChoice choice = scalarChoice();
        try (Scalars values = new Scalars(content, layout, choice.type())) {
            forEachPlace((row, column) -> values.nextAt(row, column, sink, layout.dense()));
            valueWarnings = warningsOf(choice, values.rounded());
        }
    }

    private List<String> warningsOf(ScalarChoice choice, long rounded) {
        String name = Printable.of(content.name());
        List<String> warnings = new ArrayList<>();
        if (choice.doubt() != null) {
            warnings.add(name + ": " + choice.doubt());
        }
        if (rounded > 0) {
            warnings.add(name + " has quad precision; numbers rounded to doubles: " + rounded);
        }
        return List.copyOf(warnings);
    }

    /** In the order of the values. */
    private void forEachPlace(Positions.Visitor place) throws IOException {
        if (layout.dense()) {
            Positions.ofDense(layout.size(), false, place);
        } else {
            withArrays(arrays -> arrays.forEach(place));
        }
    }

    private void withArrays(CompressedArrays.Pass pass) throws IOException {
        try (NumberStream lengths = integers(layout.start(), "row lengths");
                NumberStream columns = integers(layout.columnsStart(), "column indices")) {
            RowLengths checked = new RowLengths(lengths);
            pass.over(new CompressedArrays(layout.size(), layout.count(), checked, columns));
            if (checked.left > 0) {
                throw new BadContentException("fewer entries than declared: the rows hold "
                        + (layout.count() - checked.left) + " of " + layout.count());
            }
        }
    }

    private NumberStream integers(long offset, String what) throws IOException {
        return numbers(offset, NumberType.Kind.SIGNED, layout.integerBytes(), what);
    }

    private NumberStream numbers(long offset, NumberType.Kind kind, int bytes, String what) throws IOException {
        return NumberStream.after(offset, content.open(), new NumberType(kind, bytes, ByteOrder.BIG_ENDIAN), what);
    }

    private final class RowLengths implements CompressedArrays.Lengths {
        private final NumberStream lengths;
        private long left = layout.count();
        private int row;

        RowLengths(NumberStream lengths) {
            this.lengths = lengths;
        }

        @Override
        public long next() throws IOException {
            long length = lengths.nextInteger();
            if (length < 0 || length > left) {
                throw new BadContentException("row " + row + " claims " + length + " entries, with " + left + " of "
                        + layout.count() + " left");
            }
            row++;
            left -= length;
            return length;
        }
    }
}
