package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Refuses a table whose first two columns are taken for the ends, if its rows speak for another reading as well. */
final class AmbiguousEnds {
    private static final int MOST_COLUMNS = 32;

    /** A column of no more different values than this may well hold ratings. */
    private static final int RATINGS = 10;

    private AmbiguousEnds() {}

    static void refuse(EdgeLayout layout) throws IOException {
        Rows data = layout.data;
        boolean telling = data.size() >= ForeignTable.TELLING_ROWS;
        layout.refuseIf(
                data.all(row -> row.width() > 2)
                        && (layout.names.startWithAttribute()
                                || (telling && startWithTags(data) && startWithTags(layout.moreData()))),
                "the first column could be a tag, a time, a weight or an end; give --fields 2,3 or --fields 1,2,3");
        layout.refuseIf(
                telling && mayBeCounter(data) && mayBeCounter(layout.moreData()),
                "the first column could number the lines, or be one end of each edge; give --fields 2,3 or"
                        + " --fields 1,2,3");
        layout.refuseIf(
                hasRelation(data),
                "the second column looks like a relation between the first and the third; give --fields 1,3, or"
                        + " --fields 1,2 if it is an end");
        layout.refuseIf(
                hasOtherPair(data, layout.heading.header()),
                "the first two columns share no label, and two others do; choose the ends with --fields A,B");
    }

    static void refuseTuples(EdgeLayout layout) {
        for (Row row : layout.data.list()) {
            if (layout.heading.header() == null
                    && row.field(0).matches("[(\\[][^)\\]]*+")
                    && row.line().text().matches("[^\"]*[)\\]].*")) {
                throw layout.table.refusal(
                        row,
                        row.quoted() + " has labels that hold spaces or commas, as"
                                + " NetworkX writes tuples; write it with delimiter=';', or after"
                                + " convert_node_labels_to_integers");
            }
        }
    }

    /** Any text has words between separators, so words make an edge list only when they stand in columns. */
    static void refuseProse(EdgeLayout layout) {
        if (!layout.isGuessed()) {
            return;
        }
        boolean blanks = layout.table.separator() == Table.BLANKS;
        boolean columns = layout.data.size() > 1 && layout.data.distinctWidths() == 1;
        for (Row row : layout.data.list()) {

            boolean extraWord = blanks && row.width() > 2 && !row.hasNumberAt(0) && !row.hasEdgeData();
            if (extraWord && (!columns || row.line().text().endsWith("}"))) {
                throw layout.table.refusal(
                        row, row.quoted() + " is no edge; quote any label that holds a space, or give --fields");
            }
        }
    }

    /** Whether the next two columns look more like vertices than the first does. */
    private static boolean startWithTags(Rows rows) {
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
        return rows.all(row -> row.naturalAt(1) >= 0 && row.naturalAt(2) >= 0)
                && (!rows.get(0).hasNumberAt(0) || rows.valuesIn(1).size() < rows.size())
                && rows.valuesIn(2).size() > 2
                && Rows.overlap(rows.valuesIn(1), rows.valuesIn(2));
    }

    /** The first column counts, and the next two could both be vertices. */
    private static boolean mayBeCounter(Rows rows) {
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
    private static boolean hasRelation(Rows data) {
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
    private static boolean hasOtherPair(Rows data, @Nullable Row header) {
        List<Set<String>> columns = IntStream.range(0, Math.min(data.maxWidth(), MOST_COLUMNS))
                .mapToObj(column -> data.filter(row -> !row.isMissing(column) && !row.hasNumberAt(column))
                        .valuesIn(column))
                .collect(Collectors.toList());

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
}
