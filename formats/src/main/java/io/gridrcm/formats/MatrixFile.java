package io.gridrcm.formats;

import io.gridrcm.formats.internal.detection.Detection;
import io.gridrcm.formats.internal.detection.Format;
import io.gridrcm.formats.internal.ids.IdTable;
import io.gridrcm.formats.internal.operand.FileMatrix;
import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.reader.MatrixFiles;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.NamedReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.Stacked;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Folders;
import io.gridrcm.formats.internal.table.edges.EdgeListReader;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.EntrySource;
import io.gridrcm.graph.internal.GraphBuilder;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.RowSlice;
import io.gridrcm.sparse.Field;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * A square matrix in one file, or in several that are its parts or its row blocks. Opening reads a matrix's header, or
 * all of a METIS graph or edge list. The entries can be streamed any number of times. A fault in a file is a
 * {@link BadInputException} that names its first bad line.
 */
public final class MatrixFile implements EntrySource, Closeable {
    static {
        MatrixFiles.grant(new Internals());
    }

    private final List<Input> inputs;
    private final List<Opened> parts = new ArrayList<>();
    private final boolean dropZeros;

    private record Opened(Format format, Content content, MatrixReader reader) {}

    private MatrixFile(List<Input> inputs, boolean dropZeros) throws IOException {
        this.dropZeros = dropZeros;
        this.inputs = Folders.expand(inputs);
    }

    public static MatrixFile open(Path path) throws IOException {
        return open(List.of(Input.of(path)), ReadOptions.defaults());
    }

    /**
     * Opens the parts of one matrix, which must all have its dimensions, all be edge lists, or be its row blocks in
     * order. A folder stands for its files, with the numbers in their names in numeric order.
     */
    public static MatrixFile open(List<Input> inputs, ReadOptions options) throws IOException {
        return open(inputs, options, false);
    }

    private static MatrixFile open(List<Input> inputs, ReadOptions options, boolean anyShape) throws IOException {
        if (inputs.isEmpty()) {
            throw new BadInputException("no matrix file was given");
        }
        MatrixFile matrix = new MatrixFile(inputs, options.dropZeros());
        try {
            matrix.openParts(options, anyShape);
            if (!anyShape) {
                options.requireUsedBy(List.of(matrix));
            }
        } catch (IOException | RuntimeException e) {
            matrix.close();
            throw e;
        }
        return matrix;
    }

    private void openParts(ReadOptions options, boolean anyShape) throws IOException {
        Reading reading = options.newReading(anyShape || inputs.size() > 1);
        Format named = options.format();
        List<Content> edgeLists = new ArrayList<>();
        for (int index = 0; index < inputs.size(); index++) {
            Input input = inputs.get(index).rereadable();
            inputs.set(index, input);
            Content content = new Content(input.path(), input.name());
            Detection.Found found = named == null ? Detection.of(content, reading) : new Detection.Found(named, null);
            if (found.format() == Format.EDGE_LIST) {
                edgeLists.add(content);
            } else {
                add(
                        found.format(),
                        content,
                        found.reader() == null ? found.format().open(content, reading) : found.reader());
            }
        }
        if (!edgeLists.isEmpty()) {
            openEdgeLists(edgeLists, reading, named != null || !reading.fields().isEmpty());
        }
        if (parts.size() > 1) {
            joinParts();
        }
        checkOptions(reading);
    }

    private void openEdgeLists(List<Content> lists, Reading reading, boolean trusted) throws IOException {
        if (!parts.isEmpty()) {
            throw new BadInputException(
                    lists.get(0).name(),
                    "is an edge list, but " + parts.get(0).content.name() + " is " + format()
                            + "; if all the parts are edge lists, give --format edge-list");
        }
        List<EdgeListReader> readers = EdgeListReader.openAll(lists, reading, trusted);
        for (int part = 0; part < lists.size(); part++) {
            add(Format.EDGE_LIST, lists.get(part), readers.get(part));
        }
    }

    /** An option that the file contradicts, or has no use for, shows that it is not the file that the user meant. */
    private void checkOptions(Reading reading) {
        Opened first = parts.get(0);
        String name = first.content.name();
        if (reading.rows().orElse(rows()) != rows()) {
            throw new BadInputException(
                    name,
                    "has " + rows() + " rows, but --rows gives "
                            + reading.rows().getAsInt());
        }
        if (!reading.fields().isEmpty() && first.format != Format.EDGE_LIST) {
            throw new BadInputException(
                    name, "is read as " + format() + ", which has no columns for --fields to choose");
        }
        if (reading.variable() != null && !first.format.hasVariables()) {
            throw new BadInputException(
                    name, "is read as " + format() + ", which has no variables for --variable to choose");
        }
    }

    private void add(Format format, Content content, MatrixReader reader) {
        parts.add(new Opened(format, content, reader));
    }

    private void joinParts() {
        if (parts.stream().anyMatch(part -> part.reader.rows() != part.reader.columns())) {
            Iterator<MatrixReader> blocks = Stacked.stack(namedParts()).iterator();
            parts.replaceAll(part -> new Opened(part.format, part.content, blocks.next()));
        }
        for (Opened part : parts.subList(1, parts.size())) {
            checkLikeFirst(part.format, part.content, part.reader);
        }
    }

