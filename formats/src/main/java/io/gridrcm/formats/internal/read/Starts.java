package io.gridrcm.formats.internal.read;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.ordering.Start;
import java.util.Arrays;

/** Reads a start as users write it for a certain file, alike on every engine. */
public final class Starts {
    private Starts() {}

    /**
     * A rule's name, or else one of the file's own ids, or if it has none, a row's number that counts from
     * {@code base}.
     *
     * @throws BadInputException that begins with the option's name, if the text is none of these
     */
    public static Start resolve(String option, String text, int base, VertexIds ids) {
        try {
            return parse(text, base, ids);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(option + ": " + e.getMessage());
        }
    }

    /** Whether the text means the same for every file. */
    public static boolean isRule(String text) {
        for (Start.Rule rule : Start.Rule.values()) {
            if (rule.toString().equals(text)) {
                return true;
            }
        }
        return false;
    }

    private static Start parse(String text, int base, VertexIds ids) {
        if (ids.areOwn() && !isRule(text)) {
            int vertex = ids.vertexOf(text);
            if (vertex < 0) {
                throw new IllegalArgumentException(Printable.quote(text) + " is no start; choose from "
                        + Arrays.toString(Start.Rule.values()) + " or give the id of a vertex in the file");
            }
            return Start.at(vertex);
        }
        Start start = Start.parse(text, base);
        if (start instanceof Start.Vertex vertex && vertex.index() >= ids.size()) {
            throw new IllegalArgumentException(
                    "row " + text + " is outside the matrix, which has " + ids.size() + " rows, counted from " + base);
        }
        return start;
    }
}
