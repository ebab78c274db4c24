package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bare list's first line of whole numbers, which may be an edge or may state a size. Only the rest of the file can
 * tell:
 *
 * <pre>
 * n m            counts, if m edges on no more than n vertices follow; also on two lines
 * n              a size, or the number of edges
 * n n [k]        a size, with the number of entries or, for spconvert, 0
 * n n k stype    CHOLMOD's triplets; one triangle, unless stype is 0
 * a b a b        hypre's first and last row and column
 * </pre>
 */
final class FirstLine {
    private static final int MAX_NUMBERS = 4;

    /** Fewer edges than this show nothing by being alike. */
    private static final int TELLING_EDGES = 4;

    private final EdgeLayout layout;
    private final long[] numbers;

    /** How many rows the numbers take. */
    private final int lines;
    /** Whether the user has said that this is an edge list. */
    private final boolean trusted;

    private FirstLine(EdgeLayout layout, long[] numbers, int lines, boolean trusted) {
        this.layout = layout;
        this.numbers = numbers;
        this.lines = lines;
        this.trusted = trusted;
    }

    /** Null if the data starts with anything else. */
    static @Nullable FirstLine of(EdgeLayout layout, boolean trusted) {
        Rows data = layout.data;
        if (data.size() < 2 || !layout.mayStateSize() || Objects.equals(layout.reading.header(), false)) {
            return null;
        }
        int lines = data.first(2).all(row -> row.width() == 1) ? 2 : 1;
        if (data.size() == lines) {
            return null;
        }
        List<String> fields = data.first(lines).list().stream()
                .flatMap(row -> row.fields().stream())
                .toList();
        if (!areCounts(fields) && !isPrintedAsReals(data.get(0))) {
            return null;
        }
        long[] numbers = fields.stream()
                .mapToLong(field -> NumberIds.parse(field).orElseThrow())
                .toArray();
        return new FirstLine(layout, numbers, lines, trusted);
    }

    /** Only CHOLMOD's fourth number may be negative. */
    private static boolean areCounts(List<String> fields) {
        return fields.size() <= MAX_NUMBERS
                && IntStream.range(0, fields.size())
                        .allMatch(k -> fields.get(k).matches(k == MAX_NUMBERS - 1 ? "\\d{1,18}|-1" : "\\d{1,18}"));
    }

    /** {@code savetxt} and {@code save -ascii} print a size as they print everything else. */
    private static boolean isPrintedAsReals(Row row) {
        return row.width() == 3 && Rows.isNaturals(row) && row.naturalAt(0) == row.naturalAt(1);
    }

    int lines() {
        return lines;
    }

    /** What the line turns out to be. */
    record Role(boolean isEdge, @Nullable StatedSize size) {
        static final Role EDGE = new Role(true, null);
        static final Role NO_SIZE = new Role(false, null);
    }

    /** Judges the line by a scan of all that follow it, and refuses one that is no edge and no size that they fit. */
    Role judge(IdScan rest) {
        Role role = numbers.length == 1 ? alone(rest) : numbers.length == 2 ? pair(rest) : matrixSize(rest);
        Boolean said = layout.reading.header();
        if (said != null) {
            return role.isEdge && layout.heading.header() == null ? Role.NO_SIZE : role;
        }
        String text = row().line().text();
        if (text.equals("0,1,2") || (text.equals("0,1") && rest.smallest > 1 && !rest.textual)) {
            throw refusal("could be an edge, or the header of pandas; give --header no or --header yes");
        }
        if (role.isEdge && !trusted && looksLikeSize(rest)) {
            throw refusal("looks like a size, but " + rest.seen + " entries with ids from "
                    + rest.smallest + " to " + rest.largest()
                    + " follow, which it does not describe; if the file is whole,"
                    + " remove the line, or give --format edge-list to read it as an edge");
        }
        return role;
    }

    private Role alone(IdScan rest) {
        long count = numbers[0];
        if (count != rest.seen && rest.fitsRows(count)) {
            return sized(count, StatedSize.SizeForm.COUNTS);
        }
        if (count != rest.seen) {
            throw refusal("is no edge, and counts neither the vertices nor the " + rest.seen + " edges");
        }
        warn("was read as the number of edges; if it is that of the vertices, give --rows");
        return Role.NO_SIZE;
    }

