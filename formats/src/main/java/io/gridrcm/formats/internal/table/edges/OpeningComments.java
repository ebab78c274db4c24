package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a file's opening comments and titles say of its matrix. */
record OpeningComments(List<Row> lines) {
    private static final int MAX_LENGTH = 200;
    private static final String COUNT = "(\\d{1,18})";
    private static final String IS = "\\s*+[:=]?\\s*+";
    private static final String VERTICES = "(?:nodes|vertices|rows)";

    private static final Pattern KONECT = Pattern.compile("%\\s*+(sym|asym|bip)(\\s++\\w++)?");
    private static final Pattern KONECT_WEIGHTS = Pattern.compile("%\\s*+a?sym\\s++(pos|multi)?weighted");
    private static final Pattern DIRECTED = Pattern.compile("(?i)\\W*+(directed|digraph)\\b(?!\\W*+(no|false|0)\\b).*");
    private static final Pattern BANNER = Pattern.compile("(?i)\\W*+matrix ?market\\s++matrix\\s.*");
    private static final Pattern THREE_NUMBERS =
            Pattern.compile("[%#]++\\s*+" + COUNT + "\\s++" + COUNT + "\\s++" + COUNT);

    /** As in "size 8 8", "shape: (8, 8)" and "Dimensions = 8 x 8". */
    private static final Pattern SHAPE = Pattern.compile("(?i)\\W*+(?:matrix )?(?:size|shape|dims?|dimensions?)" + IS
            + "[(\\[]?" + COUNT + "(?:\\s*+(?:x|by|,)\\s*+|\\s++)" + COUNT + "\\b.*");

    /** As in "Nodes: 8 Edges: 10", "n = 8" and "8 vertices, 10 edges". */
    private static final Pattern ROWS = Pattern.compile("(?i)\\W*+(?:(?:(?:number of |num_?)?" + VERTICES + IS
            + "|n\\s*+[:=]\\s*+)" + COUNT + "|" + COUNT + "\\s++" + VERTICES + ")(?:[,;].*|\\s++\\D.*|\\.?)");

    static boolean statesSize(Row line) {
        return match(SHAPE, line) != null || match(ROWS, line) != null;
    }

    /** Refuses a Matrix Market banner that a title hides or that lacks its percent signs, and a bipartite network. */
    void refuseOtherFormats(Table table) {
        for (Row line : lines) {
            if (match(BANNER, line) != null) {
                throw table.refusal(
                        line,
                        "a Matrix Market banner must start with %%MatrixMarket, and only comments may come before it");
            }
        }
        if (konectKind().equals("bip")) {
            throw table.refusal(
                    lines.get(0),
                    "this is a bipartite KONECT network, whose two sides both count from 1; add the"
                            + " size of the first side to each id of the second, and remove this line");
        }
    }

    boolean areKonect() {
        return !konectKind().isEmpty();
    }

    /** Whether each edge stands for both directions. */
    boolean saySymmetric() {
        return konectKind().equals("sym");
    }

    /** Whether they say that the edges are arcs, as SNAP and KONECT do. */
    boolean sayDirected() {
        return konectKind().equals("asym") || lines.stream().anyMatch(line -> match(DIRECTED, line) != null);
    }

    boolean sayWeighted() {
        return !lines.isEmpty() && match(KONECT_WEIGHTS, lines.get(0)) != null;
    }

    /** The first size stated that the ids fit, or null. */
    @Nullable
    StatedSize size(IdScan scan) {
        for (Row line : lines) {
            long rows = rowsIn(line, scan.seen);
            if (rows > 0 && scan.fitsRows(rows)) {
                return new StatedSize(
                        rows, match(ROWS, line) != null ? StatedSize.SizeForm.COUNTS : StatedSize.SizeForm.MATRIX);
            }
        }
        return null;
    }

    /** The rows and columns that a line states, if they differ; otherwise null. */
    @Nullable
    String rectangle() {
        for (Row line : lines) {
            Matcher shape = match(SHAPE, line);
            if (shape != null && !shape.group(1).equals(shape.group(2))) {
                return shape.group(1) + " rows, " + shape.group(2) + " columns";
            }
        }
        return null;
    }

    private long rowsIn(Row line, long entries) {
        Matcher numbers = match(THREE_NUMBERS, line);
        if (numbers != null) {
            long[] n = IntStream.rangeClosed(1, 3)
                    .mapToLong(group -> Long.parseLong(numbers.group(group)))
                    .toArray();
            if (n[1] == n[2] && areKonect()) {
                return n[1];
            }
            return n[0] == n[1] && n[2] == entries ? n[0] : 0;
        }
        Matcher size = match(SHAPE, line);
        size = size == null ? match(ROWS, line) : size;
        return size == null ? 0 : Long.parseLong(Objects.requireNonNullElse(size.group(1), size.group(2)));
    }

    private String konectKind() {
        Matcher mark = lines.isEmpty() ? null : match(KONECT, lines.get(0));
        return mark == null ? "" : mark.group(1);
    }

    private static @Nullable Matcher match(Pattern pattern, Row row) {
        Matcher matcher = pattern.matcher(row.line().text().strip());
        return row.line().text().length() <= MAX_LENGTH && matcher.matches() ? matcher : null;
    }
}
