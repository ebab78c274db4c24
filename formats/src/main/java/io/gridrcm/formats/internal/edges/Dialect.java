package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.text.Sample;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a file writes an edge: what separates the fields, and which of them, counted from 0, hold what.
 *
 * @param weight {@link #NONE} for edges without weights
 */
record Dialect(char separator, int source, int target, int weight) {
    static final int NONE = -1;

    /** In the attributes that NetworkX writes, as in <code>{'weight': np.float64(2.5)}</code>. */
    private static final Pattern WEIGHT_ATTRIBUTE =
            Pattern.compile("['\"]weight['\"]\\s*+:\\s*+(?:(?:np|numpy)\\.\\w++\\()?['\"]?([^,\\s)}'\"]++)");

    /** The two fields from {@code first} on are the ends, and the next may be the weight. */
    static Dialect positional(char separator, int first) {
        return new Dialect(separator, first, first + 1, first + 2);
    }

    Dialect unweighted() {
        return new Dialect(separator, source, target, NONE);
    }

    boolean startsWithEnds() {
        return source == 0 && target == 1;
    }

    boolean hasEnds(List<String> fields) {
        return !field(fields, source).isEmpty() && !field(fields, target).isEmpty();
    }

    boolean hasAttributes(List<String> fields) {
        return field(fields, weight).startsWith("{");
    }

    /** The weight, with a point for a decimal comma, or nothing. */
    String weightOf(List<String> fields) {
        if (!hasAttributes(fields)) {
            return field(fields, weight).replace(',', '.');
        }
        Matcher attribute = WEIGHT_ATTRIBUTE.matcher(String.join(" ", fields.subList(weight, fields.size())));
        return attribute.find() ? attribute.group(1) : "";
    }

    /** The field after the weight, or nothing. */
    String imaginaryPartOf(List<String> fields) {
        return field(fields, weight + 1).replace(',', '.');
    }

    /** The row with only its ends and its weight, in that order. */
    Sample.Row project(Sample.Row row) {
        return hasEnds(row.fields())
                ? new Sample.Row(
                        row.line(),
                        Stream.of(source, target, weight)
                                .map(row::field)
                                .filter(field -> !field.isEmpty())
                                .toList())
                : new Sample.Row(row.line(), row.fields().subList(0, 1));
    }

    private static String field(List<String> fields, int index) {
        return index != NONE && index < fields.size() ? fields.get(index) : "";
    }
}
