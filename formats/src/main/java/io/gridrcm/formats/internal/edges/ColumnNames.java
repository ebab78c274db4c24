package io.gridrcm.formats.internal.edges;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a header row calls a table's columns, in lower case and without punctuation. */
public record ColumnNames(List<String> names) {
    static final ColumnNames NONE = new ColumnNames(List.of());

    private static final int MAX_NAME = 64;
    private static final int MAX_COLUMNS = 64;
    private static final String ID = "(node|vertex)?(id|name|label|index)?";
    private static final Pattern SOURCE = Pattern.compile("(source|src|from|start|origin|row)" + ID);
    private static final Pattern TARGET = Pattern.compile("(target|dst|dest|destination|to|end|col|column)" + ID);
    private static final Pattern WEIGHT = Pattern.compile("(edge)?(weight|value|val|w)");
    private static final Pattern PART = Pattern.compile("(source|src|from|target|dst|dest|to|weight)(node|id)*+");
    private static final Pattern NO_WEIGHT =
            Pattern.compile("(time|date|year|ts|t|key|type|label|(edge)?id)(stamp|time)?");
    private static final Pattern ATTRIBUTE = Pattern.compile("(time|date|year|type|layer|weight)(stamp|time)?");
    private static final Pattern COUNTER =
            Pattern.compile("(edge|link|row|line)?(id|index|idx|no|nr|num|number|)|x|unnamed0");
    private static final Pattern COMPLEX = Pattern.compile("re(al)?(part)?,im(ag|aginary)?(part)?");
    private static final Pattern CORNERS = Pattern.compile("(node|n|vertex|point|p)(1,\\1[2],\\1[3]|0,\\1[1],\\1[2])");

    /** Pairs of names that mean an edge's ends, wherever they stand. */
    private static final Pattern ENDS =
            Pattern.compile("(node|vertex|id|nodeid)(1,\\1[2]|a,\\1b|i,\\1j|u,\\1v)|u,v|i,j|head,tail|tail,head");

    /** Names that only say that two columns are alike, such as {@code protein1} and {@code protein2}. */
    private static final Pattern ALIKE =
            Pattern.compile("(\\D++)(1,\\1[2]|0,\\1[1])|(\\D{3,})a,\\3b|(\\D+)1(\\D++),\\4[2]\\5");

    static ColumnNames of(List<String> header) {
        return new ColumnNames(header.stream().map(ColumnNames::plain).toList());
    }

    /** Whether a header calls its columns by the parts of an edge. */
    public static boolean describeEdges(List<String> header) {
        ColumnNames columns = of(header);
        return (columns.statedEnds(' ') != null && !columns.areCorners()) || columns.indexOf(PART) >= 0;
    }

    /** The columns of an edge's ends, if the names say which they are; otherwise null. */
    @Nullable
    Dialect statedEnds(char separator) {
        int source = indexOf(SOURCE);
        int target = indexOf(TARGET);
        if (source >= 0 && target >= 0) {
            return withEnds(separator, source, target);
        }
        int columns = Math.min(names.size(), MAX_COLUMNS);
        for (int from = 0; from < columns; from++) {
            for (int to = 0; to < columns; to++) {
                if (ENDS.matcher(names.get(from) + "," + names.get(to)).matches()) {
                    return withEnds(separator, from, to);
                }
            }
        }
        return null;
    }

    /** Two columns of like names, at the start or after one that numbers the rows; otherwise null. */
    @Nullable
    Dialect likelyEnds(char separator) {
        int first = match(COUNTER, 0, 1) ? 1 : 0;
        return match(ALIKE, first, 2) ? withEnds(separator, first, first + 1) : null;
    }

    /** The weight is the column of that name, or else the next, unless that is called a time or the like. */
    Dialect withEnds(char separator, int source, int target) {
        int next = Math.max(source, target) + 1;
        int weight = indexOf(WEIGHT);
        if (weight < 0 || weight == source || weight == target) {
            weight = match(NO_WEIGHT, next, 1) ? Dialect.NONE : next;
        }
        return new Dialect(separator, source, target, weight);
    }

    /** Whether the first column is called a time, a type or the like, and the second is not. */
    boolean startWithAttribute() {
        return match(ATTRIBUTE, 0, 1) && !match(ATTRIBUTE, 1, 1);
    }

    boolean areComplexFrom(int column) {
        return match(COMPLEX, column, 2);
    }

    /** Whether three columns in a row are named as the corners of an element. */
    boolean areCorners() {
        return IntStream.range(0, names.size()).anyMatch(first -> match(CORNERS, first, 3));
    }

    /** The column that a user means by a name or by a number from 1, or -1. */
    int columnOf(String field) {
        return field.matches("[1-9]\\d{0,5}") ? Integer.parseInt(field) - 1 : names.indexOf(plain(field));
    }

    private int indexOf(Pattern name) {
        return IntStream.range(0, names.size())
                .filter(column -> match(name, column, 1))
                .findFirst()
                .orElse(-1);
    }

    private boolean match(Pattern pattern, int first, int count) {
        return first >= 0
                && first + count <= names.size()
                && names.get(first).length() <= MAX_NAME
                && pattern.matcher(String.join(",", names.subList(first, first + count)))
                        .matches();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ _.:-]", "");
    }
}
