package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.ids.Numbering;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.read.EntryBatch;
import io.gridrcm.formats.internal.read.MatrixReader;
import io.gridrcm.formats.internal.read.Reading;
import io.gridrcm.formats.internal.read.Share;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.ParallelScan;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import io.gridrcm.formats.internal.values.Storage;
import io.gridrcm.formats.internal.values.Tally;
import io.gridrcm.formats.internal.values.ValueSink;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Streams an edge list as a matrix, with weights for values. Opening reads the file to number its vertices, so that
 * streaming only has to look them up.
 */
public final class EdgeListReader implements MatrixReader {
    private final EdgeList list;
    private final TextBody body;
    private final Numbering numbering;
    private final List<String> warnings;
    private final boolean dropZeros;
    private final boolean idsAreRows;

    /** The most fields that the values' pass has seen in a line. */
    private int widest;

    private EdgeListReader(EdgeList list, Numbering numbering, List<String> warnings, Reading reading) {
        this.list = list;
        this.body = list.body();
        this.numbering = numbering;
        this.warnings =
                Stream.concat(list.warnings().stream(), warnings.stream()).toList();
        this.dropZeros = reading.dropZeros() && list.dialect().weight() != Dialect.NONE;
        this.idsAreRows = reading.rows().isPresent();
    }

    /**
     * A reader for each part of one graph. They share one numbering, of the ids in all the parts.
     *
     * @param trusted whether the user has said that they are edge lists
     */
    public static List<EdgeListReader> openAll(List<Content> parts, Reading reading, boolean trusted)
            throws IOException {
        long textBytes = 0;
        for (Content part : parts) {
            textBytes += new TextBody(part, 0, 0, reading.blockBytes()).estimatedBytes();
        }
        NumberSet ids = new NumberSet(textBytes, reading.idMemory());
        List<EdgeList> lists = new ArrayList<>();
        for (Content part : parts) {
            lists.add(EdgeList.scan(part, ids, reading, trusted));
        }
        List<String> warnings = new ArrayList<>();
        Numbering numbering = Vertices.of(lists, ids, reading, warnings);
        List<EdgeListReader> readers = new ArrayList<>();
        for (EdgeList list : lists) {
            readers.add(new EdgeListReader(list, numbering, readers.isEmpty() ? warnings : List.of(), reading));
        }
        return readers;
    }

    @Override
    public @Nullable Numbering ownIds() {
        return idsAreRows ? null : numbering;
    }

    @Override
    public Meaning meaning() {
        StatedSize size = list.size();
        return size != null && size.form() != StatedSize.Form.COUNTS ? Meaning.MATRIX : Meaning.EDGES;
    }

    @Override
    public boolean weighsEdges() {
        return "weight".equals(weightColumn());
    }

    @Override
    public @Nullable String weightColumn() {
        int column = list.dialect().weight();
        return column == Dialect.NONE
                ? null
                : column < list.names().size() ? list.names().get(column) : Integer.toString(column + 1);
    }

    @Override
    public int rows() {
        return numbering.size();
    }

    /** As if no edge were listed in both directions. */
    @Override
    public long expectedEntries() {
        return 2 * list.edges();
    }

