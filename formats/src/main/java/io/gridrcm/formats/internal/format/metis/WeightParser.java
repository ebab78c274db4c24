package io.gridrcm.formats.internal.format.metis;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.NumberWords;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import java.io.IOException;
import java.util.stream.DoubleStream;

/** Gathers the numbers that precede each line's neighbours. */
final class WeightParser extends AdjacencyParser {
    /** From here on, a double may stand for another integer than the one written. */
    private static final double INEXACT = 0x1p53;

    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private long count;

    private WeightParser(GraphHeader header) {
        super(header);
    }

    /** The numbers of all vertices, line after line. */
    static double[] read(GraphHeader header, TextBody body) throws IOException {
        WeightParser parser = new WeightParser(header);
        body.parseInOrder(parser);
        if (parser.verticesRead() < header.vertices()) {
            throw new BadInputException(
                    body.content().name(),
                    "the line of vertex " + (parser.verticesRead() + 1)
                            + " lacks the weights that the header declares");
        }
        return parser.numbers.build().toArray();
    }

    @Override
    void leadingNumber(TextBlock text) throws BadContentException {
        double number = NumberWords.real(text.word());
        if (Math.abs(number) >= INEXACT) {
            throw new BadContentException("vertex weight " + Printable.quote(text.word()) + " is too large");
        }
        // A blank line stops the count at its vertex.
        if (vertex == verticesRead()) {
            numbers.add(number);
            count++;
        }
    }

    @Override
    void neighbour(int neighbour, TextBlock text) {}

    private long verticesRead() {
        return count / header.leadingWords();
    }
}
