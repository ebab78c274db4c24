package io.gridrcm.formats.internal.text;

import io.gridrcm.formats.internal.source.BadContentException;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/** The shape of the lines that follow a first line of numbers, leaving out blank lines and comments. */
public final class LineCensus {
    private final BitSet widths = new BitSet();
    private long lines;
    private long linesOutOfRange;
    private boolean lastOutOfRange;
    private boolean words;
    private boolean beyondZeroBased;

    private LineCensus() {}

    /**
     * Looks at no more than {@code maxLines}. The range is that of a matrix with the opening's first two numbers as its
     * size.
     */
    public static LineCensus after(Opening opening, long maxLines, int maxLineBytes) throws IOException {
        LineCensus table = new LineCensus();
        TextBlock text = new TextBlock(opening.line());
        try (StreamBlocks blocks =
                opening.rest(Blocks.DEFAULT_BYTES, maxLineBytes).inOrder()) {
            while (table.lines < maxLines && blocks.nextDataLine(text)) {
                table.add(text, opening.numbers());
            }
        } catch (BadContentException e) {
            throw e.at(opening.content().name(), text.lineNumber());
        }
        return table;
    }

    private void add(TextBlock text, List<Long> size) {
        int width = 0;
        int indices = 0;
        do {
            if (width < 2) {
                long index = text.natural();
                beyondZeroBased |= index < 0 || index >= size.get(width);
                indices += index >= 1 && index <= size.get(width) ? 1 : 0;
            }
            words |= !text.startsLikeNumber();
            width++;
        } while (text.nextWord());
        widths.set(width);
        lines++;
        lastOutOfRange = indices < 2;
        linesOutOfRange += lastOutOfRange ? 1 : 0;
    }

    public long lines() {
        return lines;
    }

    /** How many different numbers of words the lines have. */
    public int distinctWidths() {
        return widths.cardinality();
    }

    public boolean hasOnlyWidth(int width) {
        return distinctWidths() == (widths.get(width) ? 1 : 0);
    }

    /** Whether all lines have the same number of words, and at least two. */
    public boolean isRegular() {
        return distinctWidths() <= 1 && !widths.get(1);
    }

    /** Whether the rows and columns would be in range if they counted from 0. */
    public boolean countsFromZero() {
        return !beyondZeroBased;
    }

    /** Whether some word is plainly no number. */
    public boolean hasText() {
        return words;
    }

    /** Whether every line starts with a row and a column in range. The last is excused, as it may be cut off. */
    public boolean holdsEntries() {
        return linesOutOfRange == (lastOutOfRange && widths.get(1) ? 1 : 0);
    }
}
