package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.reader.FileShare;
import io.gridrcm.formats.internal.reader.MatrixFiles;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.NamedReader;
import io.gridrcm.formats.internal.reader.RowTarget;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.reader.VertexWeights;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.graph.internal.source.MatrixSink;
import io.gridrcm.graph.internal.source.MatrixSource;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.View;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link MatrixFile} with its direction, its diagonal, its exact values and the mirror images that it implies. It is
 * good for as long as the file is open.
 *
 * <p>A file of integers may turn out to hold reals, and a file of one triangle to hold both. So the first question
 * about the field or the symmetry takes a pass over such a file, unless it has been streamed as {@link #presumed}.
 */
public final class FileMatrix implements MatrixSource {
    private final MatrixFile file;
    private final List<NamedReader> parts;
    private final boolean withValues;
    private final boolean isGraph;
    private final int surveyThreads;
    private @Nullable Settlement settlement;
    private @Nullable FileMatrix presumedOf; // the matrix that a stream of this one settles
    private DoubleConsumer shareRead = Silent.PROGRESS;

    private FileMatrix(
            MatrixFile file, boolean withValues, boolean isGraph, int surveyThreads, @Nullable Settlement settlement) {
        this.file = file;
        this.withValues = withValues;
        this.isGraph = isGraph;
        this.surveyThreads = surveyThreads;
        this.settlement = settlement;
        parts = new ArrayList<>();
        for (NamedReader part : MatrixFiles.access().partsOf(file)) {
            parts.add(isGraph ? new NamedReader(part.name(), part.reader().withoutPadding()) : part);
        }
    }

    /** The matrix with its values. A pass that settles them may take that many threads. */
    public static FileMatrix of(MatrixFile file, int threads) {
        return new FileMatrix(file, true, false, threads, null);
    }

    /** That view of it, which is one of its values. */
    static FileMatrix of(MatrixFile file, View view, int threads) {
        return new FileMatrix(file, true, view == View.EDGE_VALUES, threads, null);
    }

    /** The entries that an ordering sees, for which no value need be understood. A place may come more than once. */
    public static FileMatrix patternOf(MatrixFile file) {
        return asDeclared(file, Field.PATTERN, false);
    }

    /** The matrix that another process has settled, from its {@link #findings}. Without any, it is the pattern. */
    public static FileMatrix asFound(MatrixFile file, List<String> findings) {
        if (findings.isEmpty()) {
            return patternOf(file);
        }
        List<NamedReader> parts = MatrixFiles.access().partsOf(file);
        if (findings.size() != parts.size() + 1) {
            throw new BadInputException(parts.get(0).name(), "the files changed while they were being read");
        }
        List<Mirroring> mirrorings =
                findings.stream().skip(1).map(Mirroring::valueOf).toList();
        return new FileMatrix(
                file, true, false, 1, new Settlement(Field.valueOf(findings.get(0)), mirrorings, List.of()));
    }

    /** What the files say of themselves, without a pass over them. */
    public static Header declaredBy(MatrixFile file) {
        Field field = MatrixFiles.access().partsOf(file).stream()
                .map(part -> part.reader().storage().field())
                .reduce(Field.PATTERN, Survey::wider);
        return asDeclared(file, field, true).header();
    }

    static FileMatrix asDeclared(MatrixFile file, Field field, boolean withValues) {
        return new FileMatrix(
                file,
                withValues,
                false,
                1,
                Settlement.declared(MatrixFiles.access().partsOf(file), field));
    }

    /** Of parts in different fields, one might hide a fault of another, so they are surveyed. */
    @Override
    public MatrixSource presumed() throws IOException {
        if (settlement != null) {
            return this;
        }
        List<Survey> surveys = new ArrayList<>();
        for (NamedReader part : parts) {
            surveys.add(Survey.presumed(part.reader()));
            if (surveys.get(surveys.size() - 1).field() != surveys.get(0).field()) {
                return this;
            }
        }
        FileMatrix presumed = new FileMatrix(file, true, isGraph, surveyThreads, Settlement.of(parts, surveys));
        presumed.presumedOf = this;
        return presumed.watchedBy(shareRead);
    }

    private Settlement settled() {
        if (settlement == null) {
            try {
                List<Survey> surveys = new ArrayList<>();
                for (NamedReader part : parts) {
                    surveys.add(Survey.of(part.reader(), isGraph, dropsZeros(), surveyThreads));
                }
                settlement = Settlement.of(parts, surveys);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return settlement;
    }

    private Field field() {
        return isGraph && withValues
                ? Survey.wider(settled().field(), Field.INTEGER)
                : settled().field();
    }

    private boolean dropsZeros() {
        return MatrixFiles.access().dropsZeros(file);
    }

    private Symmetry symmetryOf(int part) {
        return settled().mirrorings().get(part) == Mirroring.NONE
                ? Symmetry.GENERAL
                : Settlement.storageOf(parts.get(part), field()).symmetry();
    }

    /** The edges of its graph: the zeros that pad blocks are none, and with values, a pattern's entries are ones. */
    public FileMatrix asGraph() {
        return new FileMatrix(file, withValues, true, surveyThreads, settled());
    }

    /**
     * Has later streams tell how far they have come, from 0 to 1 and from one thread at a time. Returns this matrix.
     */
    public FileMatrix watchedBy(DoubleConsumer listener) {
        shareRead = listener;
        return this;
    }

    /** The symmetry that all the files share, or else the general one. */
    public Symmetry symmetry() {
        boolean shared = IntStream.range(0, parts.size()).allMatch(part -> symmetryOf(part) == symmetryOf(0));
        return shared ? symmetryOf(0) : Symmetry.GENERAL;
    }

    public Header header() {
        return new Header(
                shape(),
                expectedEntries(),
                symmetry(),
                parts.stream()
                        .map(part -> part.reader().meaning())
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                parts.stream().anyMatch(part -> part.reader().weighsEdges()),
                parts.stream()
                        .map(part -> part.reader().weightColumn())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                parts.stream().mapToInt(part -> part.reader().constraints()).sum());
    }

    /** What settling found, which spares another process the passes. */
    public List<String> findings() {
        if (!withValues) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(field().name()),
                        settled().mirrorings().stream().map(Mirroring::name))
                .toList();
    }

    /** What the user should know about the values, a line each. A stream may add to it. */
    public List<String> warnings() {
        Stream<String> ofReaders =
                parts.stream().filter(part -> withValues).flatMap(part -> part.reader().valueWarnings().stream());
        return Stream.concat(settled().warnings().stream(), ofReaders).toList();
    }

    /** After a stream, a warning for each thing that the files hold beyond its entries. */
    public List<String> leftOut() {
        return parts.stream()
                .filter(part -> withValues && !isGraph)
                .flatMap(part -> part.reader().leftOut().stream()
                        .map(what -> Printable.of(part.name()) + " holds more than was written; left out: " + what))
                .toList();
    }

    /** What a METIS graph says of each vertex. Several files have no one weight for it. */
    public @Nullable VertexWeights vertexWeights() throws IOException {
        return withValues && parts.size() == 1 ? parts.get(0).reader().vertexWeights() : null;
    }

    @Override
    public Shape shape() {
        MatrixReader first = parts.get(0).reader();
        return new Shape(first.rows(), first.columns(), field());
    }

    @Override
    public long expectedEntries() {
        return IntStream.range(0, parts.size())
                .mapToLong(part -> parts.get(part).reader().storedEntries()
                        * (settled().mirrorings().get(part) == Mirroring.NONE ? 1 : 2))
                .sum();
    }

    @Override
    public boolean isSymmetric() {
        return symmetry() == Symmetry.SYMMETRIC;
    }

    @Override
    public void streamTo(MatrixSink sink, int threads) throws IOException {
        checkCounts(streamShare(FileShare.WHOLE, sink, threads));
        if (presumedOf != null) {
            presumedOf.settlement = settlement;
        }
        shareRead.accept(1);
    }

    /** As {@link MatrixFile#streamShare}, and the counts are for {@link #checkCounts}. */
    public long[] streamShare(FileShare share, MatrixSink sink, int threads) throws IOException {
        long[] seen = new long[parts.size()];
        int wholeParts = 0;
        try {
            for (int part = 0; part < seen.length; part++) {
                if (isDivided(parts.get(part))) {
                    seen[part] = stream(part, share, sink, threads);
                } else if (wholeParts++ % share.count() == share.index()) {
                    seen[part] = stream(part, FileShare.WHOLE, sink, threads);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return seen;
    }

    /** Refuses a file whose total over all shares disagrees with its header. */
    public void checkCounts(long[] summed) throws IOException {
        for (int part = 0; part < summed.length; part++) {
            if (isDivided(parts.get(part)) || !withValues) {
                parts.get(part).reader().checkCount(summed[part]);
            }
        }
    }

    private boolean isDivided(NamedReader part) {
        return withValues ? part.reader().dividesValues() : part.reader().isDivisible();
    }

    private long stream(int index, FileShare share, MatrixSink sink, int threads) throws IOException {
        NamedReader part = parts.get(index);
        MatrixReader reader = part.reader();
        Storage storage = new Storage(field(), symmetryOf(index));
        PartProgress progress = new PartProgress(parts, index, shareRead);
        boolean plain = share.count() == 1 && storage.symmetry() == Symmetry.GENERAL && !dropsZeros();
        if (plain && reader.streamRows(new RowTarget(sink, storage.field(), threads, progress))) {
            return reader.storedEntries();
        }
        if (!withValues) {
            return reader.stream(share, new Positions(sink), threads, progress);
        }
        Unfolding.Rules rules = new Unfolding.Rules(
                settled().mirrorings().get(index) == Mirroring.EXCEPT_RESTATED
                        ? new MirrorPairs(part, storage).restated()
                        : new long[0],
                dropsZeros(),
                presumedOf != null,
                presumedOf != null && Survey.mayRestate(reader, isGraph));
        Unfolding unfolding = new Unfolding(part.name(), storage, rules, sink, progress);
        long seen = reader.streamValues(share, unfolding, threads);
        unfolding.flush();
        return seen;
    }

    // These two are classes because linking a lambda takes a cold JVM longer than reading a small file.
    private enum Silent implements DoubleConsumer {
        PROGRESS;

        @Override
        public void accept(double share) {}
    }

    private record Positions(MatrixSink sink) implements EntrySink {
        private static final long[] NO_WORDS = {};

        @Override
        public void accept(int[] rows, int[] columns, int count, boolean symmetric) {
            try {
                if (symmetric) {
                    sink.acceptMirrored(rows, columns, NO_WORDS, count, Field.PATTERN);
                } else {
                    sink.accept(rows, columns, NO_WORDS, count);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
