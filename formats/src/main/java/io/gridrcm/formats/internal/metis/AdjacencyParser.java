package io.gridrcm.formats.internal.metis;

import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.text.BlockParser;
import io.gridrcm.formats.internal.text.TextBlock;

/** Reads adjacency lines, one for each vertex. A blank line is a vertex without neighbours, and a comment is none. */
abstract class AdjacencyParser implements BlockParser {
    final GraphHeader header;

    /** The vertex whose line comes next. */
    int vertex;

    AdjacencyParser(GraphHeader header) {
        this.header = header;
    }

    /** Takes a neighbour of {@link #vertex}. In a weighted graph the cursor is on the edge's weight. */
    abstract void neighbour(int neighbour, TextBlock text) throws BadContentException;

    /** Takes a size or a weight of {@link #vertex}, which is under the cursor. */
    void leadingNumber(TextBlock text) throws BadContentException {
        text.requireNumber();
    }

    @Override
    public void parse(TextBlock text) throws BadContentException {
        while (text.nextLine()) {
            if (!text.nextWordOrComment()) {
                vertex = Math.min(vertex + 1, header.vertices());
            } else if (!text.isComment()) {
                readLine(text);
                vertex++;
            }
        }
    }

    private void readLine(TextBlock text) throws BadContentException {
        if (vertex == header.vertices()) {
            throw new BadContentException("more adjacency lines than the " + vertex + " vertices declared");
        }
        boolean more = true;
        for (int word = 0; word < header.leadingWords(); word++) {
            if (!more) {
                throw new BadContentException("the line ends before its vertex weights");
            }
            leadingNumber(text);
            more = text.nextWord();
        }
        for (; more; more = text.nextWord()) {
            int neighbour = text.index("neighbour", 1, header.vertices());
            if (header.weighted() && !text.nextWord()) {
                throw new BadContentException("neighbour " + (neighbour + 1) + " has no edge weight");
            }
            neighbour(neighbour, text);
        }
    }
}
