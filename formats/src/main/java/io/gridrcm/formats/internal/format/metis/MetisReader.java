package io.gridrcm.formats.internal.format.metis;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.RowTarget;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.reader.VertexWeights;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.NumberWords;
import io.gridrcm.formats.internal.text.Opening;
import io.gridrcm.formats.internal.text.ParallelScan;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.RowSlice;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Streams a METIS or Chaco graph as its adjacency matrix, with edge weights for values. Opening checks every line. */
public final class MetisReader implements MatrixReader {
    private final Census census;
    private final TextBody body;
    private final boolean dropZeros;

    public MetisReader(Census census, boolean dropZeros) {
        BadInputException fault = census.fault();
        if (fault != null) {
            throw fault;
        }
        this.census = census;
        this.body = census.body;
        this.dropZeros = dropZeros && census.header.weighted();
    }

    public static MetisReader open(Content content, Reading reading) throws IOException {
        Opening opening = Opening.of(content);
        GraphHeader header = GraphHeader.of(opening.numbers());
        if (header == null) {
            throw opening.refusal("a METIS graph starts with 'vertices edges [flags [weights]]', with at most "
                    + MAX_ROWS + " vertices and flags of 0 and 1, not with " + Printable.quote(opening.text()));
        }
        return new MetisReader(Census.take(header, opening, reading.blockBytes()), reading.dropZeros());
    }

    @Override
    public int rows() {
        return census.header.vertices();
    }

    @Override
    public long expectedEntries() {
        return census.neighbours();
    }

    @Override
    public long storedEntries() {
        return census.neighbours();
    }

    @Override
    public List<String> warnings() {
        String name = Printable.of(body.content().name());
        List<String> warnings = new ArrayList<>();
        if (census.isOneSided()) {
            warnings.add(name + " lists an edge on one side only");
        }
        if (!census.matchesEdgeCount()) {
            warnings.add(name + " declares " + census.header.edges() + " edges, but lists " + census.neighbours()
                    + " neighbours, not twice as many");
        }
        return warnings;
    }

    @Override
    public boolean isDivisible() {
        return false;
    }

    @Override
    public long stream(FileShare share, EntrySink sink, int threads, DoubleConsumer shareRead) throws IOException {
        MatrixSink entries = (rows, columns, words, count) -> sink.accept(rows, columns, count, false);
        return parse(new RowTarget(entries, Field.PATTERN, threads, shareRead));
    }

    @Override
    public boolean streamRows(RowTarget target) throws IOException {
        if (target.field() == Field.PATTERN) {
            checkCount(parse(target));
        }
        return target.field() == Field.PATTERN;
    }

    private long parse(RowTarget target) throws IOException {
        List<PatternParser> parsers = new ArrayList<>();
        while (parsers.size() < body.usefulThreads(FileShare.WHOLE, target.threads())) {
            parsers.add(new PatternParser(target.sink()));
        }
        try (Blocks blocks = body.inOrder()) {
            ParallelScan.run(blocks, parsers, target.shareRead());
        } catch (BadContentException e) {
            throw body.changed();
        }
        long seen = 0;
        for (PatternParser parser : parsers) {
            seen += parser.seen;
        }
        return seen;
    }

    @Override
    public void checkCount(long stored) {
        if (stored != census.neighbours()) {
            throw body.changed();
        }
    }

    @Override
    public boolean declaresField() {
        return false;
    }

    @Override
    public Storage storage() {
        return new Storage(census.header.weighted() ? Field.INTEGER : Field.PATTERN, Symmetry.GENERAL);
    }

    @Override
    public void streamValues(ValueSink sink) throws IOException {
        body.parseInOrder(new AdjacencyParser(census.header) {
            @Override
            void neighbour(int neighbour, TextBlock text) throws BadContentException {
                if (header.weighted()) {
                    NumberWords.putIntegerOrReal(sink, vertex, neighbour, text.word());
                } else {
                    sink.pattern(vertex, neighbour);
                }
            }
        });
    }

    @Override
    public List<String> leftOut() {
        return census.header.leadingWords() == 0 ? List.of() : List.of("the vertex weights, sizes or numbers");
    }

    @Override
    public @Nullable VertexWeights vertexWeights() throws IOException {
        int width = census.header.leadingWords();
        if (width == 0) {
            return null;
        }
        return VertexWeights.wrap(WeightParser.read(census.header, body), width, width > constraints());
    }

    @Override
    public int constraints() {
        return census.header.constraints();
    }

    @Override
    public boolean weighsEdges() {
        return census.header.weighted();
    }

    @Override
    public Meaning meaning() {
        return Meaning.NEIGHBOURS;
    }

    /** Gives each block of lines as one slice of rows. */
    private final class PatternParser extends AdjacencyParser {
        private final MatrixSink sink;
        private int[] ends = {};
        private int[] neighbours = {};
        private int first;
        private int rows; // up to the last that has a neighbour
        private int size;
        private long seen;

        PatternParser(MatrixSink sink) {
            super(census.header);
            this.sink = sink;
        }

        @Override
        public void parse(TextBlock text) throws IOException {
            first = census.firstVertexOf(text);
            vertex = first;
            rows = 0;
            size = 0;
            super.parse(text);
            if (size > 0) {
                sink.acceptRows(
                        new RowSlice(Field.PATTERN, false, first, Arrays.copyOf(ends, rows), neighbours, new long[0]));
            }
        }

        @Override
        void neighbour(int neighbour, TextBlock text) throws BadContentException {
            seen++;
            if (dropZeros && text.isZero()) {
                return;
            }
            for (; rows <= vertex - first; rows++) {
                ends = withRoomAfter(ends, rows);
                ends[rows] = size;
            }
            neighbours = withRoomAfter(neighbours, size);
            neighbours[size++] = neighbour;
            ends[rows - 1] = size;
        }

        private static int[] withRoomAfter(int[] items, int count) {
            return count < items.length ? items : Arrays.copyOf(items, 2 * count + 1);
        }
    }
}
