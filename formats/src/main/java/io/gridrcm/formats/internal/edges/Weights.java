package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.table.Numerals;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.values.NumberWords;
import io.gridrcm.formats.internal.values.Scalar;
import io.gridrcm.formats.internal.values.ValueSink;
import io.gridrcm.sparse.Field;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which column gives an edge list its values: the one that the user chose, the one that is called a weight or a value,
 * or else the only other one with numbers, apart from dates and keys. Between several, the graph is the same, so the
 * refusal waits until the values are asked for.
 */
final class Weights {
    private static final int NONE = -1;
    /** A smaller number is no count of seconds since 1970. */
    private static final long EARLIEST_TIME = 100_000_000;

    private static final Pattern WEIGHT = Pattern.compile("(edge|link)?(weights?|w)(\\(.*|\\[.*)?");
    private static final Pattern VALUE = Pattern.compile("(edge)?(value|val)");
    private static final Pattern NO_WEIGHT =
            Pattern.compile("timestamp|date(time)?|year|ts|key|type|label|(edge|link)?id");
    private static final Pattern COMPLEX = Pattern.compile("re(al)?(part)?,im(ag|aginary)?(part)?");
    /** Also with a unit or a currency, which is refused rather than passed over as text. */
    private static final Pattern QUANTITY = Pattern.compile(
            "(?i)[-+\\p{Sc} ]*+(inf(inity)?|\\.?\\d[\\d.,'\u2019\\h]*+(e[-+]?\\d++)?[\\p{L}\\p{Sc}%]{0,8})");
    /** In the attributes that NetworkX writes, as in <code>{'weight': np.float64(2.5)}</code>. */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("['\"]weight['\"]\\s*+:\\s*+(?:(?:np|numpy)\\.\\w++\\()?['\"]?([^,\\s)}'\"]++)");

    private final EdgeLayout layout;
    private final Rows edges;
    /** The columns that could be the weight. Two are a complex number, unless there is a doubt. */
    private final List<Integer> candidates;

    private final int column;
    private final boolean complex;
    private final Numerals numerals;
    /** The columns that are known to hold something else than a weight, if there is none. */
    private final BitSet otherData = new BitSet();

    Weights(EdgeLayout layout, Rows edges, boolean isMatrix) {
        this.layout = layout;
        this.edges = edges;
        candidates = findCandidates();
        column = candidates.isEmpty() ? NONE : candidates.get(0);
        Scalar scalar = layout.reading.scalar();
        boolean said = (scalar != null && scalar.isComplex()) || layout.names.match(COMPLEX, column, 2);
        complex = column != NONE
                && edges.most(row -> row.hasNumberAt(column) && row.hasNumberAt(column + 1))
                && (said || (isMatrix && candidates.size() == 2 && layout.heading.header() == null));
        numerals = new Numerals(layout.table, layout.reading.decimalMark(), row -> List.of(row.field(column)));
        IntStream.range(0, Math.max(layout.columns, edges.maxWidth()))
                .filter(at -> isExcluded(at)
                        || edges.any(row -> !row.isMissing(at) && !row.field(at).startsWith("{")))
                .forEach(otherData::set);
    }

    /** Integers may yet turn out to be reals. */
    Field field() {
        return column == NONE ? Field.PATTERN : complex ? Field.COMPLEX : Field.INTEGER;
    }

    /** Whether the file or the user calls the values weights. */
    boolean areNamed() {
        return column != NONE
                && (layout.reading.fields().size() > 2
                        || layout.names.match(WEIGHT, column, 1)
                        || layout.remarks.sayWeighted()
                        || edges.any(row -> row.field(column).startsWith("{")));
    }

    /** Null also if several columns could be meant. */
    @Nullable
    String columnName() {
        return column == NONE || isInDoubt() ? null : nameOf(column);
    }

    /** Whether the first rows hold more than ends, values and their own numbers. */
    boolean leaveOutFields() {
        return edges.any(row -> row.field(column).chars().filter(c -> c == ':').count() > 1)
                || others().anyMatch(other -> other != column
                        && !(complex && other == column + 1)
                        && !(other == 0 && layout.names.isCounter(0))
                        && edges.any(row ->
                                !row.isMissing(other) && !row.field(other).equals("{}")));
    }

    /** Refuses a table with several columns that could be the weight. */
    void requireSettled() {
        if (isInDoubt()) {
            boolean bare = layout.heading.header() == null && candidates.size() == 2;
            throw layout.table.refusal(
                    edges.get(0),
                    "the weight could be column "
                            + candidates.stream().limit(4).map(this::nameOf).collect(Collectors.joining(" or "))
                            + "; choose one, as with --fields " + endNames() + "," + nameOf(column)
                            + ", or none with --fields "
                            + endNames() + (bare ? ", or give --scalar complex128 if they are a complex number" : ""));
        }
    }

    EdgeParser.Shortcut shortcut() {
        if (column == NONE) {
            return EdgeParser.Shortcut.BARE_LINES;
        }
        return column == layout.ends.target() + 1 && !complex
                ? EdgeParser.Shortcut.WEIGHTED_LINES
                : EdgeParser.Shortcut.NONE;
    }

