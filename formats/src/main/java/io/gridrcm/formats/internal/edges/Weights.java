package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.read.Reading;
import io.gridrcm.formats.internal.text.Sample;
import io.gridrcm.formats.internal.values.NumberWords;
import io.gridrcm.formats.internal.values.Scalar;
import io.gridrcm.formats.internal.values.ValueSink;
import io.gridrcm.sparse.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an edge list's further columns give as values.
 *
 * @param doubt why the values could be read in two ways, or null; the graph is the same in both
 * @param width how many fields of a line are accounted for; 0 if the sample has some that are not
 */
record Weights(Dialect dialect, Field field, @Nullable BadInputException doubt, int width) {
    /** A smaller number is no count of seconds since 1970. */
    private static final long EARLIEST_TIME = 100_000_000;

    static Weights of(EdgeLayout layout, Rows edges, @Nullable StatedSize size, Reading reading) {
        Dialect dialect = layout.dialect;
        int column = dialect.weight();
        if (reading.fields().size() < 3 && !edges.any(row -> NumberWords.isNumber(dialect.weightOf(row.fields())))) {
            return none(dialect, edges);
        }
        boolean pairs = edges.most(row -> row.hasNumberAt(column) && row.hasNumberAt(column + 1));
        boolean couldBeComplex = pairs && reading.fields().isEmpty() && nothingExplains(column + 1, layout, edges);
        boolean matrix = size != null && size.form() != StatedSize.Form.COUNTS;
        boolean saidComplex =
                isComplex(reading.scalar()) || layout.heading.names().areComplexFrom(column);
        if ((pairs && saidComplex) || (couldBeComplex && matrix)) {
            return new Weights(dialect, Field.COMPLEX, null, column + 2);
        }
        if (reading.fields().isEmpty()) {
            warnOfSpareNumbers(layout, edges);
        }
        BadInputException doubt = couldBeComplex ? doubt(layout, edges) : null;
        int width = edges.any(row -> isSpare(row, dialect)) ? 0 : edges.maxWidth();
        return new Weights(dialect, Field.INTEGER, doubt, width);
    }

    private static Weights none(Dialect dialect, Rows edges) {
        boolean bare = edges.maxWidth() <= Math.max(dialect.source(), dialect.target()) + 1
                || edges.all(row -> row.field(dialect.weight()).equals("{}"));
        return new Weights(dialect.unweighted(), Field.PATTERN, null, bare ? edges.maxWidth() : 0);
    }

    /** Gives the sink an edge's value. An edge without a weight, among others that have one, weighs 1. */
    void put(ValueSink sink, int row, int column, List<String> fields) throws BadContentException {
        String weight = dialect.weightOf(fields);
        switch (field) {
            case PATTERN -> sink.pattern(row, column);
            case COMPLEX -> sink.complex(row, column, NumberWords.real(weight), imaginaryPartOf(fields));
            default -> NumberWords.putIntegerOrReal(sink, row, column, weight.isEmpty() ? "1" : weight);
        }
    }

    /** Whether a file whose widest line has that many fields holds more than ends and values. */
    boolean leavesOutFields(int widest) {
        return widest > width;
    }

    boolean isZero(List<String> fields) throws BadContentException {
        String weight = dialect.weightOf(fields);
        boolean zero = !weight.isEmpty() && NumberWords.real(weight) == 0;
        if (zero && doubt != null && imaginaryPartOf(fields) != 0) {
            throw doubt;
        }
        return zero && (field != Field.COMPLEX || imaginaryPartOf(fields) == 0);
    }

    private double imaginaryPartOf(List<String> fields) throws BadContentException {
        String part = dialect.imaginaryPartOf(fields);
        return part.isEmpty() ? 0 : NumberWords.real(part);
    }

    private static boolean isComplex(@Nullable Scalar scalar) {
        return scalar == Scalar.COMPLEX64 || scalar == Scalar.COMPLEX128 || scalar == Scalar.COMPLEX256;
    }

    private static boolean isLoop(Sample.Row row) {
        return row.field(0).equals(row.field(1));
    }

    private static boolean isSpare(Sample.Row row, Dialect dialect) {
        if (dialect.hasAttributes(row.fields())) {
            return row.line().text().chars().filter(c -> c == ':').count() > 1;
        }
        return row.width() > Math.max(dialect.weight(), Math.max(dialect.source(), dialect.target())) + 1;
    }

    /** Whether that column is the last, has no name, and holds no times. */
    private static boolean nothingExplains(int column, EdgeLayout layout, Rows edges) {
        return edges.maxWidth() == column + 1
                && layout.heading.names().equals(ColumnNames.NONE)
                && !layout.remarks.areKonect()
                && !edges.most(row ->
                        row.field(column).matches("\\d{9,}+[.,]\\d*+") || row.naturalAt(column) >= EARLIEST_TIME);
    }

    /** A graph seldom has loops or negative attributes, and a complex matrix nearly always has both. */
    private static @Nullable BadInputException doubt(EdgeLayout layout, Rows edges) {
        return edges.any(row -> isLoop(row) || row.field(row.width() - 1).startsWith("-"))
                ? layout.refusal(
                        edges.get(0).line(),
                        "the last two columns could be a complex value, or a weight and"
                                + " something else; give --scalar complex128 or --fields 1,2,3")
                : null;
    }

    /** These may be the second half of a weight with a decimal comma. */
    private static void warnOfSpareNumbers(EdgeLayout layout, Rows edges) {
        int expected = Math.max(3, layout.heading.names().names().size());
        edges.list().stream()
                .filter(row -> row.hasNumberAt(expected - 1) && row.hasNumberAt(expected))
                .findFirst()
                .ifPresent(row -> layout.warn(
                        row.line(), "read as an edge list, without the fields after the first " + expected));
    }
}
