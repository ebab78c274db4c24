package io.gridrcm.formats.internal.table.dense;

import io.gridrcm.formats.internal.ids.IdMemory;
import io.gridrcm.formats.internal.ids.IdTable;
import io.gridrcm.formats.internal.ids.TextIds;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.table.LabelCells;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs a table's columns with its rows, which are the vertices. */
final class DenseNames {
    /** What pandas, R, MATLAB and spreadsheets call a row or a column that has no name. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?:[VXxRC]|(?i:var|col|column|row)[ _.]?|\\[,?)?(\\d{1,9})(?:,?]|\\.0++)?");

    private static final Pattern NOT_IN_R_NAMES = Pattern.compile("[^\\p{L}\\d_]");

    final int[] vertexOfColumn;

    /** Null if the names only count the rows. */
    final @Nullable IdTable ids;

    private DenseNames(int[] vertexOfColumn, @Nullable IdTable ids) {
        this.vertexOfColumn = vertexOfColumn;
        this.ids = ids;
    }

    /** A side may have no names. */
    static DenseNames of(int size, TextIds rowIds, List<String> columns, IdMemory memory) throws BadContentException {
        List<String> rows =
                IntStream.range(0, rowIds.size()).mapToObj(rowIds::idOf).toList();
        TextIds columnIds = new TextIds(memory);
        for (String name : columns) {
            add(name, columnIds);
        }
        int[] byName = match(rows, columns);
        if (byName.length == size) {
            return new DenseNames(byName, count(rows) ? null : rowIds);
        }
        if (!count(rows) && !count(columns)) {
            String stranger = columns.stream()
                    .filter(name -> rowIds.vertexOf(name) < 0)
                    .findFirst()
                    .orElseThrow();
            throw new BadContentException("the rows and the columns name different things, as in a bipartite table:"
                    + " column " + Printable.quote(stranger) + " has no row");
        }
        return new DenseNames(
                IntStream.range(0, size).toArray(), !count(rows) ? rowIds : count(columns) ? null : columnIds);
    }

    /** Whether the names only count, from 0 or from 1. */
    static boolean count(List<String> names) {
        int first = !names.isEmpty() && key(names.get(0)).equals("0") ? 0 : 1;
        return IntStream.range(0, names.size()).allMatch(k -> key(names.get(k)).equals(Integer.toString(first + k)));
    }

    /** Whether the rows' names differ, and each is also a column's. */
    static boolean areAmong(List<String> rows, List<String> columns) {
        return match(columns, rows).length > 0;
    }

    /** The index of each name among the known ones, or nothing unless each has one of its own. */
    private static int[] match(List<String> known, List<String> names) {
        int[] exact = match(known, names, UnaryOperator.identity());
        return exact.length > 0 ? exact : match(known, names, DenseNames::key);
    }

    private static int[] match(List<String> known, List<String> names, UnaryOperator<String> key) {
        Map<String, Integer> unused = new HashMap<>();
        for (int index = 0; index < known.size(); index++) {
            unused.put(key.apply(known.get(index)), index);
        }
        int[] indices = new int[names.size()];
        for (int k = 0; k < indices.length; k++) {
            Integer index = unused.remove(key.apply(names.get(k)));
            if (index == null) {
                return new int[0];
            }
            indices[k] = index;
        }
        return indices;
    }

    /** R calls the columns of the rows {@code 7} and {@code New York} {@code X7} and {@code New.York}. */
    private static String key(String name) {
        Matcher placeholder = PLACEHOLDER.matcher(name);
        return placeholder.matches()
                ? placeholder.group(1)
                : NOT_IN_R_NAMES
                        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                        .replaceAll(".")
                        .toLowerCase(Locale.ROOT);
    }

    static void add(String name, TextIds ids) throws BadContentException {
        if (name.isEmpty()) {
            throw new BadContentException("a row or a column has no name");
        }
        if (!ids.add(LabelCells.requirePrintable(name))) {
            throw new BadContentException("two rows or two columns are named " + Printable.quote(name));
        }
    }
}