    @Override
    public long storedEntries() {
        return list.edges();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public boolean isDivisible() {
        return body.content().isPlain();
    }

    @Override
    public long stream(Share share, EntrySink sink, int threads, DoubleConsumer shareRead) throws IOException {
        List<PatternParser> parsers = new ArrayList<>();
        while (parsers.size() < body.usefulThreads(share, threads)) {
            parsers.add(new PatternParser(sink));
        }
        try (Blocks blocks = body.blocksOf(share)) {
            ParallelScan.run(blocks, parsers, shareRead);
        } catch (BadContentException e) {
            body.parseInOrder(new PatternParser((rows, columns, count, symmetric) -> {}));
            throw body.changed();
        }
        return parsers.stream().mapToLong(parser -> parser.seen).sum();
    }

    @Override
    public void checkCount(long stored) {
        if (stored != list.lines()) {
            throw body.changed();
        }
    }

    @Override
    public boolean declaresField() {
        return false;
    }

    @Override
    public Storage storage() {
        Field field = list.weights().field();
        Symmetry mirrored = field == Field.COMPLEX ? Symmetry.HERMITIAN : Symmetry.SYMMETRIC;
        return new Storage(field, list.symmetric() ? mirrored : Symmetry.GENERAL);
    }

    @Override
    public @Nullable Field certainField() {
        Field field = list.weights().field();
        return field == Field.INTEGER ? null : field;
    }

    @Override
    public void streamValues(ValueSink sink) throws IOException {
        WeightParser parser = new WeightParser(sink);
        body.parseInOrder(parser);
        checkCount(parser.seen);
        widest = parser.mostFields;
    }

    /** A last line that states the size is told by its place, which only a reading in order knows. */
    @Override
    public boolean dividesValues() {
        return isDivisible() && list.lines() == list.edges();
    }

    @Override
    public long streamValues(Share share, Supplier<ValueSink> sinks, int threads) throws IOException {
        if (!dividesValues()) {
            return MatrixReader.super.streamValues(share, sinks, threads);
        }
        List<WeightParser> parsers = Stream.generate(() -> new WeightParser(sinks.get()))
                .limit(body.usefulThreads(share, threads))
                .toList();
        try (Blocks blocks = body.blocksOf(share)) {
            ParallelScan.run(blocks, parsers, shareRead -> {});
        } catch (BadContentException e) {
            streamValues(new Tally());
            throw body.changed();
        }
        widest = parsers.stream().mapToInt(parser -> parser.mostFields).max().orElse(0);
        return parsers.stream().mapToLong(parser -> parser.seen).sum();
    }

    @Override
    public List<String> leftOut() {
        return list.weights().leavesOutFields(widest) ? List.of("the fields that are no end and no weight") : List.of();
    }

    private int known(int vertex) {
        if (vertex < 0) {
            throw body.changed();
        }
        return vertex;
    }

    /** A last line that states the size gives an entry on the diagonal, or none if rows count from 0. */
    private final class PatternParser extends EdgeParser {
        private final EntryBatch batch;

        PatternParser(EntrySink sink) {
            super(list.dialect());
            batch = new EntryBatch(sink, list.symmetric());
        }

        @Override
        public void parse(TextBlock text) throws BadContentException {
            super.parse(text);
            batch.flush();
        }

        @Override
        boolean takesNumbers() {
            return numbering instanceof NumberIds && !dropZeros;
        }

        @Override
        void numericEdges(long[] ends, int count) {
            NumberIds ids = (NumberIds) numbering;
            for (int k = 0; k < count; k += 2) {
                int source = ids.vertexOf(ends[k]);
                if (source >= 0 || !list.isSize(ends[k])) {
                    batch.add(known(source), known(ids.vertexOf(ends[k + 1])));
                }
            }
        }

        @Override
        void edge(String source, String target, List<String> fields) throws BadContentException {
            int row = numbering.vertexOf(source);
            boolean size = row < 0 && list.isSize(NumberIds.parse(source).orElse(-1));
            if (!size && !(dropZeros && list.weights().isZero(fields))) {
                batch.add(known(row), known(numbering.vertexOf(target)));
            }
        }
    }

    private final class WeightParser extends EdgeParser {
        private final ValueSink sink;
        private int mostFields;

        WeightParser(ValueSink sink) {
            super(list.dialect());
            this.sink = sink;
            BadInputException doubt = list.weights().doubt();
            if (doubt != null) {
                throw doubt;
            }
        }

        @Override
        void edge(String source, String target, List<String> fields) throws BadContentException {
            if (seen <= list.edges()) {
                mostFields = Math.max(mostFields, fields.size());
                list.weights().put(sink, known(numbering.vertexOf(source)), known(numbering.vertexOf(target)), fields);
            }
        }
    }
}
