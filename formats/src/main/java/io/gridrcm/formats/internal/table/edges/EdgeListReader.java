package io.gridrcm.formats.internal.table.edges;

import io.gridrcm.formats.internal.ids.IdTable;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.reader.EntryBatch;
import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.Tally;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.table.Row;
import io.gridrcm.formats.internal.table.edges.PlainEdgeLines.Shortcut;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.sparse.Field;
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
    /** The graph's first part. */
    private final EdgeList first;

    private final TextBody body;
    private final WeightColumn column;
    private final IdTable numbering;
    private final List<String> warnings;
    private final boolean dropZeros;

    private EdgeListReader(EdgeList list, EdgeList first, IdTable numbering, List<String> warnings) {
        this.list = list;
        this.first = first;
        this.body = list.body();
        this.column = list.weights().column;
        this.numbering = numbering;
        this.warnings =
                Stream.concat(list.warnings().stream(), warnings.stream()).toList();
        this.dropZeros = list.layout().reading.dropZeros() && column.field() != Field.PATTERN;
        if (dropZeros) {
            column.requireSettled();
        }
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
            lists.get(lists.size() - 1).requireEndsOf(lists.get(0));
        }
        List<String> warnings = new ArrayList<>();
        IdTable numbering = EdgeNumbering.of(lists, ids, reading, warnings);
        List<EdgeListReader> readers = new ArrayList<>();
        for (EdgeList list : lists) {
            readers.add(new EdgeListReader(list, lists.get(0), numbering, readers.isEmpty() ? warnings : List.of()));
        }
        return readers;
    }

    @Override
    public @Nullable IdTable ownIds() {
        return list.layout().reading.rows().isPresent() ? null : numbering;
    }

    @Override
    public Meaning meaning() {
        return list.meaning();
    }

    @Override
    public boolean weighsEdges() {
        return column.named;
    }

    @Override
    public @Nullable String weightColumn() {
        return column.name();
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
        return body.content().isPlain() && !list.counted().spansLines();
    }

    @Override
    public long stream(FileShare share, EntrySink sink, int threads, DoubleConsumer shareRead) throws IOException {
        try {
            return read(share, threads, () -> new PositionStreamer(sink), shareRead);
        } catch (BadContentException e) {
            new PositionStreamer((rows, columns, count, symmetric) -> {}).readInOrder(body);
            throw body.changed();
        }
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
        Field field = column.field();
        Symmetry mirrored = field == Field.COMPLEX ? Symmetry.HERMITIAN : Symmetry.SYMMETRIC;
        return new Storage(field, list.isSymmetric() ? mirrored : Symmetry.GENERAL);
    }

    @Override
    public @Nullable Field certainField() {
        list.requireWeightsOf(first);
        Field field = column.field();
        return field == Field.INTEGER ? null : field;
    }

    @Override
    public void streamValues(ValueSink sink) throws IOException {
        WeightStreamer parser = new WeightStreamer(sink);
        parser.readInOrder(body);
        checkCount(parser.seen);
    }

    /** A last line that states the size is told by its place, which only a reading in order knows. */
    @Override
    public boolean dividesValues() {
        return isDivisible() && list.lines() == list.edges();
    }

    @Override
    public long streamValues(FileShare share, Supplier<ValueSink> sinks, int threads) throws IOException {
        if (!dividesValues()) {
            return MatrixReader.super.streamValues(share, sinks, threads);
        }
        try {
            return read(share, threads, () -> new WeightStreamer(sinks.get()), shareRead -> {});
        } catch (BadContentException e) {
            streamValues(new Tally());
            throw body.changed();
        }
    }

    @Override
    public List<String> leftOut() {
        return column.leavesOutFields() ? List.of("the fields that are no end and no weight") : List.of();
    }

    /** Returns how many edges the share has. Only a reading in order can name a fault's line. */
    private long read(FileShare share, int threads, Supplier<EdgeParser> parsers, DoubleConsumer shareRead)
            throws IOException {
        if (list.counted().spansLines()) {
            EdgeParser parser = parsers.get();
            parser.readInOrder(body);
            return parser.seen;
        }
        long seen = 0;
        for (EdgeParser parser : EdgeParser.inParallel(body, share, threads, parsers, shareRead)) {
            seen += parser.seen;
        }
        return seen;
    }

    private int known(int vertex) {
        if (vertex < 0) {
            throw body.changed();
        }
        return vertex;
    }

    /** A last line that states the size gives an entry on the diagonal, or none if rows count from 0. */
    private final class PositionStreamer extends EdgeParser {
        private final EntryBatch batch;

        PositionStreamer(EntrySink sink) {
            super(list.layout(), numbering instanceof NumberIds && !dropZeros ? Shortcut.ANY_LINES : Shortcut.NONE);
            batch = new EntryBatch(sink, list.isSymmetric());
        }

        @Override
        public void parse(TextBlock text) throws IOException {
            super.parse(text);
            batch.flush();
        }

        @Override
        void numericEdges(long[] ends, int count, String weight) {
            NumberIds ids = (NumberIds) numbering;
            for (int k = 0; k < count; k += 2) {
                int source = ids.vertexOf(ends[k]);
                if (source >= 0 || !list.isSize(ends[k])) {
                    batch.add(known(source), known(ids.vertexOf(ends[k + 1])));
                }
            }
        }

        @Override
        void edge(String source, String target, Row row) throws BadContentException {
            int from = numbering.vertexOf(source);
            boolean size = from < 0 && list.isSize(NumberIds.parse(source).orElse(-1));
            if (!size && !(dropZeros && list.weights().isZero(row))) {
                batch.add(known(from), known(numbering.vertexOf(target)));
            }
        }
    }

    private final class WeightStreamer extends EdgeParser {
        private final ValueSink sink;

        WeightStreamer(ValueSink sink) {
            super(
                    list.layout(),
                    numbering instanceof NumberIds && list.lines() == list.edges()
                            ? list.weights().shortcut()
                            : Shortcut.NONE);
            this.sink = sink;
            list.requireWeightsOf(first);
        }

        @Override
        void numericEdges(long[] ends, int count, String weight) throws BadContentException {
            NumberIds ids = (NumberIds) numbering;
            for (int k = 0; k < count; k += 2) {
                list.weights().put(sink, known(ids.vertexOf(ends[k])), known(ids.vertexOf(ends[k + 1])), weight);
            }
        }

        @Override
        void edge(String source, String target, Row row) throws BadContentException {
            if (seen <= list.edges()) {
                list.weights().put(sink, known(numbering.vertexOf(source)), known(numbering.vertexOf(target)), row);
            }
        }
    }
}
