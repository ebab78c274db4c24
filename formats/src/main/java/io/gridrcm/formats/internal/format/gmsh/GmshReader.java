package io.gridrcm.formats.internal.format.gmsh;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.ids.IdTable;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.SequentialReader;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.text.FirstLines;
import io.gridrcm.formats.internal.text.LineCursor;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * Streams a Gmsh mesh as the graph of nodes that share an element, in the order of their tags. Opening reads the whole
 * file.
 */
public final class GmshReader extends SequentialReader {
    private final Content content;
    private final int blockBytes;
    private final NumberIds tags;
    private long nodes;
    private long pairs;

    private GmshReader(Content content, Reading reading) throws IOException {
        super(content.name(), false);
        this.content = content;
        this.blockBytes = reading.blockBytes();
        NumberSet found = new NumberSet(content.storedBytes(), reading.idMemory());
        parse(
                tag -> {
                    found.add(tag);
                    nodes++;
                },
                (element, size) -> pairs += size * (size - 1L) / 2);
        tags = found.toNumbering();
        if (tags.size() != nodes) {
            throw new BadInputException(
                    content.name(), "a node's tag is repeated: " + nodes + " nodes have " + tags.size() + " tags");
        }
    }

    public static boolean recognises(Content content) {
        List<String> head = FirstLines.linesOf(content);
        return head.contains("$MeshFormat") || head.indexOf("$Comments") == 0 || head.indexOf("$NOD") == 0;
    }

    public static MatrixReader open(Content content, Reading reading) throws IOException {
        return new GmshReader(content, reading);
    }

    private void parse(LongConsumer node, MeshParser.Elements element) throws IOException {
        LineCursor.read(content, blockBytes, lines -> new MeshParser(lines, node, element).parse());
    }

    /** A graph drops repeated pairs by itself, but a written matrix would add them up. */
    @Override
    protected void scan(ValueSink sink, boolean withValues) throws IOException {
        LongConsumer entry = pair -> sink.pattern((int) (pair >>> Integer.SIZE), (int) pair);
        if (!withValues) {
            forEachPair(entry);
            return;
        }
        LongStream.Builder gathered = LongStream.builder();
        forEachPair(gathered);
        long[] sorted = gathered.build().toArray();
        Arrays.sort(sorted);
        for (int k = 0; k < sorted.length; k++) {
            if (k == 0 || sorted[k] != sorted[k - 1]) {
                entry.accept(sorted[k]);
            }
        }
    }

    /** Gives two vertices as one number, the larger in its high half. */
    private void forEachPair(LongConsumer pair) throws IOException {
        parse(tag -> {}, (element, size) -> {
            for (int k = 0; k < size; k++) {
                element[k] = vertexOf(element[k]);
                for (int j = 0; j < k; j++) {
                    if (element[j] != element[k]) {
                        pair.accept(
                                Math.max(element[j], element[k]) << Integer.SIZE | Math.min(element[j], element[k]));
                    }
                }
            }
        });
    }

    private int vertexOf(long tag) throws BadContentException {
        int vertex = tags.vertexOf(tag);
        if (vertex < 0) {
            throw new BadContentException("an element has the node " + tag + ", which $Nodes does not list");
        }
        return vertex;
    }

    @Override
    public int rows() {
        return tags.size();
    }

    @Override
    public IdTable ownIds() {
        return tags;
    }

    @Override
    public long storedEntries() {
        return pairs;
    }

    @Override
    public Meaning meaning() {
        return Meaning.EDGES;
    }

    @Override
    public Storage storage() {
        return new Storage(Field.PATTERN, Symmetry.SYMMETRIC);
    }
}
