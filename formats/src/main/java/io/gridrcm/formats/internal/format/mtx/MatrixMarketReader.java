package io.gridrcm.formats.internal.format.mtx;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.NamedReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.Tally;
import io.gridrcm.formats.internal.reader.ValueSink;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.text.Blocks;
import io.gridrcm.formats.internal.text.ParallelScan;
import io.gridrcm.formats.internal.text.TextBlock;
import io.gridrcm.formats.internal.text.TextBody;
import io.gridrcm.graph.EntrySink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Streams a Matrix Market file. Threads parse blocks in any order and know no line numbers. When one finds a fault, or
 * the total is wrong, the file is read again in order, so the error is the file's first on any number of threads.
 */
public final class MatrixMarketReader implements MatrixReader {
    private static final int DENSE_SAMPLE = 1 << 18;

    private final Content content;
    private final MtxHeader header;
    private final int base;
    private final boolean dropZeros;
    private final TextBody body;
    private final double nonzeroShare;
    private final MirrorWatch watch = new MirrorWatch();
    private volatile List<String> leftOut = List.of();

    public MatrixMarketReader(Content content, Reading reading) throws IOException {
        this(content, MtxHeader.read(content, reading.anyShape()), reading);
    }

    private MatrixMarketReader(Content content, MtxHeader declared, Reading reading) throws IOException {
        this.content = content;
        this.base = reading.base().orElse(1);
        this.dropZeros = reading.dropZeros();
        this.body = new TextBody(content, declared.bytes(), declared.lines(), reading.blockBytes());
        boolean skewArray = declared.banner().isSkewArray();
        this.header = skewArray && SkewDiagonal.isStored(declared, body) ? declared.withDiagonal() : declared;
        this.nonzeroShare = header.banner().dense() && header.count() > DENSE_SAMPLE ? sampleNonzeroShare() : 1;
    }

    /** The zeros of a dense file are no entries, so its first columns must tell how much room it needs. */
    private double sampleNonzeroShare() throws IOException {
        AtomicLong nonzeros = new AtomicLong();
        EntryParser parser = newParsers(1, (rows, columns, count, symmetric) -> nonzeros.addAndGet(count))
                .get(0);
        try (Blocks blocks = body.blocksOf(FileShare.WHOLE)) {
            TextBlock block = new TextBlock(0);
            while (parser.seen < DENSE_SAMPLE && blocks.fill(block)) {
                parser.parse(block);
            }
        } catch (BadContentException e) {
            throw firstFault();
        }
        return (nonzeros.get() + 1.0) / (parser.seen + 1);
    }

    /** The reader of a file that has a banner, or null. A bad banner is refused. */
    public static @Nullable MatrixMarketReader ifBannered(Content content, Reading reading) throws IOException {
        MtxHeader header = MtxHeader.ifBannered(content, reading.anyShape());
        return header == null ? null : new MatrixMarketReader(content, header, reading);
    }

    @Override
    public int rows() {
        return header.rows();
    }

    @Override
    public int columns() {
        return header.columns();
    }

    @Override
    public long expectedEntries() {
        return header.banner().mirrored() ? 2 * storedEntries() : storedEntries();
    }

    @Override
    public long storedEntries() {
        Banner banner = header.banner();
        int wordsPerEntry = (banner.dense() ? 0 : 2) + banner.valueWords();
        return (long) (nonzeroShare * Math.min(header.count(), content.maxBytes() / (2L * wordsPerEntry)));
    }

    @Override
    public List<String> warnings() {
        if (header.banner().assumed()) {
            return List.of(Printable.of(content.name()) + " has no banner; it was read as a general coordinate matrix");
        }
        return watch.sawBothTriangles() ? List.of(NamedReader.bothTriangles(content.name())) : List.of();
    }

    @Override
    public boolean isDivisible() {
        return content.isPlain() && !header.banner().dense();
    }

    @Override
    public long stream(FileShare share, EntrySink sink, int threads, DoubleConsumer shareRead) throws IOException {
        EntrySink watched = header.banner().mirrored() ? watch.before(sink) : sink;
        List<EntryParser> parsers = newParsers(body.usefulThreads(share, threads), watched);
        try (Blocks blocks = body.blocksOf(share)) {
            ParallelScan.run(blocks, parsers, shareRead);
        } catch (BadContentException e) {
            throw firstFault();
        }
        long seen = 0;
        for (EntryParser parser : parsers) {
            seen += parser.seen;
        }
        return seen;
    }

    @Override
    public void checkCount(long stored) throws IOException {
        if (stored != header.count()) {
            throw firstFault();
        }
    }

    @Override
    public boolean declaresField() {
        return !header.banner().assumed();
    }

    @Override
    public Storage storage() {
        return new Storage(header.banner().field(), header.banner().symmetry());
    }

    @Override
    public void streamValues(ValueSink sink) throws IOException {
        ValueParser parser = new ValueParser(header, sink, base);
        parseInOrder(parser);
        leftOut = ValueParser.leftOut(List.of(parser));
    }

    @Override
    public boolean dividesValues() {
        return isDivisible();
    }

    @Override
    public long streamValues(FileShare share, Supplier<ValueSink> sinks, int threads) throws IOException {
        if (header.banner().dense()) {
            return MatrixReader.super.streamValues(share, sinks, threads);
        }
        List<ValueParser> parsers = Stream.generate(() -> new ValueParser(header, sinks.get(), base))
                .limit(body.usefulThreads(share, threads))
                .toList();
        try (Blocks blocks = body.blocksOf(share)) {
            ParallelScan.run(blocks, parsers, shareRead -> {});
        } catch (BadContentException e) {
            streamValues(new Tally());
            throw body.changed();
        }
        leftOut = ValueParser.leftOut(parsers);
        long seen = parsers.stream().mapToLong(parser -> parser.seen).sum();
        if (!dividesValues()) {
            checkCount(seen);
        }
        return seen;
    }

    @Override
    public List<String> leftOut() {
        return leftOut;
    }

    private List<EntryParser> newParsers(int count, EntrySink sink) {
        ArrayLayout layout = header.banner().dense() ? new ArrayLayout(header, sink) : null;
        List<EntryParser> parsers = new ArrayList<>();
        while (parsers.size() < count) {
            parsers.add(
                    layout == null
                            ? new CoordinateParser(header, sink, base, dropZeros)
                            : new ArrayParser(header, layout));
        }
        return parsers;
    }

    private BadInputException firstFault() throws IOException {
        parseInOrder(newParsers(1, (rows, columns, count, symmetric) -> {}).get(0));
        return body.changed();
    }

    /** Throws the file's first fault, with its line. */
    private void parseInOrder(EntryParser parser) throws IOException {
        long lastLine = body.parseInOrder(parser);
        if (parser.seen != header.count()) {
            throw new BadInputException(
                    content.name(),
                    lastLine,
                    "fewer entries than declared: the file ends after " + parser.seen + " of " + header.count());
        }
    }
}
