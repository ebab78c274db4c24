package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.reader.Scalar;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.text.NumberWords;
import io.gridrcm.sparse.Field;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which column gives an edge list its values: the one that the user chose, the one that is called a weight or a value,
 * or else the only other one with numbers, apart from dates and keys. Between several, the graph is the same, so the
 * refusal waits until the values are asked for.
 */
final class WeightColumn {
    static final int NONE = -1;
    /** In the attributes that NetworkX writes, as in <code>{'weight': np.float64(2.5)}</code>. */
    static final Pattern ATTRIBUTE =
            Pattern.compile("['\"]weight['\"]\\s*+:\\s*+(?:(?:np|numpy)\\.\\w++\\()?['\"]?([^,\\s)}'\"]++)");

    private static final Pattern WEIGHT = Pattern.compile("(edge|link)?(weights?|w)(\\(.*|\\[.*)?");
    private static final Pattern VALUE = Pattern.compile("(edge)?(value|val)");
    /** These could be the weight whatever they hold. */
    private static final Pattern LENGTH = Pattern.compile("length|dist(ance)?|cost|price|duration");

    private static final Pattern NO_WEIGHT =
            Pattern.compile("timestamp|date(time)?|year|ts|key|type|label|(edge|link)?id");
    private static final Pattern COMPLEX = Pattern.compile("re(al)?(part)?,im(ag|aginary)?(part)?");
    /** Also with a unit or a currency, or as a duration, which is refused rather than passed over as text. No date. */
    private static final Pattern QUANTITY =
            Pattern.compile("(?!\\d{1,4}([-/]\\d\\d?[-/]|\\.\\d\\d?\\.)\\d)[-+.\\p{Sc} ]*+(\\p{Lu}{3} |PT)?\\d.*");
    /** Seconds since 1970, from 1973 on. */
    private static final Pattern TIME = Pattern.compile("\\d{9,}+([.,]\\d*+)?|\\d\\.\\d++[eE]\\+(0[89]|1\\d)");

    final EdgeLayout layout;
    /** {@link #NONE} for a pattern. */
    final int index;
    /** Whether the next column has the imaginary parts. */
    final boolean complex;
    /** Whether the file or the user calls the values weights. */
    final boolean named;

    private final Rows edges;
    private final boolean headed;
    private final List<Integer> candidates;
    /** The columns in which a number is no surprise. */
    private final BitSet known = new BitSet();

    WeightColumn(EdgeLayout layout, Rows edges, boolean isMatrix) {
        this.layout = layout;
        this.edges = edges;
        headed = layout.heading.header() != null;
        candidates = findCandidates();
        index = candidates.isEmpty() ? NONE : candidates.get(0);
        complex = index != NONE && isComplex(isMatrix);
        named = index != NONE
                && (layout.reading.fields().size() > 2
                        || layout.names.match(WEIGHT, index, 1)
                        || layout.comments.sayWeighted()
                        || edges.any(row -> row.field(index).startsWith("{")));
        IntStream.range(0, Math.max(layout.columns, edges.maxWidth()))
                .filter(at -> at == index
                        || isKey(at)
                        || edges.any(row -> !row.isMissing(at) && !row.field(at).startsWith("{")))
                .forEach(known::set);
    }

    /** Integers may yet turn out to be reals. */
    Field field() {
        return index == NONE ? Field.PATTERN : complex ? Field.COMPLEX : Field.INTEGER;
    }

    /** Null also if several columns could be meant. */
    @Nullable
    String name() {
        return index == NONE || isInDoubt() ? null : layout.nameOf(index);
    }

    /** Whether the first rows hold more than ends, values and their own numbers. */
    boolean leavesOutFields() {
        return edges.any(row -> row.field(index).chars().filter(c -> c == ':').count() > 1)
                || others().anyMatch(other -> other != index
                        && !(complex && other == index + 1)
                        && !(other == 0 && layout.names.isCounter(0))
                        && edges.any(row ->
                                !row.isMissing(other) && !row.field(other).equals("{}")));
    }

