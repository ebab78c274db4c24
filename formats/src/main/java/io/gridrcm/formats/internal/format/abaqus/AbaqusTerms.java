package io.gridrcm.formats.internal.format.abaqus;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A cursor on lines of {@code node, dof, node, dof, value}. A node and its dof are one number, in their order. */
final class AbaqusTerms {
    static final String MARKS = ",;|\"\u001a";
    private static final LineCursor.Separators SEPARATORS = new LineCursor.Separators(MARKS);
    private static final int DOFS = 64;
    private static final long MAX_LABEL = Integer.MAX_VALUE;
    private static final int MAX_HEADING_LINES = 3;

    long row;
    long column;
    long seen;

    private final LineCursor lines;
    private final TextBlock text;
    private int headingLines;

    AbaqusTerms(LineCursor lines) {
        this.lines = lines;
        this.text = lines.text();
    }

    static long nodeOf(long place) {
        return Math.floorDiv(place, DOFS);
    }

    /** Moves to the next term, and returns its value as printed; null at the end of the file. */
    @Nullable
    String next() throws IOException {
        while (lines.next()) {
            mendDecimalComma();
            lines.separateAt(SEPARATORS);
            if (text.nextWord() && !isRemark()) {
                row = place();
                lines.then("second node");
                column = place();
                lines.then("value").text().requireNumber();
                String value = text.word();
                if (text.nextWord()) {
                    throw new BadContentException("the line has more than 'node, dof, node, dof, value'");
                }
                seen++;
                return value;
            }
        }
        return null;
    }

    private boolean isRemark() {
        return !text.startsLikeNumber()
                && (text.word().startsWith("**") || (seen == 0 && headingLines++ < MAX_HEADING_LINES));
    }

    /** A line's only comma cannot be what separates its five fields. */
    private void mendDecimalComma() {
        ByteBuffer line = text.line();
        int commas = 0;
        int last = 0;
        for (int at = line.position(); at < line.limit() && commas < 2; at++) {
            if (line.get(at) == ',') {
                commas++;
                last = at;
            }
        }
        if (commas == 1) {
            line.put(last, (byte) '.');
        }
    }

    private long place() throws BadContentException {
        long node = lines.within("node", -MAX_LABEL, MAX_LABEL);
        return node * DOFS + lines.then("degree of freedom").within("degree of freedom", 1, DOFS - 1);
    }
}
