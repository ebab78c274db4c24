package io.gridrcm.formats.internal.edges;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a file writes an edge: what separates the fields, and which of them, counted from 0, hold what.
 *
 * @param weight {@link #NONE} for edges without weights
 */
record Dialect(char separator, int source, int target, int weight) {
    static final int NONE = -1;

    private static final String ID = "(node|vertex)?(id|name|label|index)?";
    private static final Pattern SOURCE = Pattern.compile("(source|src|from|start|origin|row)" + ID);
    private static final Pattern TARGET = Pattern.compile("(target|dst|dest|destination|to|end|col|column)" + ID);
    private static final Pattern WEIGHT = Pattern.compile("(edge)?(weight|value|val|w)");
    private static final Pattern PAIR =
            Pattern.compile("(node|vertex|id|nodeid)1,\\1[2]|(node|vertex)a,\\2b|u,v|i,j|head,tail|tail,head");

    /** The two fields from {@code first} on are the ends, and the next may be the weight. */
    static Dialect positional(char separator, int first) {
        return new Dialect(separator, first, first + 1, first + 2);
    }

    /** The dialect of a header row with the usual names for an edge's ends, or null. */
    static @Nullable Dialect ofHeader(char separator, List<String> header) {
        List<String> names = header.stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[ _.:-]", ""))
                .toList();
        int source = indexOf(SOURCE, names);
        int target = indexOf(TARGET, names);
        if (source == NONE || target == NONE) {
            boolean pair = names.size() >= 2
                    && PAIR.matcher(names.get(0) + "," + names.get(1)).matches();
            return pair ? positional(separator, 0) : null;
        }
        int weight = indexOf(WEIGHT, names);
        return new Dialect(separator, source, target, weight == NONE ? Math.max(source, target) + 1 : weight);
    }

    private static int indexOf(Pattern name, List<String> names) {
        return IntStream.range(0, names.size())
                .filter(index -> name.matcher(names.get(index)).matches())
                .findFirst()
                .orElse(NONE);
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

    /** The weight, with a point for a decimal comma, or nothing. */
    String weightOf(List<String> fields) {
        return field(fields, weight).replace(',', '.');
    }

    private static String field(List<String> fields, int index) {
        return index != NONE && index < fields.size() ? fields.get(index) : "";
    }
}
