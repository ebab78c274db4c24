package io.gridrcm.formats.internal.format.abaqus;

import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.SequentialReader;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.NumberWords;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;

/**
 * Streams what Abaqus's {@code *MATRIX OUTPUT} writes. The rows are the distinct pairs of a node and a degree of
 * freedom, in ascending order, so opening reads the whole file. A stored triangle stands for a symmetric matrix.
 */
public final class AbaqusReader extends SequentialReader {
    private static final int LOWER = 1;
    private static final int UPPER = 2;

    private final Content content;
    private final int blockBytes;
    private final NumberIds places;

    /**
     * The sides of the diagonal that hold terms between none, one and two internal nodes. Their negative labels need
     * not sort as Abaqus orders them, so each kind of term may have a side of its own.
     */
    private final int[] sides = new int[3];

    private long terms;

    private AbaqusReader(Content content, Reading reading) throws IOException {
        super(content.name(), reading.dropZeros());
        this.content = content;
        this.blockBytes = reading.blockBytes();
        NumberSet found = new NumberSet(content.storedBytes(), reading.idMemory());
        LineCursor.read(content, blockBytes, lines -> survey(new AbaqusTerms(lines), found));
        places = found.toNumbering();
    }

    public static boolean recognises(Content content) throws IOException {
        return AbaqusDetection.showsMatrix(content);
    }

    public static MatrixReader open(Content content, Reading reading) throws IOException {
        return new AbaqusReader(content, reading);
    }

    private void survey(AbaqusTerms term, NumberSet found) throws IOException {
        while (term.next() != null) {
            found.add(term.row);
            found.add(term.column);
            if (term.row != term.column) {
                boolean sameNode = AbaqusTerms.nodeOf(term.row) == AbaqusTerms.nodeOf(term.column);
                int internal = sameNode ? 0 : (term.row < 0 ? 1 : 0) + (term.column < 0 ? 1 : 0);
                sides[internal] |= term.row > term.column ? LOWER : UPPER;
            }
        }
        terms = term.seen;
        if (terms == 0) {
            throw new BadContentException("the file has no line of 'node, dof, node, dof, value'");
        }
    }

    private boolean isTriangle() {
        return sides[0] != (LOWER | UPPER) && sides[1] != (LOWER | UPPER) && sides[2] != (LOWER | UPPER);
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        boolean triangle = isTriangle();
        LineCursor.read(content, blockBytes, lines -> {
            AbaqusTerms term = new AbaqusTerms(lines);
            for (String value = term.next(); value != null; value = term.next()) {
                int row = places.vertexOf(triangle ? Math.max(term.row, term.column) : term.row);
                int column = places.vertexOf(triangle ? Math.min(term.row, term.column) : term.column);
                if (row < 0 || column < 0) {
                    throw new BadContentException("the file changed while it was being read");
                }
                sink.real(row, column, withValues ? NumberWords.real(value) : 1);
            }
        });
    }

    @Override
    public int rows() {
        return places.size();
    }

    @Override
    public long storedEntries() {
        return terms;
    }

    @Override
    public Storage storage() {
        return new Storage(Field.REAL, isTriangle() ? Symmetry.SYMMETRIC : Symmetry.GENERAL);
    }
}