    private List<NamedReader> namedParts() {
        return parts.stream()
                .map(part -> new NamedReader(part.content.name(), part.reader))
                .toList();
    }

    private void checkLikeFirst(Format format, Content content, MatrixReader reader) {
        if (reader.rows() != rows()) {
            throw new BadInputException(
                    content.name(),
                    "has " + reader.rows() + " rows, but " + inputs.get(0).name() + " has " + rows()
                            + "; the parts of a matrix must have the same dimensions");
        }
        if (format == Format.ABAQUS || !nameRowsAlike(reader, parts.get(0).reader)) {
            throw new BadInputException(
                    content.name(),
                    "numbers its rows by its own names or nodes, which need not be" + " those of "
                            + inputs.get(0).name() + "; join the files into one");
        }
    }

    private static boolean nameRowsAlike(MatrixReader one, MatrixReader other) {
        IdTable ids = one.ownIds();
        IdTable others = other.ownIds();
        if (ids == null || others == null || ids == others) {
            return ids == others;
        }
        return IntStream.range(0, ids.size())
                .allMatch(vertex -> ids.idOf(vertex).equals(others.idOf(vertex)));
    }

    @Override
    public int rows() {
        return parts.get(0).reader.rows();
    }

    /** The headers' counts, doubled for a stored triangle, and no more than files of their sizes can hold. */
    @Override
    public long expectedEntries() {
        long entries = 0;
        for (Opened part : parts) {
            entries += part.reader.expectedEntries();
        }
        return entries;
    }

    /** About how many entries a stream gives. A stored triangle counts once. */
    public long storedEntries() {
        long entries = 0;
        for (Opened part : parts) {
            entries += part.reader.storedEntries();
        }
        return entries;
    }

    /** The name of the first part's format, such as {@code matrix-market}. */
    public String format() {
        return parts.get(0).format.label;
    }

    /** What the files call their vertices. */
    public VertexIds ids() {
        IdTable own = parts.get(0).reader.ownIds();
        return own == null ? VertexIds.numbered(rows()) : new VertexIds(own, true);
    }

    /** What the user should know about how the files were read, a line each. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Opened part : parts) {
            warnings.addAll(part.reader.warnings());
        }
        return List.copyOf(warnings);
    }

    @Override
    public void streamTo(EntrySink sink, int threads) throws IOException {
        FileMatrix.patternOf(this).streamTo(new Entries(sink, rows()), threads);
    }

    /** Also reports the share read so far, which rises to 1, from one thread at a time. */
    public void streamTo(EntrySink sink, int threads, DoubleConsumer shareRead) throws IOException {
        FileMatrix.patternOf(this).watchedBy(shareRead).streamTo(new Entries(sink, rows()), threads);
    }

    /**
     * Streams one of {@code shares} shares, numbered from 0, which together hold every entry once. Plain coordinate
     * files and edge lists are divided by bytes, and other parts are dealt out whole.
     *
     * @return the entries seen in each part, to be summed over all shares for {@link #checkCounts}
     */
    public long[] streamShare(int share, int shares, EntrySink sink, int threads) throws IOException {
        return FileMatrix.patternOf(this).streamShare(new FileShare(share, shares), new Entries(sink, rows()), threads);
    }

    /** Refuses a part whose total disagrees with its header. It then reads that part, to name the line. */
    public void checkCounts(long[] summed) throws IOException {
        if (summed.length != parts.size()) {
            throw new IllegalArgumentException(summed.length + " counts for " + parts.size() + " parts");
        }
        FileMatrix.patternOf(this).checkCounts(summed);
    }

    boolean hasPartIn(Format format) {
        return parts.stream().anyMatch(part -> part.format == format);
    }

    /** Deletes the temporary copies of streams and pipes. */
    @Override
    public void close() throws IOException {
        for (Input input : inputs) {
            input.release();
        }
    }

    private static final class Internals implements MatrixFiles.Access {
        @Override
        public MatrixFile openAnyShape(List<Input> inputs, ReadOptions options) throws IOException {
            return open(inputs, options, true);
        }

        @Override
        public List<NamedReader> partsOf(MatrixFile file) {
            return file.namedParts();
        }

        @Override
        public void requireUsed(ReadOptions options, List<MatrixFile> files) {
            options.requireUsedBy(files);
        }

        @Override
        public boolean dropsZeros(MatrixFile file) {
            return file.dropZeros;
        }
    }

    /** Passes a pattern's entries on to a caller's sink. */
    private record Entries(EntrySink sink, int size) implements MatrixSink {
        @Override
        public void accept(int[] rows, int[] columns, long[] words, int count) {
            sink.accept(rows, columns, count, false);
        }

        @Override
        public void acceptMirrored(int[] rows, int[] columns, long[] words, int count, Field field) {
            sink.accept(rows, columns, count, true);
        }

        @Override
        public void acceptRows(RowSlice slice) throws IOException {
            // A graph's builder needs no check of what a reader has checked, and takes rows whole.
            if (sink instanceof GraphBuilder graph && graph.rows() == size) {
                graph.unchecked().acceptRows(slice);
            } else {
                slice.expandTo(this);
            }
        }
    }
}
