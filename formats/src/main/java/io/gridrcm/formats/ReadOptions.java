package io.gridrcm.formats;

import io.gridrcm.formats.internal.detection.Format;
import io.gridrcm.formats.internal.ids.IdMemory;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.Scalar;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.Blocks;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How to read a matrix. Immutable: each {@code with} method changes a copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions();

    private boolean dropZeros;
    private @Nullable Format format;
    private OptionalInt rows = OptionalInt.empty();
    private OptionalInt base = OptionalInt.empty();
    private List<String> fields = List.of();
    private @Nullable Boolean header;
    private @Nullable Character decimalMark;
    private @Nullable String variable;
    private @Nullable Scalar scalar;
    private int blockBytes = Blocks.DEFAULT_BYTES;
    private int threads = Runtime.getRuntime().availableProcessors();
    private long idBytes = Long.MAX_VALUE;

    private ReadOptions() {}

    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Whether to leave out the entries whose stored value is zero. By default they count. */
    public ReadOptions withDropZeros(boolean dropZeros) {
        ReadOptions options = copy();
        options.dropZeros = dropZeros;
        return options;
    }

    /**
     * Reads every file as that format, such as {@code matrix-market}, whatever its content suggests.
     *
     * @throws BadInputException if no format has that name
     */
    public ReadOptions withFormat(String name) {
        ReadOptions options = copy();
        options.format = Format.named(name);
        return options;
    }

    /**
     * Says that the matrix has that many rows, and that an edge list's ids are row numbers. A file that states another
     * size is refused.
     *
     * @throws BadInputException if no matrix can have that many
     */
    public ReadOptions withRows(int rows) {
        if (rows < 0 || rows > MatrixReader.MAX_ROWS) {
            throw new BadInputException("the rows must be from 0 to " + MatrixReader.MAX_ROWS + ", not " + rows);
        }
        ReadOptions options = copy();
        options.rows = OptionalInt.of(rows);
        return options;
    }

    /**
     * The first row's number in a file that does not settle it.
     *
     * @throws BadInputException unless it is 0 or 1
     */
    public ReadOptions withInputBase(int base) {
        if (base != 0 && base != 1) {
            throw new BadInputException("the input's base must be 0 or 1, not " + base);
        }
        ReadOptions options = copy();
        options.base = OptionalInt.of(base);
        return options;
    }

    /**
     * Reads a table as an edge list, from these columns: the two ends, and perhaps the weight. Each is a name from the
     * header or a number from 1.
     *
     * @throws BadInputException unless there are two or three, all different
     */
    public ReadOptions withFields(List<String> fields) {
        List<String> names = fields.stream().map(String::strip).toList();
        if (names.size() < 2 || names.size() > 3 || names.contains("") || new HashSet<>(names).size() < names.size()) {
            throw new BadInputException("the fields must be two or three different columns, as in from,to,weight, not "
                    + Printable.quote(String.join(",", fields)));
        }
        ReadOptions options = copy();
        options.fields = names;
        return options;
    }

    /** Whether a table's first row is a header, where it could also be data. */
    public ReadOptions withHeader(boolean header) {
        ReadOptions options = copy();
        options.header = header;
        return options;
    }

    /**
     * The decimal mark of a table whose numbers leave it open, as {@code 1,250} does.
     *
     * @throws BadInputException unless it is {@code point} or {@code comma}
     */
    public ReadOptions withDecimal(String mark) {
        if (!mark.equals("point") && !mark.equals("comma")) {
            throw new BadInputException("the decimal mark must be point or comma, not " + Printable.quote(mark));
        }
        ReadOptions options = copy();
        options.decimalMark = mark.equals("point") ? '.' : ',';
        return options;
    }

    /** The matrix to take from a MATLAB or Octave file, such as {@code K} or {@code Problem.A}. */
    public ReadOptions withVariable(String name) {
        ReadOptions options = copy();
        options.variable = name;
        return options;
    }

    /**
     * The type of a PETSc file's values, such as {@code complex64} or {@code float128}.
     *
     * @throws BadInputException if no type has that name
     */
    public ReadOptions withScalar(String type) {
        ReadOptions options = copy();
        options.scalar = Scalar.named(type);
        return options;
    }

    /** The most threads that opening may use, to number an edge list's vertices. By default, one a processor. */
    public ReadOptions withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        ReadOptions options = copy();
        options.threads = threads;
        return options;
    }

    /** The most memory for a file's own ids, beyond which opening throws {@link TooManyIdsException}. */
    public ReadOptions withIdBytes(long idBytes) {
        ReadOptions options = copy();
        options.idBytes = idBytes;
        return options;
    }

    /** Small blocks send a small file down the threaded paths. */
    ReadOptions withBlockBytes(int blockBytes) {
        ReadOptions options = copy();
        options.blockBytes = blockBytes;
        return options;
    }

    public boolean dropZeros() {
        return dropZeros;
    }

    /** Null for the one that each file's content shows. */
    @Nullable
    Format format() {
        return format;
    }

    /** The options for the readers of one matrix, which share its memory for ids. */
    Reading newReading(boolean anyShape) {
        return new Reading(
                dropZeros,
                rows,
                base,
                fields,
                header,
                decimalMark,
                variable,
                scalar,
                blockBytes,
                threads,
                new IdMemory(idBytes),
                anyShape);
    }

    /** Refuses an option that none of a job's matrices has a use for. */
    void requireUsedBy(List<MatrixFile> files) {
        requireUse("--header", header, Format.DENSE, files);
        requireUse("--decimal", decimalMark, Format.DENSE, files);
        requireUse("--scalar", scalar, Format.PETSC, files);
    }

    /** Each of these serves an edge list, and one other format. */
    private static void requireUse(String option, @Nullable Object given, Format other, List<MatrixFile> files) {
        if (given != null
                && !files.isEmpty()
                && files.stream().noneMatch(file -> file.hasPartIn(Format.EDGE_LIST) || file.hasPartIn(other))) {
            throw new BadInputException(
                    "the input is read as " + files.get(0).format() + ", which has no use for " + option);
        }
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.dropZeros = dropZeros;
        copy.format = format;
        copy.rows = rows;
        copy.base = base;
        copy.fields = fields;
        copy.header = header;
        copy.decimalMark = decimalMark;
        copy.variable = variable;
        copy.scalar = scalar;
        copy.blockBytes = blockBytes;
        copy.threads = threads;
        copy.idBytes = idBytes;
        return copy;
    }
}
