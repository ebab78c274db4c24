package io.gridrcm.formats.internal.format.metis;

import io.gridrcm.formats.internal.reader.MatrixReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The line {@code vertices edges [flags [weights]]}. The flags' digits announce, from the left: a number that leads
 * each line (a size in METIS, the vertex in Chaco), vertex weights, and edge weights.
 *
 * @param leadingWords how many numbers precede a line's first neighbour
 * @param constraints how many of those are weights
 */
public record GraphHeader(int vertices, long edges, int leadingWords, int constraints, boolean weighted) {
    private static final List<Long> FLAGS = List.of(0L, 1L, 10L, 11L, 100L, 101L, 110L, 111L);
    private static final int MAX_VERTEX_WEIGHTS = 1 << 16;

    /** Null if the numbers are no such line. */
    public static @Nullable GraphHeader of(List<Long> numbers) {
        if (numbers.isEmpty() || numbers.get(0) > MatrixReader.MAX_ROWS) {
            return null;
        }
        long flags = numbers.size() > 2 ? numbers.get(2) : 0;
        long vertexWeights = numbers.size() > 3 ? Math.max(1, numbers.get(3)) : 1;
        if (!FLAGS.contains(flags) || vertexWeights > MAX_VERTEX_WEIGHTS) {
            return null;
        }
        int constraints = (int) (flags / 10 % 10 * vertexWeights);
        int leadingWords = (int) (flags / 100) + constraints;
        return new GraphHeader(numbers.get(0).intValue(), numbers.get(1), leadingWords, constraints, flags % 10 == 1);
    }
}
