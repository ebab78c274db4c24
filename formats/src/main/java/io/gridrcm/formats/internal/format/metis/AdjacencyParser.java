package io.gridrcm.formats.internal.format.metis;

import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.text.BlockParser;
import io.gridrcm.formats.internal.text.Digits;
import io.gridrcm.formats.internal.text.TextBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads adjacency lines, one for each vertex. A blank line is a vertex without neighbours, and a comment is none. */
abstract class AdjacencyParser implements BlockParser {
    private static final int COMMON_NEIGHBOURS = 1 << 12;

    final GraphHeader header;
    private final int[] line = new int[COMMON_NEIGHBOURS];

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
    public void parse(TextBlock text) throws IOException {
        ByteBuffer longs = ByteBuffer.wrap(text.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        boolean bare = !header.weighted() && header.leadingWords() == 0;
        while (text.position() < text.end()) {
            if (!(bare && vertex < header.vertices() && readCommonLine(text, longs))) {
                readAnyLine(text);
            }
        }
    }

    private void readAnyLine(TextBlock text) throws BadContentException {
        text.nextLine();
        if (!text.nextWordOrComment()) {
            vertex = Math.min(vertex + 1, header.vertices());
        } else if (!text.isComment()) {
            readLine(text);
            vertex++;
        }
    }

    /** Reads a short line of neighbours of up to eight digits, between single spaces, and leaves any other. */
    private boolean readCommonLine(TextBlock text, ByteBuffer longs) throws BadContentException {
        byte[] bytes = text.bytes();
        int at = text.position();
        at += bytes[at] == ' ' ? 1 : 0;
        int count = 0;
        for (int last = header.vertices() - 1; bytes[at] > '\r'; at += bytes[at] == ' ' ? 1 : 0) {
            long word = longs.getLong(at);
            int digits = Digits.leading(word);
            int neighbour = Digits.decimal(word, digits) - 1;
            at += digits;
            // Negative when any of its terms is.
            int margins = (digits - 1) | neighbour | (last - neighbour) | (' ' - bytes[at]) | (line.length - 1 - count);
            if (margins < 0) {
                return false;
            }
            line[count++] = neighbour;
        }
        at += bytes[at] == '\r' ? 1 : 0;
        if (bytes[at] != '\n') {
            return false;
        }
        text.skipLines(1, at + 1);
        for (int k = 0; k < count; k++) {
            neighbour(line[k], text);
        }
        vertex++;
        return true;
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
