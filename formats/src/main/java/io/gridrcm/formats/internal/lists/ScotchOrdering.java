package io.gridrcm.formats.internal.lists;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.StreamBlocks;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.graph.Permutation;
import io.gridrcm.job.internal.Operand;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Reads what Scotch's {@code gord} writes: the number of vertices, then for each a line with the vertex and its new
 * position. Each column holds every number once, so its least is its base.
 */
final class ScotchOrdering {
    private ScotchOrdering() {}

    /** A bare list may be wrapped into such lines too, but it has only as many numbers as the matrix has rows. */
    static boolean recognises(ListOutline outline, int rows) {
        List<ListOutline.Line> first = outline.first();
        if (!outline.banner().isEmpty() || first.size() < 2) {
            return false;
        }
        long pairs = outline.lines() - 1;
        return first.get(0).text().strip().equals(Long.toString(pairs))
                && first.stream().skip(1).allMatch(line -> line.text().matches("\\s*+\\d++\\s++\\d++\\s*+"))
                && (pairs == rows || (2 * pairs + 1 != rows && 2 * pairs != rows));
    }

    static Permutation read(Content content, ListOutline outline, VertexIds ids) throws IOException {
        if (outline.lines() - 1 != ids.size()) {
            throw new BadInputException(
                    content.name(),
                    "this Scotch ordering has " + (outline.lines() - 1) + " vertices, but the matrix has " + ids.size()
                            + " rows");
        }
        long[] vertices = new long[ids.size()];
        long[] positions = new long[ids.size()];
        readPairs(content, vertices, positions);
        int[] olds = column(content, "vertices", vertices, ids, ids.areOwn());
        int[] news = column(content, "positions", positions, ids, false);
        int[] newOfOld = new int[ids.size()];
        for (int pair = 0; pair < olds.length; pair++) {
            newOfOld[olds[pair]] = news[pair];
        }
        return Permutation.wrapNewOfOld(newOfOld);
    }

    private static void readPairs(Content content, long[] vertices, long[] positions) throws IOException {
        TextBlock text = new TextBlock(0);
        try (StreamBlocks blocks = new StreamBlocks(content, 0, Blocks.DEFAULT_BYTES)) {
            blocks.nextDataLine(text);
            for (int pair = 0; pair < vertices.length && blocks.nextDataLine(text); pair++) {
                vertices[pair] = text.integer("vertex");
                positions[pair] = text.nextWord() ? text.integer("position") : -1;
                if (positions[pair] < 0 || text.nextWord()) {
                    throw new BadContentException("a line of a Scotch ordering holds a vertex and its position");
                }
            }
        } catch (BadContentException e) {
            throw e.at(content.name(), text.lineNumber());
        }
    }

    private static int[] column(Content content, String what, long[] numbers, VertexIds ids, boolean holdsIds) {
        int[] column = new int[numbers.length];
        int base = Arrays.stream(numbers).anyMatch(number -> number == 0) ? 0 : 1;
        Listing list =
                new Listing(Operand.Type.PERMUTATION, ids, holdsIds, base, (item, index) -> column[index] = item);
        try {
            for (long number : numbers) {
                list.add(number);
            }
        } catch (BadContentException e) {
            throw new BadInputException(
                    content.name(), "among the " + what + " of this Scotch ordering, " + e.getMessage());
        }
        return column;
    }
}
