package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tests by which a {@link Lookalike} is known. Each looks at a few rows, and at more only if those fit. */
final class Shapes {
    /** Fewer rows than this show nothing by being alike. */
    private static final int TELLING_ROWS = 4;

    /** An edge has no more fields than this, unless many lines show that it has. */
    private static final int USUAL_FIELDS = 6;

    private static final int MOST_COLUMNS = 32;

    /** A column of no more different values than this may well hold ratings. */
    private static final int RATINGS = 10;

    /** The corners of the elements of a METIS 4 mesh, by its type from 1. */
    private static final int[] CORNERS_OF_TYPE = {3, 4, 8, 4};

    /** As in {@code 1: 2 3}. */
    private static final Pattern COLON = Pattern.compile("\\s*+\\w++\\s*+(:|->)(\\s|$)");

    private final EdgeLayout layout;
    private final Rows data;
    private final Row first;
    private final Rows rest;

    Shapes(EdgeLayout layout) {
        this.layout = layout;
        data = layout.data;
        first = data.get(0);
        rest = data.from(1);
    }

    /** A version, the counts, and the base with three flags. */
    boolean isScotch() {
        return data.size() > 2
                && first.line().text().strip().matches("[012]")
                && data.first(4).holdsOnlyNaturals()
                && rest.get(0).width() <= 3
                && rest.first(3).any(row -> row.line().text().strip().matches("([01]|\\d++\\s++\\d++)\\s++[01]{3}"));
    }

    /** A row of ascending pointers, and another with as many indices as they span. */
    boolean isCsr() {
        Rows rows = data.first(8);
        return rows.any(row -> {
            long span = row.naturalAt(row.width() - 1) - row.naturalAt(0);
            return row.width() > 3
                    && span > row.width()
                    && row.naturalAt(0) <= 1
                    && Rows.isNaturals(row)
                    && IntStream.range(1, row.width()).allMatch(k -> row.naturalAt(k - 1) <= row.naturalAt(k))
                    && rows.any(indices -> indices.width() == span);
        });
    }

    /** The number of rows and perhaps their form, and then rows that start with their own number. */
    boolean isNumberedTable() throws IOException {
        boolean form = first.width() == 4 && (first.naturalAt(1) == 2 || first.naturalAt(1) == 3) && !rest.isPath();
        return rest.size() > 1
                && rest.all(row -> row.width() > 2)
                && rest.firstColumnCounts()
                && (countsOtherRows(0) || (form && layout.isFollowedBy(first.naturalAt(0)) && !isCounts()));
    }

    boolean isMetisMesh() throws IOException {
        long type = first.width() == 2 ? first.naturalAt(1) : 0;
        boolean typed = type >= 1
                && type <= CORNERS_OF_TYPE.length
                && rest.all(row -> row.width() == CORNERS_OF_TYPE[(int) type - 1]);
        return (first.width() == 1 || (typed && rest.any(row -> largestIn(row) > type)))
                && rest.all(row -> row.width() > 2)
                && rest.holdsOnlyNaturals()
                && countsOtherRows(0);
    }

    /** The numbers of nets and of vertices and perhaps a flag, then the nets, then perhaps a weight for each vertex. */
    boolean isHypergraph() throws IOException {
        long vertices = first.naturalAt(1);
        long flag = first.width() == 3 ? first.naturalAt(2) : 0;
        int pins = (int) (flag % 10);
        boolean header = first.width() <= 3
                && Rows.isNaturals(first)
                && Set.of(0L, 1L, 10L, 11L).contains(flag);
        return header
                && rest.holdsOnlyNaturals()
                && rest.first(first.naturalAt(0))
                        .all(net -> IntStream.range(pins, net.width())
                                .allMatch(k -> net.naturalAt(k) >= 1 && net.naturalAt(k) <= vertices))
                && (vertices < first.naturalAt(0) || rest.any(net -> largestIn(net) > first.naturalAt(0)))
                && countsOtherRows(flag >= 10 ? vertices : 0);
    }

    /** A long row of sources, one of targets, and perhaps one of weights. */
    boolean isTransposed() {
        return (data.size() == 2 || data.size() == 3)
                && first.width() > USUAL_FIELDS
                && data.distinctWidths() == 1
                && data.first(2).holdsOnlyNaturals();
    }

    boolean isAdjacencyList() {
        if (data.most(row -> COLON.matcher(row.line().text()).lookingAt()) && data.distinctWidths() > 1) {
            return true;
        }
        Rows lists = first.width() <= 2 && rest.firstColumnIsDistinct() ? rest : data;
        long widths = lists.distinctWidths();
        boolean ragged = widths > 3
                || (widths > 2 && (lists.firstColumnIsDistinct() || lists.any(row -> row.width() == 1)))
                || (widths > 1 && lists.firstColumnIsDistinct() && lists.maxWidth() > 3);
        Set<String> further = lists.valuesIn(2, Integer.MAX_VALUE);
        return ragged
                && lists.size() >= TELLING_ROWS
                && (Rows.overlap(further, lists.valuesIn(0, 2)) || (widths > 3 && lists.holdsOnlyNaturals()));
    }

    boolean areElements() throws IOException {
        if (!Elements.couldBe(rest, 3)) {
            return false;
        }
        Rows all = layout.moreData();
        Rows rows = Elements.couldBe(data, 3) && first.width() == rest.maxWidth() ? all : all.from(1);
        return Elements.are(rows, 3) || Elements.are(rows, 4);
    }

