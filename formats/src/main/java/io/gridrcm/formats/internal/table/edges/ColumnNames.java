package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a header calls a table's columns, in lower case and without punctuation. */
public record ColumnNames(List<String> names) {
    static final ColumnNames NONE = new ColumnNames(List.of());

    private static final int MAX_NAME = 64;
    private static final int MAX_COLUMNS = 64;

    private static final String ID = "(?:node|vertex)?(?:id|name|label|index)?";
    /** Pairs of names that mean an edge's ends, and hardly any vertex. */
    private static final Pattern ENDS = Pattern.compile("(?:source|src|from|start|origin|row|von)" + ID
            + ",(?:target|dst|dest|destination|to|end|col|column|nach)" + ID);
    /** The same before any word, as in {@code From stop} and {@code To stop}, but for times and places on a map. */
    private static final Pattern PREFIXED =
            Pattern.compile("(?:source|src|from|start|origin)(?!(?:date|time|year|edat|lat|lon|lng|type))([^,]{2,})"
                    + ",(?:target|dst|dest|destination|to|end)\\1");
    /** Pairs that mean the ends, but that vertices are called too. */
    private static final Pattern LETTERS =
            Pattern.compile("(node|vertex|id|nodeid)(1,\\1[2]|a,\\1b|i,\\1j|u,\\1v)|u,v|i,j|head,tail|tail,head");
    /** Names that only say that two columns are alike, such as {@code protein1} and {@code protein2}. */
    private static final Pattern ALIKE =
            Pattern.compile("(\\D++)(1,\\1[2]|0,\\1[1])|(\\D{3,})a,\\3b|(\\D+)1(\\D++),\\4[2]\\5");

    private static final Pattern COUNTER =
            Pattern.compile("(edge|link|row|line)?(id|index|idx|no|nr|num|number|)|x|unnamed0");
    private static final Pattern PART = Pattern.compile("(source|src|from|target|dst|dest|to|weight)(node|id)*+");
    private static final Pattern ATTRIBUTE = Pattern.compile("(time|date|year|type|layer|weight)(stamp|time)?");
    private static final Pattern CORNERS = Pattern.compile("(node|n|vertex|point|p)(1,\\1[2],\\1[3]|0,\\1[1],\\1[2])");

    /** The columns of an edge's two ends. */
    record Ends(int source, int target) {
        static Ends from(int first) {
            return new Ends(first, first + 1);
        }

        boolean holds(int column) {
            return column == source || column == target;
        }
    }

    static ColumnNames of(List<String> header) {
        return new ColumnNames(header.stream().map(ColumnNames::plain).toList());
    }

    /** Whether a header calls its columns by the parts of an edge. */
    public static boolean describeEdges(List<String> header) {
        ColumnNames columns = of(header);
        return (columns.statedEnds() != null && !columns.areCorners()) || columns.indexOf(PART) >= 0;
    }

    /** Whether one of a table's first rows is a header that plainly names an edge's ends. */
    public static boolean nameEnds(Table table) {
        return table.rows().first(Table.MAX_TITLES).any(row -> of(row.fields()).plainEnds() != null);
    }

    /** The ends, if names such as {@code source} and {@code target} say which they are. */
    @Nullable
    Ends plainEnds() {
        return plainPairs().stream().findFirst().orElse(null);
    }

    /** The first pair that is called just so, or else all that are before another word. */
    List<Ends> plainPairs() {
        List<Ends> exact = pairs(ENDS);
        return exact.isEmpty() ? pairs(PREFIXED) : exact.subList(0, 1);
    }

    /** The ends, if those or names such as {@code u} and {@code v} say which they are. */
    @Nullable
    Ends statedEnds() {
        Ends plain = plainEnds();
        return plain == null ? pairs(LETTERS).stream().findFirst().orElse(null) : plain;
    }

    /** The stated ends, or two columns of like names at the start or after one that numbers the rows. */
    @Nullable
    Ends likelyEnds() {
        Ends stated = statedEnds();
        int first = isCounter(0) ? 1 : 0;
        return stated == null && match(ALIKE, first, 2) ? Ends.from(first) : stated;
    }

    boolean isCounter(int column) {
        return match(COUNTER, column, 1);
    }

    /** Whether the first column is called a time, a type or the like, and the second is not. */
    boolean startWithAttribute() {
        return match(ATTRIBUTE, 0, 1) && !match(ATTRIBUTE, 1, 1);
    }

    /** Whether three columns in a row are named as the corners of an element. */
    boolean areCorners() {
        return IntStream.range(0, names.size()).anyMatch(first -> match(CORNERS, first, 3));
    }

    /** The column that a user means by a name or by a number from 1, or -1. */
    int columnOf(String field) {
        return field.matches("[1-9]\\d{0,5}") ? Integer.parseInt(field) - 1 : names.indexOf(plain(field));
    }

    /** The first column of such a name, or -1. */
    int indexOf(Pattern name) {
        return IntStream.range(0, names.size())
                .filter(column -> match(name, column, 1))
                .findFirst()
                .orElse(-1);
    }

    /** Whether that many names, with commas between them, fit the pattern. */
    boolean match(Pattern pattern, int first, int count) {
        return first >= 0
                && first + count <= names.size()
                && names.get(first).length() <= MAX_NAME
                && pattern.matcher(String.join(",", names.subList(first, first + count)))
                        .matches();
    }

    private List<Ends> pairs(Pattern pattern) {
        List<Ends> pairs = new ArrayList<>();
        int columns = Math.min(names.size(), MAX_COLUMNS);
        for (int from = 0; from < columns; from++) {
            for (int to = 0; to < columns && names.get(from).length() <= MAX_NAME; to++) {
                if (pattern.matcher(names.get(from) + "," + names.get(to)).matches()) {
                    pairs.add(new Ends(from, to));
                }
            }
        }
        return pairs;
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("^[#%]++|[ _.:-]", "");
    }
}
