package io.gridrcm.formats.internal.format.abaqus;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.text.FirstLines;
import io.gridrcm.formats.internal.text.LineCursor;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Tells Abaqus's matrices from other tables of five columns, by their first lines. Two things give one away: Abaqus's
 * own spacing, and a diagonal, which is lines that name the same node and degree of freedom twice.
 */
final class AbaqusDetection {
    private static final int COLUMNS = 5;
    private static final int SAMPLE_LINES = 1000;

    /** Below one diagonal entry in this many rows, it is chance. */
    private static final int ROWS_PER_CHANCE = 4;

    private final Set<Long> rows = new HashSet<>();
    private final Set<Long> columns = new HashSet<>();
    private final Set<Long> diagonal = new HashSet<>();
    private long terms;
    private boolean misfit;

    private AbaqusDetection() {}

    /** Refuses a file that could be either. */
    static boolean showsMatrix(Content content) throws IOException {
        String first = firstNumbers(FirstLines.linesOf(content));
        if (first != null && new StringTokenizer(first, " \t" + AbaqusTerms.MARKS).countTokens() < COLUMNS) {
            return false;
        }
        AbaqusDetection sample = new AbaqusDetection();
        sample.gather(content);
        if (sample.terms == 0) {
            return false;
        }
        boolean ownSpacing = first != null && first.matches("-?\\d+,\\d+, +-?\\d+,\\d+, *\\S+[eE][-+]\\d+");
        return ownSpacing || sample.hasDiagonal(content.name());
    }

    /** The first line that starts with a number, unless the head's end may have cut it. */
    private static @Nullable String firstNumbers(List<String> head) {
        for (int line = 0; line < head.size() - 1; line++) {
            if ("-0123456789".indexOf(head.get(line).charAt(0)) >= 0) {
                return head.get(line);
            }
        }
        return null;
    }

    private void gather(Content content) throws IOException {
        try (LineCursor lines = new LineCursor(content, LineCursor.GLANCE_BYTES)) {
            AbaqusTerms term = new AbaqusTerms(lines);
            while (terms < SAMPLE_LINES && term.next() != null) {
                terms++;
                rows.add(term.row);
                columns.add(term.column);
                if (term.row == term.column) {
                    diagonal.add(term.row);
                }
            }
        } catch (BadContentException e) {
            misfit = true;
        }
    }

    private boolean hasDiagonal(String name) {
        // The sample holds whole rows or whole columns, whichever the file is sorted by.
        int size = Math.min(rows.size(), columns.size());
        boolean repeats = terms > (long) rows.size() * columns.size();
        if (repeats || diagonal.size() * ROWS_PER_CHANCE < size) {
            return false;
        }
        boolean sure = diagonal.size() > 1 && 2 * diagonal.size() > size;
        if (misfit) {
            return sure && terms > COLUMNS;
        }
        if (terms == COLUMNS) {
            throw ambiguous(name, "a dense table of 5 rows", "dense");
        }
        if (!sure) {
            throw ambiguous(name, "an edge list of 5 columns", "edge-list");
        }
        return true;
    }

    private static BadInputException ambiguous(String name, String rival, String format) {
        return new BadInputException(
                name,
                "this could be an Abaqus matrix of 'node, dof, node, dof, value', or " + rival
                        + "; give --format abaqus or --format " + format);
    }
}
