package io.gridrcm.formats.internal.format.octave;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.SequentialReader;
import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.text.FirstLines;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.NumberWords;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Streams one matrix of a file that Octave's {@code save -text} wrote. Opening looks through all the variables. */
public final class OctaveReader extends SequentialReader {
    /** What a complex number is written with. */
    static final LineCursor.Separators PUNCTUATION = new LineCursor.Separators("(,)\u001a");

    private static final String BINARY_MARK = "Octave-1-";
    private static final String TYPES =
            "[#%] type: (global )?(sparse |float )?(complex |bool |u?int\\d+ )?(diagonal |permutation )?"
                    + "(matrix|scalar|bool|cell|(scalar )?struct|(sq_)?string|(double_)?range|function handle)";

    private final Content content;
    private final int blockBytes;
    private final OctaveVariable matrix;
    private final Field field;
    private final MatrixType layout;
    private final Size size;

    private enum MatrixType {
        SPARSE,
        DIAGONAL,
        PERMUTATION,
        FULL
    }

    private OctaveReader(Content content, Reading reading, OctaveVariable matrix) throws BadContentException {
        super(content.name(), reading.dropZeros());
        this.content = content;
        this.blockBytes = reading.blockBytes();
        this.matrix = matrix;
        this.field = matrix.field();
        this.layout = Arrays.stream(MatrixType.values())
                .filter(kind -> matrix.is(kind.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(MatrixType.FULL);
        this.size = Size.of(matrix.rows, matrix.columns, reading.anyShape());
    }

    public static boolean recognises(Content content) {
        List<String> head = FirstLines.linesOf(content);
        for (int line = 1; line < head.size(); line++) {
            if (head.get(line - 1).startsWith(" name: ", 1) && head.get(line).startsWith(" type: ", 1)) {
                return head.get(0).contains("Created by Octave")
                        || head.get(line).matches(TYPES);
            }
        }
        return isBinary(head);
    }

    private static boolean isBinary(List<String> head) {
        return !head.isEmpty()
                && (head.get(0).startsWith(BINARY_MARK + "L") || head.get(0).startsWith(BINARY_MARK + "B"));
    }

    public static MatrixReader open(Content content, Reading reading) throws IOException {
        if (isBinary(FirstLines.linesOf(content))) {
            throw new BadInputException(
                    content.name(), "this is Octave's binary format; load it in Octave, and 'save -text a.txt A'");
        }
        try {
            return new OctaveReader(content, reading, OctaveDirectory.choose(content, reading));
        } catch (BadContentException e) {
            throw e.at(content.name(), 0);
        }
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        long declared = switch (layout) {
            case SPARSE -> matrix.declaredEntries;
            case DIAGONAL, PERMUTATION -> Math.min(rows(), columns());
            case FULL -> size.places();
        };
        LineCursor.read(content, blockBytes, lines -> {
            long seen = 0;
            while (lines.number() < matrix.lastLine && lines.next()) {
                lines.separateAt(PUNCTUATION);
                while (lines.number() > matrix.lastHeaderLine && lines.text().nextWord()) {
                    if (seen == declared) {
                        throw new BadContentException("more entries than the " + declared + " declared");
                    }
                    readEntry(lines, seen++, sink, withValues);
                }
            }
            if (seen < declared) {
                throw LineCursor.miscount("entries", seen, declared);
            }
        });
    }

    private void readEntry(LineCursor lines, long ordinal, ValueSink sink, boolean withValues)
            throws BadContentException {
        int line = Math.max(1, matrix.byColumn ? rows() : columns());
        int major = (int) (ordinal / line);
        int minor = (int) (ordinal - (long) major * line);
        switch (layout) {
            case SPARSE -> {
                int row = index(lines, "row", rows());
                int column = index(lines.then("column"), "column", columns());
                lines.then("value");
                if (withValues) {
                    put(lines, row, column, sink);
                } else {
                    imaginaryPart(lines);
                    sink.pattern(row, column);
                }
            }
            case DIAGONAL -> put(lines, minor, minor, sink);
            case PERMUTATION -> {
                int other = index(lines, "index", rows());
                sink.integer(matrix.byColumn ? other : minor, matrix.byColumn ? minor : other, 1);
            }
            case FULL -> put(lines, matrix.byColumn ? minor : major, matrix.byColumn ? major : minor, sink);
        }
    }

    private static int index(LineCursor lines, String what, int count) throws BadContentException {
        return (int) lines.within(what, 1, count) - 1;
    }

    private String imaginaryPart(LineCursor lines) throws BadContentException {
        return field == Field.COMPLEX ? lines.then("imaginary part").text().word() : "0";
    }

    private void put(LineCursor lines, int row, int column, ValueSink sink) throws BadContentException {
        String word = lines.text().word();
        double real = valueOf(word);
        double imaginary = valueOf(imaginaryPart(lines));
        if (real == 0 && imaginary == 0 && layout != MatrixType.SPARSE) {
            return;
        }
        switch (field) {
            case COMPLEX -> sink.complex(row, column, real, imaginary);
            case REAL -> sink.real(row, column, real);
            case INTEGER, PATTERN -> NumberWords.putIntegerOrReal(sink, row, column, word);
        }
    }

    private static double valueOf(String word) throws BadContentException {
        return switch (word) {
            case "0" -> 0;
            case "NA" -> Double.NaN;
            default -> NumberWords.real(word);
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
        return layout == MatrixType.FULL ? matrix.nonzeroWords : matrix.dataLines;
    }

    @Override
    public Storage storage() {
        return new Storage(field, Symmetry.GENERAL);
    }
}