    private Role pair(IdScan rest) {
        long vertices = numbers[0];
        int named = rest.textual ? 0 : rest.ids.size();
        if (rest.seen == numbers[1] && named <= vertices) {
            return counts(rest, named);
        }
        layout.refuseIf(
                lines == 2,
                vertices + " vertices and " + numbers[1] + " edges are declared, but " + rest.seen + " edges follow"
                        + (named > vertices ? ", on " + named + " vertices" : ""));
        if (isSquare() && rest.fitsRows(vertices) && (hasOtherWidth() || vertices > rest.largest())) {
            return sized(vertices, StatedSize.SizeForm.MATRIX);
        }
        if (numbers[1] > vertices && rest.fitsRows(vertices) && layout.reading.header() == null) {
            warn("was read as an edge and not as counts, because " + rest.seen + " edges follow it");
        }
        return Role.EDGE;
    }

    /** Counts are a habit of lists with blanks and no header. Elsewhere, a row like the others is as likely an edge. */
    private Role counts(IdScan rest, int named) {
        boolean headed = layout.heading.header() != null;
        if (lines == 1
                && !hasOtherWidth()
                && layout.reading.header() == null
                && (headed || layout.table.separator() > Table.BLANKS)) {
            throw refusal("could be an edge, or count the vertices and edges; give --header "
                    + (headed
                            ? "yes if it is an edge, or else remove the line above"
                            : "no if it is an edge, or else --header yes"));
        }
        if (rest.fitsRows(numbers[0])) {
            return sized(numbers[0], StatedSize.SizeForm.COUNTS);
        }
        if (!rest.textual && named < numbers[0]) {
            warn("was read as the counts of vertices and edges; only the " + named
                    + " vertices that have edges are ordered");
        }
        return Role.NO_SIZE;
    }

    private Role matrixSize(IdScan rest) {
        long rows = numbers[0];
        if (numbers.length == MAX_NUMBERS && hasOtherWidth() && rows < numbers[1]) {
            return hypre(rest);
        }
        if (!rest.fitsRows(rows) || !isSquare() || (trusted && !hasOtherWidth())) {
            return Role.EDGE;
        }
        long stype = numbers.length == MAX_NUMBERS ? numbers[3] : 0;
        if (numbers[2] == rest.seen && Math.abs(stype) <= 1) {
            return sized(rows, stype == 0 ? StatedSize.SizeForm.MATRIX : StatedSize.SizeForm.SYMMETRIC_MATRIX);
        }
        boolean spconvert =
                StatedSize.isZeroLoop(layout.data.get(0)) && rest.smallest > 0 && !edges().any(StatedSize::isZeroLoop);
        return spconvert ? sized(rows, StatedSize.SizeForm.MATRIX) : Role.EDGE;
    }

    private Role hypre(IdScan rest) {
        long first = numbers[0];
        long last = numbers[1];
        if (first != numbers[2] || last != numbers[3]) {
            return Role.EDGE;
        }
        layout.refuseIf(
                first > 1 || rest.smallest < first || rest.largest() > last,
                "this is one rank's part of a hypre IJ matrix; remove the first line of every part, and give them all");
        return sized(last - first + 1, StatedSize.SizeForm.COUNTS);
    }

    /** Whether the line stands out from the edges, and has a number that bounds their ids. */
    private boolean looksLikeSize(IdScan rest) {
        if (rest.textual || rest.seen < TELLING_EDGES) {
            return false;
        }
        long low = Math.min(numbers[0], numbers[1]);
        long high = Math.max(numbers[0], numbers[1]);
        if (numbers.length > 2
                && high >= rest.largest()
                && (numbers[2] == rest.seen || (isSquare() && numbers[2] > rest.seen))) {
            return isSquare() || hasOtherWidth() || edges().hasFractionIn(2);
        }
        return hasOtherWidth()
                ? high >= rest.largest() || (numbers.length == 2 && numbers[1] == rest.seen)
                : low >= rest.largest() && high > rest.largest() + 2 && 2L * rest.ids.size() > low;
    }

    private boolean isSquare() {
        return numbers[0] == numbers[1];
    }

    private boolean hasOtherWidth() {
        return edges().all(row -> row.width() != numbers.length);
    }

    private Rows edges() {
        return layout.data.from(lines);
    }

    private Role sized(long rows, StatedSize.SizeForm form) {
        return new Role(false, new StatedSize(rows, form));
    }

    private Row row() {
        return layout.data.get(0);
    }

    private BadInputException refusal(String whatItIs) {
        return layout.table.refusal(row(), row().quoted() + " " + whatItIs);
    }

    private void warn(String whatItIs) {
        layout.warn(row(), row().quoted() + " " + whatItIs);
    }
}
