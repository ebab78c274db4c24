package io.gridrcm.formats.internal.format.matlab;

import io.gridrcm.formats.internal.binary.CompressedArrays;
import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.NumberType;
import io.gridrcm.formats.internal.binary.Positions;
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
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.RowSlice;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Streams a sparse or a full matrix of a MATLAB file, reading its parts side by side, so that none is held in memory.
 * The zeros of a full matrix are no entries. The libraries are loaded only when a file of their version is opened.
 */
public final class MatlabReader extends SequentialReader {
    private static final String SUITE_SPARSE = "Problem.A";

    private final Variable matrix;
    private final List<Items> values; // none if they are all true
    private final Size size;
    private final List<String> leftOut;
    private long entries;

    private MatlabReader(Content content, Reading reading) throws IOException {
        super(content.name(), reading.dropZeros());
        Map<String, Variable> variables = variablesOf(content);
        Map<String, List<Long>> shapes = new LinkedHashMap<>();
        variables.forEach((name, variable) -> shapes.put(name, variable.shape()));
        boolean collection = reading.variable() == null && shapes.containsKey(SUITE_SPARSE);
        matrix = Objects.requireNonNull(
                variables.get(Shapes.choose(shapes, collection ? SUITE_SPARSE : reading.variable())));
        size = Shapes.sizeOf(matrix.shape(), reading.anyShape());
        leftOut = collection && shapes.containsKey("Problem.Zeros") ? List.of("the zeros in Problem.Zeros") : List.of();
        values = matrix.isSparseLogical() && areTrue(matrix) ? List.of() : matrix.values();
        countEntries();
    }

    /** This checks a sparse matrix's indices too, in bulk. */
    private void countEntries() throws IOException {
        MatrixSink counter = new MatrixSink() {
            @Override
            public void accept(int[] rows, int[] columns, long[] words, int count) {
                entries += count;
            }

            @Override
            public void acceptRows(RowSlice slice) {
                entries += slice.entries();
            }
        };
        if (!scanRows(new RowTarget(counter, Field.PATTERN, 1, share -> {}))) {
            Tally tally = new Tally();
            scan(tally, false);
            entries = tally.entries();
        }
    }

    /** Whether the entries' values are, as far as any are stored. The room beyond the last entry does not count. */
    private boolean areTrue(Variable logical) throws IOException {
        Items truths = logical.values().get(0);
        try (NumberStream starts =
                        Objects.requireNonNull(logical.indices()).columnStarts().open();
                NumberStream stored = truths.open()) {
            starts.pass((long) size.columns() * starts.type().bytes());
            for (long left = Math.min(truths.count(), (long) next(starts)); left > 0; left--) {
                if (next(stored) == 0) {
                    return false;
                }
            }
            return true;
        }
    }

    public static boolean recognises(Content content) {
        return Version.of(content.head()) != null;
    }

    public static MatrixReader open(Content content, Reading reading) throws IOException {
        try {
            return new MatlabReader(content, reading);
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    private static Map<String, Variable> variablesOf(Content content) throws IOException {
        Version version = Version.of(content.head());
        if (version == null) {
            throw new BadContentException("the file does not start with the header of a MATLAB file");
        }
        return switch (version) {
            case FIVE_TO_SEVEN -> Level5File.variablesOf(content);
            case SEVEN_THREE -> Hdf5File.variablesOf(content);
            case FOUR -> throw new BadContentException("this is a MATLAB file of version 4; save it again with -v7");
            case PLAIN_HDF5 ->
                throw new BadContentException("this is HDF5, but not from MATLAB; save the matrix with"
                        + " scipy.sparse.save_npz, or in Octave with -v7");
        };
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
        return entries;
    }

    @Override
    public List<String> leftOut() {
        return leftOut;
    }

    @Override
    public Storage storage() {
        Field field = matrix.floating() ? Field.REAL : Field.INTEGER;
        if (values.isEmpty()) {
            field = Field.PATTERN;
        } else if (values.size() == 2 || values.get(0).type().kind() == NumberType.Kind.COMPLEX) {
            field = Field.COMPLEX;
        }
        return new Storage(field, Symmetry.GENERAL);
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        Mode mode = matrix.indices() == null ? Mode.NONZERO : Mode.ALL;
        if (values.isEmpty() || (mode == Mode.ALL && !withValues)) {
            placeByColumn(sink::pattern);
            return;
        }
        try (NumberStream first = values.get(0).open()) {
            if (matrix.isSparseLogical()) {
                placeByColumn((row, column) -> sink.integer(row, column, next(first) == 0 ? 0 : 1));
                return;
            }
            if (values.size() == 1) {
                placeByColumn(new ValueStream(first, mode, sink));
                return;
            }
            try (NumberStream second = values.get(1).open()) {
                placeByColumn((row, column) -> {
                    double real = next(first);
                    double imaginary = next(second);
                    if (mode == Mode.ALL || real != 0 || imaginary != 0) {
                        sink.complex(row, column, real, imaginary);
                    }
                });
            }
        }
    }

    @Override
    protected boolean scanRows(RowTarget target) throws IOException {
        Variable.Indices indices = matrix.indices();
        boolean unread = target.field() == Field.PATTERN;
        boolean fits = values.size() == 1
                && !matrix.isSparseLogical()
                && values.get(0).type().fits(target.field());
        if (indices == null || !(unread || fits)) {
            return false;
        }
        try (NumberStream stored = unread ? null : values.get(0).open()) {
            withArrays(indices, arrays -> arrays.streamTo(target, true, stored));
        }
        return true;
    }

    private void placeByColumn(Positions.Visitor visitor) throws IOException {
        Variable.Indices indices = matrix.indices();
        if (indices == null) {
            requireCount("values", storedValues(), size.places());
            placeFull(visitor);
        } else {
            withArrays(indices, arrays -> arrays.forEach(visitor.transposed()));
        }
    }

    private long storedValues() {
        return values.stream().mapToLong(Items::count).min().orElse(Long.MAX_VALUE);
    }

    private void withArrays(Variable.Indices indices, CompressedArrays.Pass pass) throws IOException {
        requireCount("column starts", indices.columnStarts().count(), size.columns() + 1L);
        try (NumberStream starts = indices.columnStarts().open();
                NumberStream rowIndices = indices.rows().open()) {
            if (!starts.type().isInteger() || !rowIndices.type().isInteger()) {
                throw new BadContentException("the indices of the sparse matrix are no integers");
            }
            long count = Math.min(storedValues(), indices.rows().count());
            pass.over(CompressedArrays.ofPointers(size.transposed(), count, "jc", starts, rowIndices));
        }
    }

    private void placeFull(Positions.Visitor visitor) throws IOException {
        Variable.Tiles tiles = matrix.tiles();
        for (Chunks.Tile tile :
                tiles == null ? List.of(new Chunks.Tile(0, 0, size.columns(), size.rows())) : tiles.list()) {
            for (int column = 0; column < tile.height(); column++) {
                for (int row = 0; row < tile.width(); row++) {
                    visitor.nextAt((int) tile.left() + row, (int) tile.top() + column);
                }
            }
        }
    }

    private void requireCount(String what, long count, long expected) throws BadContentException {
        if (count != expected) {
            throw new BadContentException(
                    "the matrix of " + size.rows() + " rows has " + count + " " + what + ", not " + expected);
        }
    }

    private static double next(NumberStream part) throws IOException {
        return part.type().isInteger() ? (double) part.nextInteger() : part.nextReal();
    }
}
