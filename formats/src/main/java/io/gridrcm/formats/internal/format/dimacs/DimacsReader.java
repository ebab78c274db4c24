package io.gridrcm.formats.internal.format.dimacs;

import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.SequentialReader;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.FirstLines;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.formats.internal.text.NumberWords;
import io.gridrcm.graph.internal.SplitMix;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Streams a DIMACS or PACE graph, with its weights for values. Arcs are a general matrix. Edges are a symmetric one,
 * unless the file lists each from both ends, so opening reads all the edges but only the first arc.
 */
public final class DimacsReader extends SequentialReader {
    private final Content content;
    private final int blockBytes;
    private final int base;
    private int rows;
    private long edges;
    private boolean weighted;
    private boolean mirrored;
    private Meaning meaning = Meaning.ARCS;
    private List<String> warnings = List.of();
    private volatile List<String> leftOut = List.of();

    private DimacsReader(Content content, Reading reading) {
        super(content.name(), reading.dropZeros());
        this.content = content;
        this.blockBytes = reading.blockBytes();
        this.base = reading.base().orElse(1);
    }

    public static boolean recognises(Content content) throws IOException {
        if (!mayOpen(FirstLines.linesOf(content))) {
            return false;
        }
        try (LineCursor lines = new LineCursor(content, LineCursor.GLANCE_BYTES)) {
            return DimacsHeader.opens(lines);
        } catch (BadContentException notText) {
            return false;
        }
    }

    private static boolean mayOpen(List<String> head) {
        for (String line : head) {
            if ("#%".indexOf(line.charAt(0)) < 0) {
                return "cCpP".indexOf(line.charAt(0)) >= 0;
            }
        }
        return false;
    }

    public static MatrixReader open(Content content, Reading reading) throws IOException {
        DimacsReader reader = new DimacsReader(content, reading);
        LineCursor.read(content, reader.blockBytes, reader::survey);
        return reader;
    }

    private void survey(LineCursor lines) throws IOException {
        DimacsEdges edge = new DimacsEdges(lines, base);
        rows = edge.problem.vertices();
        edges = edge.problem.edges();
        long imbalance = 0; // an edge and its mirror image cancel
        while (edge.next() && edge.letter != DimacsEdges.ARC) {
            imbalance += SplitMix.at(edge.from, edge.to) - SplitMix.at(edge.to, edge.from);
        }
        weighted = edge.weighted;
        if (edge.letter != DimacsEdges.ARC) {
            mirrored = imbalance != 0;
            meaning = mirrored ? Meaning.EDGES : Meaning.NEIGHBOURS;
            settleCount(edge);
        }
    }

    /** Files in use count an edge once and list it twice, or the reverse. */
    private void settleCount(DimacsEdges last) throws BadContentException {
        boolean listedTwice = !mirrored && last.seen == 2 * edges;
        boolean countedTwice = mirrored && last.letter == DimacsEdges.EDGE && 2 * last.seen == edges;
        if (countedTwice) {
            warnings = List.of(Printable.of(content.name()) + " declares " + edges + " edges and lists " + last.seen
                    + "; it was taken to count each from both ends, and not to be cut off");
        } else if (last.seen != edges && !listedTwice) {
            throw LineCursor.miscount("edges", last.seen, edges);
        }
        edges = last.seen;
    }

    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        LineCursor.read(content, blockBytes, lines -> {
            DimacsEdges edge = new DimacsEdges(lines, base);
            if (edge.problem.vertices() != rows) {
                throw new BadContentException("the file changed while it was being read");
            }
            boolean furtherNumbers = false;
            while (edge.next()) {
                if (weighted && withValues) {
                    NumberWords.putIntegerOrReal(
                            sink, edge.from, edge.to, lines.text().word());
                } else {
                    sink.pattern(edge.from, edge.to);
                }
                furtherNumbers |= edge.hasFurtherNumbers();
            }
            noteLeftOut(edge, furtherNumbers);
            if (edge.seen != edges) {
                throw LineCursor.miscount("edges", edge.seen, edges);
            }
        });
    }

    private void noteLeftOut(DimacsEdges last, boolean furtherNumbers) {
        List<String> parts = new ArrayList<>();
        if (furtherNumbers) {
            parts.add(
                    "each edge's numbers other than its " + (last.problem.name().equals("min") ? "cost" : "weight"));
        }
        if (last.describesVertices) {
            parts.add("the lines that describe vertices");
        }
        leftOut = List.copyOf(parts);
    }

    @Override
    public List<String> leftOut() {
        return leftOut;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public long storedEntries() {
        return Math.min(edges, content.maxBytes() / "1 2\n".length());
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public boolean declaresField() {
        return false;
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }

    @Override
    public Storage storage() {
        return new Storage(weighted ? Field.INTEGER : Field.PATTERN, mirrored ? Symmetry.SYMMETRIC : Symmetry.GENERAL);
    }
}