    /** Gives the sink the value of an edge that came by the {@link #shortcut}. */
    void put(ValueSink sink, int source, int target, String weight) throws BadContentException {
        if (column == NONE) {
            sink.pattern(source, target);
        } else {
            NumberWords.putIntegerOrReal(sink, source, target, numerals.plain(weight));
        }
    }

    /** Gives the sink an edge's value. */
    void put(ValueSink sink, int source, int target, Row row) throws BadContentException {
        int last = Math.max(layout.columns - 1, column + (complex ? 1 : 0));
        if (column == NONE) {
            requireNoWeight(row);
            sink.pattern(source, target);
        } else if (layout.table.separator() == ','
                && row.width() > last + 1
                && (layout.heading.header() != null || row.hasNumberAt(last + 1))
                && layout.reading.fields().isEmpty()) {
            throw new BadContentException(row.quoted() + " has more than the table's " + (last + 1)
                    + " fields; quote a number that has a decimal comma or a thousands separator");
        } else if (complex) {
            sink.complex(source, target, NumberWords.real(numberAt(column, row)), imaginaryPartOf(row));
        } else {
            NumberWords.putIntegerOrReal(sink, source, target, numberAt(column, row));
        }
    }

    boolean isZero(Row row) throws BadContentException {
        return column != NONE
                && !row.isMissing(column)
                && NumberWords.real(numberAt(column, row)) == 0
                && (!complex || imaginaryPartOf(row) == 0);
    }

    private boolean isInDoubt() {
        return candidates.size() > 1 && !complex;
    }

    /** As in NetworkX, an edge whose attributes name no weight has the weight 1. */
    private String numberAt(int at, Row row) throws BadContentException {
        String field = row.field(at);
        if (field.startsWith("{")) {
            Matcher attribute = ATTRIBUTE.matcher(field);
            return attribute.find() ? attribute.group(1) : "1";
        }
        if (row.isMissing(at) && !field.equalsIgnoreCase("nan")) {
            throw new BadContentException("the weight is missing in " + row.quoted()
                    + "; fill it in, or leave all weights out with --fields " + endNames());
        }
        return numerals.plain(field);
    }

    private double imaginaryPartOf(Row row) throws BadContentException {
        return row.field(column + 1).isEmpty() ? 0 : NumberWords.real(numberAt(column + 1, row));
    }

    /** Weights that begin beyond the first rows are missing in those. */
    private void requireNoWeight(Row row) throws BadContentException {
        for (int other = otherData.nextClearBit(0); other < row.width(); other = otherData.nextClearBit(other + 1)) {
            if (holdsWeight(row, other) && layout.reading.fields().isEmpty()) {
                throw new BadContentException(
                        "this edge has a weight, but the weight is missing in the first ones; fill"
                                + " it in, or choose the columns with --fields " + endNames());
            }
        }
    }

    private List<Integer> findCandidates() {
        if (!layout.reading.fields().isEmpty()) {
            return layout.reading.fields().size() > 2 ? List.of(layout.chosenColumn(2)) : List.of();
        }
        for (Pattern name : List.of(WEIGHT, VALUE)) {
            int named = layout.names.indexOf(name);
            if (named >= 0 && !layout.ends.holds(named)) {
                return List.of(named);
            }
        }
        List<Integer> numeric = others().filter(
                        other -> !isExcluded(other) && edges.any(row -> holdsWeight(row, other)))
                .boxed()
                .toList();
        List<Integer> timeless =
                numeric.stream().filter(other -> !holdsTimes(other)).toList();
        return layout.remarks.areKonect() || timeless.isEmpty()
                ? numeric.stream().limit(1).toList()
                : timeless;
    }

    private IntStream others() {
        return IntStream.range(0, edges.maxWidth()).filter(other -> !layout.ends.holds(other));
    }

    /** A first column before the ends numbers the rows, unless it has a name that says otherwise. */
    private boolean isExcluded(int other) {
        return layout.names.match(NO_WEIGHT, other, 1)
                || (other == 0 && (layout.names.isCounter(0) || layout.names.equals(ColumnNames.NONE)));
    }

    private static boolean holdsWeight(Row row, int other) {
        String field = row.field(other);
        return field.startsWith("{")
                ? ATTRIBUTE.matcher(field).find()
                : QUANTITY.matcher(field).matches() || NumberWords.isNumber(field);
    }

    private boolean holdsTimes(int other) {
        return layout.heading.header() == null
                && edges.most(
                        row -> row.field(other).matches("\\d{9,}+[.,]\\d*+") || row.naturalAt(other) >= EARLIEST_TIME);
    }

    private String endNames() {
        return nameOf(layout.ends.source()) + "," + nameOf(layout.ends.target());
    }

    /** As {@code --fields} takes it. */
    private String nameOf(int at) {
        Row header = layout.heading.header();
        String name = header == null ? "" : header.field(at - (layout.columns - header.columns()));
        return name.matches("\\p{L}[\\p{L}\\d_.-]{0,39}") ? name : Integer.toString(at + 1);
    }
}
