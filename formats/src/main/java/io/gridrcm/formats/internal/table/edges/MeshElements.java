package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.Rows;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells the elements of a mesh from edges with further columns of whole numbers. An element's corners all differ, each
 * column holds the same vertices, and neighbours share sides. Triangles must also make a surface, because three columns
 * do the rest by chance too often.
 */
final class MeshElements {
    private static final int MIN_TRIANGLES = 6;
    private static final int MIN_OTHERS = 3;

    private MeshElements() {}

    private record Pair(long low, long high) {
        static Pair of(long a, long b) {
            return new Pair(Math.min(a, b), Math.max(a, b));
        }
    }

    /** Whether each row starts with that many different natural numbers. */
    static boolean couldBe(Rows rows, int corners) {
        return rows.all(row -> IntStream.range(0, corners)
                        .mapToLong(row::naturalAt)
                        .filter(id -> id >= 0)
                        .distinct()
                        .count()
                == corners);
    }

    /** Whether the first columns are the corners of a mesh's elements. */
    static boolean are(Rows rows, int corners) {
        boolean weightedPath = corners == 3 && rows.firstColumnCounts() && rows.isPath();
        if (rows.size() < (corners == 3 ? MIN_TRIANGLES : MIN_OTHERS) || !couldBe(rows, corners) || weightedPath) {
            return false;
        }
        for (int column = 2; column < corners; column++) {
            Set<String> others = rows.valuesIn(0, column);
            others.addAll(rows.valuesIn(column + 1, corners));
            Set<String> values = rows.valuesIn(column);
            if (!Rows.overlap(values, others)
                    || 3 * values.size() < rows.valuesIn(0).size()) {
                return false;
            }
        }
        Map<Pair, Integer> users = new HashMap<>();
        rows.list().forEach(row -> pairsOf(row, corners).forEach(pair -> users.merge(pair, 1, Integer::sum)));
        boolean joined = rows.most(row -> pairsOf(row, corners).anyMatch(pair -> users.getOrDefault(pair, 0) > 1));
        return joined && (corners > 3 || isSurface(rows, users));
    }

    /** No side has three triangles, and by Euler's formula there are few holes. */
    private static boolean isSurface(Rows triangles, Map<Pair, Integer> users) {
        long holes = 1L + users.size() - triangles.valuesIn(0, 3).size() - triangles.size();
        return Collections.max(users.values()) <= 2 && holes <= triangles.size() / 12;
    }

    private static Stream<Pair> pairsOf(Row row, int corners) {
        return IntStream.range(0, corners)
                .boxed()
                .flatMap(a -> IntStream.range(0, a).mapToObj(b -> Pair.of(row.naturalAt(a), row.naturalAt(b))));
    }
}
