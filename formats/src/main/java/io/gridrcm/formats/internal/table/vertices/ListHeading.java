package io.gridrcm.formats.internal.table.vertices;

import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import io.gridrcm.formats.internal.table.Table;
import io.gridrcm.formats.internal.text.NumberWords;
import io.gridrcm.job.internal.Operand;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What stands above a list: titles and a header, a Matrix Market array's size, or Scotch's count of the pairs below.
 *
 * @param rows how many they are
 */
record ListHeading(int rows, ListForm form) {

    /** What pandas and R call an index, also after reading it back. */
    private static final Set<String> INDEX_NAMES = Set.of("", "index", "Unnamed: 0", "X", "...1");

    private static final Pattern VERTEX_NAME =
            Pattern.compile("(?i)(vertex|vertices|nodes?|ids?|names?|labels?)([ _]?(id|name)s?)?|x|v1");

    enum ListForm {
        WORDS,
        ARRAY,
        SCOTCH
    }

    static ListHeading of(ListRows list) {
        if (list.table.sample().size() == 0) {
            return new ListHeading(0, ListForm.WORDS);
        }
        if (hasArrayBanner(list)) {
            return new ListHeading(1, ListForm.ARRAY);
        }
        if (list.type != Operand.Type.VERTICES && countsPairs(list)) {
            return new ListHeading(1, ListForm.SCOTCH);
        }
        int rows = 0;
        for (int index = 0; index < Math.min(Table.MAX_TITLES, list.first.size() - 1); index++) {
            if (isHeading(list, index)) {
                rows = index + 1;
            } else if (list.type != Operand.Type.VERTICES || !hasWord(list, list.first.get(index))) {
                break;
            }
        }
        return new ListHeading(rows, ListForm.WORDS);
    }

    static boolean namesVertices(String field) {
        return VERTEX_NAME.matcher(field).matches();
    }

    /** Whether the rows below start with an index. R's write.table leaves the header one field short for it. */
    static boolean hasIndex(Row header, Rows below) {
        return isShort(header, below) || (header.width() > 1 && INDEX_NAMES.contains(header.field(0)));
    }

    static boolean isShort(Row header, Rows below) {
        return below.all(row -> row.width() == header.width() + 1) && below.firstColumnCounts();
    }

    private static boolean isHeading(ListRows list, int index) {
        Row row = list.first.get(index);
        long spareRows = list.count - index - 1 - list.ids.size();
        if (row.fields().equals(List.of("0"))) {
            // pandas calls an unnamed column so. Unless it can be no item, it could also start a list that is too long.
            return spareRows == 0
                    && list.type != Operand.Type.GROUPS
                    && (list.zeros[0] > 1 || (list.holdsIds() && !list.isId("0")));
        }
        return row.fields().equals(List.of("", "0"))
                || (list.type == Operand.Type.VERTICES ? headsSome(list, index) : headsAll(list, index, spareRows));
    }

    /** A word may be a misspelt vertex, and no length shows that. A header has a known name, or stands over numbers. */
    private static boolean headsSome(ListRows list, int index) {
        Row row = list.first.get(index);
        Rows below = list.first.from(index + 1);
        boolean overNumbers =
                index == 0 && below.get(0).hasNumberAt(0) && row.line().text().matches("\\D*+") && !row.isMissing(0);
        return hasWord(list, row) && (isNamed(row) || overNumbers || hasIndex(row, below));
    }

    /** A word is a heading if the list is whole without it, or holds no words. */
    private static boolean headsAll(ListRows list, int index, long spareRows) {
        Row row = list.first.get(index);
        boolean faultyPair = index > 0 && row.width() == 2 && (row.hasNumberAt(0) || row.hasNumberAt(1));
        boolean holdsWords = list.holdsIds()
                || (list.type == Operand.Type.GROUPS
                        && list.first.from(index + 1).all(next -> !next.hasNumberAt(0)));
        return (isNamed(row) && spareRows == 0)
                || (hasWord(list, row) && !faultyPair && (spareRows >= 0 || !holdsWords));
    }

    private static boolean isNamed(Row row) {
        return row.fields().stream().anyMatch(ListHeading::namesVertices);
    }

    private static boolean hasWord(ListRows list, Row row) {
        return list.itemsOf(row).stream().anyMatch(item -> !list.isId(item) && !NumberWords.isNumber(item));
    }

    private static boolean hasArrayBanner(ListRows list) {
        Row start = list.table.sample().get(0);
        String banner = start.line().text().toLowerCase(Locale.ROOT);
        if (!banner.matches("\\s*+%++matrixmarket\\s.*")) {
            return false;
        }
        if (!banner.contains("array") || list.first.size() == 0) {
            throw list.table.refusal(
                    start,
                    "a list in Matrix Market must be an array of one column;"
                            + " a permutation matrix could be meant in either direction");
        }
        return true;
    }

    /** A bare list may be wrapped into such lines too, but it has only as many numbers as the matrix has rows. */
    private static boolean countsPairs(ListRows list) {
        long pairs = list.count - 1;
        int vertices = list.ids.size();
        boolean counts = list.first.from(1).all(row -> row.line().text().matches("\\s*+\\d++\\s++\\d++\\s*+"))
                && list.first.get(0).line().text().strip().equals(Long.toString(pairs));
        if (counts && pairs != vertices && pairs != vertices / 2) {
            throw list.table.refusal(
                    list.first.get(0),
                    "this Scotch " + (list.type == Operand.Type.GROUPS ? "mapping" : "ordering") + " has " + pairs
                            + " vertices, but the matrix has " + vertices + " rows");
        }
        return counts && pairs == vertices;
    }
}
