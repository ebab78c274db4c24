package io.gridrcm.formats.internal.format.dimacs;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;

/** A cursor on the edges of a DIMACS or PACE file. All must have the form of the first. */
final class DimacsEdges {
    static final char ARC = 'a';
    static final char EDGE = 'e';
    private static final char BARE = '0';
    private static final char NONE = 0;

    /** Comments, and the mark that ends a DOS file. */
    private static final String REMARKS = "c\u001a";

    /** The lines that describe vertices, their coordinates, and a generator's parameters. */
    private static final String DESCRIPTORS = "ndvx";

    final DimacsHeader problem;
    char letter = NONE;
    boolean weighted;
    int from;
    int to;
    long seen;
    boolean describesVertices;

    private final LineCursor lines;
    private final TextBlock text;
    private final int base;
    private final int boundsBeforeWeight;
    private long unreadOrder;

    DimacsEdges(LineCursor lines, int base) throws IOException {
        this.lines = lines;
        this.text = lines.text();
        this.base = base;
        problem = DimacsHeader.read(lines);
        boundsBeforeWeight = problem.name().equals("min") ? 2 : 0;
        // A crossing problem that states a cutwidth first lists an order of its vertices.
        unreadOrder = problem.name().equals("ocr") && text.nextWord() ? problem.vertices() : 0;
    }

    /** Moves to the next edge, and to its weight if it has one. */
    boolean next() throws IOException {
        while (lines.nextData()) {
            char first = text.startsLikeNumber()
                    ? BARE
                    : Character.toLowerCase(text.word().charAt(0));
            if (first == BARE && unreadOrder > 0) {
                unreadOrder--;
            } else if (DESCRIPTORS.indexOf(first) >= 0) {
                describesVertices = true;
            } else if (REMARKS.indexOf(first) < 0) {
                read(first);
                return true;
            }
        }
        return false;
    }

    /** Passes the rest of the line, and says whether the edge had more numbers than its weight. */
    boolean hasFurtherNumbers() {
        return boundsBeforeWeight > 0 || (weighted && text.nextWord());
    }

    private void read(char first) throws BadContentException {
        if (seen == 0 ? first != ARC && first != EDGE && first != BARE : first != letter) {
            throw new BadContentException("a line that starts with " + Printable.quote(text.word())
                    + (seen == 0 ? " is no edge" : " is no edge like the first"));
        }
        letter = first;
        if (letter != BARE) {
            lines.then("first vertex");
        }
        from = vertex();
        lines.then("second vertex");
        to = vertex();
        for (int bound = 0; bound < boundsBeforeWeight; bound++) {
            lines.then("bounds");
        }
        boolean hasWeight = text.nextWord();
        if (seen++ > 0 && hasWeight != weighted) {
            throw new BadContentException("this edge has " + (hasWeight ? "a" : "no") + " weight, unlike the first");
        }
        weighted = hasWeight;
    }

    private int vertex() throws BadContentException {
        return (int) (lines.within("vertex", base, problem.vertices() - 1L + base) - base);
    }
}
