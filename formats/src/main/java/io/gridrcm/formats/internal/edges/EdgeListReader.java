package io.gridrcm.formats.internal.edges;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Content;
import io.gridrcm.formats.internal.ids.IdMemory;
import io.gridrcm.formats.internal.ids.NumberIds;
import io.gridrcm.formats.internal.ids.NumberSet;
import io.gridrcm.formats.internal.ids.Numbering;
import io.gridrcm.formats.internal.io.BadContentException;
import io.gridrcm.formats.internal.read.EntryBatch;
import io.gridrcm.formats.internal.read.MatrixReader;
import io.gridrcm.formats.internal.read.Share;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.ParallelScan;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import io.gridrcm.formats.internal.values.NumberWords;
import io.gridrcm.formats.internal.values.Storage;
import io.gridrcm.formats.internal.values.ValueSink;
import io.gridrcm.graph.EntrySink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Streams an edge list as a general matrix, with weights for values. Opening reads the file to number its vertices, so
 * that streaming only has to look them up.
 */
public final class EdgeListReader implements MatrixReader {
    private final EdgeList list;
    private final TextBody body;
    private final Numbering numbering;
    private final List<String> warnings;
    private final boolean dropZeros;

    private EdgeListReader(EdgeList list, Numbering numbering, List<String> warnings, boolean dropZeros) {
        this.list = list;
        this.body = list.body();
        this.numbering = numbering;
        this.warnings =
                Stream.concat(list.warnings().stream(), warnings.stream()).toList();
        this.dropZeros = dropZeros && list.dialect().weight() != Dialect.NONE;
    }

    /** A reader for each part of one graph. They share one numbering, of the ids in all the parts. */
    public static List<EdgeListReader> openAll(
            List<Content> parts, boolean dropZeros, int blockBytes, int threads, IdMemory memory) throws IOException {
        long textBytes = 0;
        for (Content part : parts) {
            textBytes += new TextBody(part, 0, 0, blockBytes).estimatedBytes();
        }
        NumberSet ids = new NumberSet(textBytes, memory);
        List<EdgeList> lists = new ArrayList<>();
        for (Content part : parts) {
            lists.add(EdgeList.scan(part, ids, blockBytes, threads));
        }
        List<String> warnings = new ArrayList<>();
        Numbering numbering =
                lists.stream().anyMatch(EdgeList::textual) ? LabelScan.of(lists, warnings, memory) : ids.toNumbering();
        if (numbering.size() == 0) {
            throw new BadInputException(parts.get(0).name(), "the edge list holds no edges");
        }
        List<EdgeListReader> readers = new ArrayList<>();
        for (EdgeList list : lists) {
            readers.add(new EdgeListReader(list, numbering, readers.isEmpty() ? warnings : List.of(), dropZeros));
        }
        return readers;
    }

    @Override
    public Numbering ownIds() {
        return numbering;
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
        if (stored != list.edges()) {
            throw body.changed();
        }
    }

    @Override
    public boolean declaresField() {
        return false;
    }

    @Override
    public Storage storage() {
        boolean weighted = list.dialect().weight() != Dialect.NONE;
        return new Storage(weighted ? Storage.Field.INTEGER : Storage.Field.PATTERN, Storage.Symmetry.GENERAL);
    }

    @Override
    public void streamValues(ValueSink sink) throws IOException {
        boolean weighted = storage().field() != Storage.Field.PATTERN;
        EdgeParser parser = new EdgeParser(list.dialect()) {
            @Override
            void edge(String source, String target, String weight) throws BadContentException {
                int row = known(numbering.vertexOf(source));
                int column = known(numbering.vertexOf(target));
                if (weighted) {
                    NumberWords.putIntegerOrReal(sink, row, column, weight.isEmpty() ? "1" : weight);
                } else {
                    sink.pattern(row, column);
                }
            }
        };
        body.parseInOrder(parser);
        checkCount(parser.seen);
    }

    private int known(int vertex) {
        if (vertex < 0) {
            throw body.changed();
        }
        return vertex;
    }

    private final class PatternParser extends EdgeParser {
        private final EntryBatch batch;

        PatternParser(EntrySink sink) {
            super(list.dialect());
            batch = new EntryBatch(sink, false);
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
                batch.add(known(ids.vertexOf(ends[k])), known(ids.vertexOf(ends[k + 1])));
            }
        }

        @Override
        void edge(String source, String target, String weight) throws BadContentException {
            if (!dropZeros || weight.isEmpty() || NumberWords.real(weight) != 0) {
                batch.add(known(numbering.vertexOf(source)), known(numbering.vertexOf(target)));
            }
        }
    }
}