    /** Real numbers where the ends would be, which hardly ever come again. */
    boolean areCoordinates() {
        int from = data.size() >= TELLING_ROWS && data.firstColumnCounts() ? 1 : 0;
        return data.size() >= TELLING_ROWS
                && data.all(Row::hasNumericEnds)
                && data.hasFractionIn(from)
                && data.hasFractionIn(from + 1)
                && (from == 1
                        || data.valuesIn(0, 2).size() > data.size() * 3 / 2
                        || data.any(row -> row.field(0).matches("-.*|0[.,].*")));
    }

    /** As edges, over half of the rows would be the same loop. */
    boolean isMostlyZeros() {
        long loops = data.list().stream()
                .filter(row -> row.width() > 2 && row.naturalAt(0) == 0 && row.naturalAt(1) == 0)
                .count();
        return loops >= TELLING_ROWS && 2 * loops > data.size();
    }

    /** The first column is called a time or the like, or the next two look more like vertices than it does. */
    boolean hasDoubtfulTag() throws IOException {
        return data.all(row -> row.width() > 2)
                && (layout.names.startWithAttribute()
                        || (data.size() >= TELLING_ROWS && hasTags(data) && hasTags(layout.moreData())));
    }

    private static boolean hasTags(Rows rows) {
        Set<String> tags = rows.valuesIn(0);
        if (tags.size() == 1) {
            return hasOneTag(rows);
        }
        Set<String> sources = rows.valuesIn(1);
        Set<String> targets = rows.valuesIn(2);
        return targets.size() > RATINGS
                && Rows.overlap(sources, targets)
                && Rows.overlap(targets, sources)
                && (Collections.disjoint(tags, sources) || (rows.hasFractionIn(0) && !rows.hasFractionIn(1)));
    }

    /** A star's hub never changes either, but its leaves differ, and it is named as they are. */
    private static boolean hasOneTag(Rows rows) {
        return rows.valuesIn(0).size() == 1
                && rows.all(row -> row.naturalAt(1) >= 0 && row.naturalAt(2) >= 0)
                && (!rows.get(0).hasNumberAt(0) || rows.valuesIn(1).size() < rows.size())
                && rows.valuesIn(2).size() > 2
                && Rows.overlap(rows.valuesIn(1), rows.valuesIn(2));
    }

    /** The first column counts, and the next two could both be vertices. */
    boolean hasDoubtfulCounter() throws IOException {
        return data.size() >= TELLING_ROWS && hasDoubtfulCounter(data) && hasDoubtfulCounter(layout.moreData());
    }

    private static boolean hasDoubtfulCounter(Rows rows) {
        if (!rows.firstColumnCounts() || !rows.all(row -> row.naturalAt(1) >= 0 && row.naturalAt(2) >= 0)) {
            return false;
        }
        boolean loopsOnlyIfSkipped = rows.any(row -> row.naturalAt(1) == row.naturalAt(2))
                && !rows.any(row -> row.naturalAt(0) == row.naturalAt(1));
        return rows.maxWidth() > 4
                || (rows.valuesIn(1).size() > 1
                        && rows.valuesIn(2).size() > 2
                        && !rows.isPath()
                        && !loopsOnlyIfSkipped);
    }

    /** As in {@code a -> b} and in Cytoscape's {@code a pp b}. */
    boolean hasRelation() {
        Set<String> middle = data.valuesIn(1);
        return data.size() > 1
                && data.all(row -> row.width() > 2 && !row.hasNumberAt(1))
                && Collections.disjoint(middle, data.valuesIn(0))
                && (middle.stream().allMatch(word -> word.matches("[-<>=:]++"))
                        || (!data.any(row -> row.hasEdgeData() && !row.hasNumberAt(0))
                                && middle.size() < data.valuesIn(2).size()
                                && !Collections.disjoint(data.valuesIn(2), data.valuesIn(0))));
    }

    /** As in {@code date,sender,receiver}. A header's names count as a column, for a dense table with two of names. */
    boolean hasOtherPair() {
        List<Set<String>> columns = IntStream.range(0, Math.min(data.maxWidth(), MOST_COLUMNS))
                .mapToObj(column -> data.filter(row -> !row.isMissing(column) && !row.hasNumberAt(column))
                        .valuesIn(column))
                .collect(Collectors.toList());
        Row header = layout.heading.header();
        columns.add(
                header == null
                        ? Set.of()
                        : new HashSet<>(header.fields().subList(Math.min(2, header.width()), header.width())));
        return Collections.disjoint(data.valuesIn(0), data.valuesIn(1))
                && IntStream.range(2, columns.size())
                        .anyMatch(later -> columns.subList(0, later).stream()
                                .anyMatch(earlier ->
                                        earlier.size() + columns.get(later).size() > 4
                                                && !Collections.disjoint(earlier, columns.get(later))));
    }

    boolean isOneColumn() {
        return rest.size() > 1 && rest.all(row -> row.width() == 1 && row.hasNumberAt(0));
    }

    /** Whether the first row starts with the number of rows that follow, less those extra, and is unlike them. */
    private boolean countsOtherRows(long extra) throws IOException {
        boolean unlike = rest.any(row -> row.width() != first.width());
        return unlike && Rows.isNaturals(first) && layout.isFollowedBy(first.naturalAt(0) + extra) && !isCounts();
    }

    /** Whether the first row is rather {@code n m}, above {@code m} edges of one width. */
    private boolean isCounts() throws IOException {
        long edges = first.naturalAt(first.width() == 2 ? 1 : 2);
        return edges == first.naturalAt(0) && rest.distinctWidths() == 1 && layout.isFollowedBy(edges);
    }

    private static long largestIn(Row row) {
        return IntStream.range(0, row.width()).mapToLong(row::naturalAt).max().orElse(0);
    }
}