    /** Refuses a table with several columns that could be the weight. */
    void requireSettled() {
        if (isInDoubt()) {
            throw layout.table.refusal(
                    edges.get(0),
                    "the weight could be column "
                            + candidates.stream().limit(4).map(layout::nameOf).collect(Collectors.joining(" or "))
                            + "; choose one with " + layout.endsOption() + ",COLUMN, or none with "
                            + layout.endsOption()
                            + (!headed && candidates.size() == 2
                                    ? ", or give --scalar complex128 if they are a complex number"
                                    : ""));
        }
    }

    /** Whether another part of the graph has its values from a like column, or has no edge that needs one. */
    boolean agreesWith(WeightColumn other) {
        if (index == NONE || other.index == NONE) {
            return index == other.index || edges.size() == 0 || other.edges.size() == 0;
        }
        return (headed && other.headed)
                ? (named && other.named) || layout.nameOf(index).equalsIgnoreCase(other.layout.nameOf(other.index))
                : index == other.index;
    }

    /** Refuses a number where the first rows have none, since the column was chosen by those. */
    void requireNoRival(Row row) throws BadContentException {
        int end = !layout.reading.fields().isEmpty() || (headed && named) ? 0 : row.width();
        for (int other = known.nextClearBit(0); other < end; other = known.nextClearBit(other + 1)) {
            if (holdsWeight(row, other) && !holdsTime(row, other)) {
                throw new BadContentException("column " + layout.nameOf(other)
                        + " has a number here, but that weight is missing in the first rows;"
                        + " fill it in, or choose the columns with --fields");
            }
        }
    }

    private boolean isInDoubt() {
        return candidates.size() > 1 && !complex;
    }

    private boolean isComplex(boolean isMatrix) {
        Scalar scalar = layout.reading.scalar();
        boolean said = (scalar != null && scalar.isComplex()) || layout.names.match(COMPLEX, index, 2);
        return edges.most(row -> row.hasNumberAt(index) && row.hasNumberAt(index + 1))
                && (said || (isMatrix && candidates.size() == 2 && !headed));
    }

    private List<Integer> findCandidates() {
        if (!layout.reading.fields().isEmpty()) {
            return layout.reading.fields().size() > 2 ? List.of(layout.chosenColumn(2)) : List.of();
        }
        for (Pattern name : List.of(WEIGHT, VALUE)) {
            int called = layout.names.indexOf(name);
            if (called >= 0 && !layout.ends.holds(called)) {
                return List.of(called);
            }
        }
        List<Integer> numeric = others().filter(other -> !isKey(other))
                .filter(other -> layout.names.match(LENGTH, other, 1) || edges.any(row -> holdsWeight(row, other)))
                .boxed()
                .toList();
        List<Integer> timeless = numeric.stream()
                .filter(other -> !edges.most(row -> holdsTime(row, other)))
                .toList();
        return layout.comments.areKonect() || timeless.isEmpty()
                ? numeric.stream().limit(1).toList()
                : timeless;
    }

    /** A header may name the ends alone, but if it names more, it names all. */
    private IntStream others() {
        return IntStream.range(0, headed && layout.columns > 2 ? layout.columns : edges.maxWidth())
                .filter(other -> !layout.ends.holds(other));
    }

    /** A first column before the ends numbers the rows, unless it has a name that says otherwise. */
    private boolean isKey(int other) {
        return layout.names.match(NO_WEIGHT, other, 1)
                || layout.nameOf(other).matches(".+([_.-](?i:id)|Id|ID)")
                || (other == 0 && (layout.names.isCounter(0) || layout.names.equals(ColumnNames.NONE)));
    }

    private static boolean holdsWeight(Row row, int other) {
        String field = row.field(other);
        return field.startsWith("{")
                ? ATTRIBUTE.matcher(field).find()
                : QUANTITY.matcher(field).matches() || NumberWords.isNumber(field);
    }

    private boolean holdsTime(Row row, int other) {
        return !headed && TIME.matcher(row.field(other)).matches();
    }
}
