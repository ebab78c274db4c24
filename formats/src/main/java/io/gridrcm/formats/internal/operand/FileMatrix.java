package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.read.MatrixFiles;
import io.gridrcm.formats.internal.read.MatrixReader;
import io.gridrcm.formats.internal.read.Part;
import io.gridrcm.formats.internal.read.Share;
import io.gridrcm.formats.internal.report.Warnings;
import io.gridrcm.formats.internal.values.Storage;
import io.gridrcm.formats.internal.values.VertexWeights;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.job.internal.Header;
import io.gridrcm.job.internal.Meaning;
import io.gridrcm.job.internal.Reads;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.MatrixSink;
import io.gridrcm.sparse.internal.MatrixSource;
import io.gridrcm.sparse.internal.Shape;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link MatrixFile} with its direction, its diagonal, its exact values and the mirror images that it implies. It is
 * good for as long as the file is open.
 */
public final class FileMatrix implements MatrixSource {
    private final MatrixFile file;
    private final List<Part> parts;
    private final Field field;
    private final boolean withValues;
    private final boolean isGraph;
    private final List<Mirroring> mirrorings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private DoubleConsumer shareRead = share -> {};

    private FileMatrix(MatrixFile file, Field field, boolean withValues) {
        this.file = file;
        this.parts = MatrixFiles.access().partsOf(file);
        this.field = field;
        this.withValues = withValues;
        this.isGraph = false;
    }

    private FileMatrix(FileMatrix matrix) {
        file = matrix.file;
        parts = matrix.parts.stream()
                .map(part -> new Part(part.name(), part.reader().withoutPadding()))
                .toList();
        withValues = matrix.withValues;
        field = withValues ? Survey.wider(matrix.field, Field.INTEGER) : matrix.field;
        isGraph = true;
        mirrorings.addAll(matrix.mirrorings);
        warnings.addAll(matrix.warnings);
    }

    /**
     * Settles the field and the symmetry. That takes a pass over a file of integers, which may turn out to hold reals,
     * and over a file of one triangle, which may turn out to hold both.
     */
    public static FileMatrix of(MatrixFile file, int threads) throws IOException {
        return settled(file, false, threads);
    }

    /** What a job that {@linkplain Reads reads} that much needs to be settled. */
    public static FileMatrix of(MatrixFile file, Reads reads, int threads) throws IOException {
        if (reads == Reads.PATTERN
                || (reads == Reads.NAMED_WEIGHTS && !declaredBy(file).weighsEdges())) {
            return patternOf(file);
        }
        return reads == Reads.MATRIX
                ? of(file, threads)
                : settled(file, true, threads).asGraph();
    }

    private static FileMatrix settled(MatrixFile file, boolean asGraph, int threads) throws IOException {
        List<Survey> surveys = new ArrayList<>();
        for (Part part : MatrixFiles.access().partsOf(file)) {
            boolean mayRestate = !asGraph || part.reader().meaning() == Meaning.MATRIX;
            surveys.add(
                    Survey.of(part.reader(), mayRestate, MatrixFiles.access().dropsZeros(file), threads));
        }
        Field field = surveys.stream().map(Survey::field).reduce(Field.PATTERN, Survey::wider);
        FileMatrix matrix = new FileMatrix(file, field, true);
        for (int k = 0; k < surveys.size(); k++) {
            matrix.mirrorings.add(matrix.settle(matrix.parts.get(k), surveys.get(k)));
        }
        return matrix;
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
        FileMatrix matrix = new FileMatrix(file, Field.valueOf(findings.get(0)), true);
        if (findings.size() != matrix.parts.size() + 1) {
            throw new BadInputException(matrix.parts.get(0).name(), "the files changed while they were being read");
        }
        findings.stream().skip(1).map(Mirroring::valueOf).forEach(matrix.mirrorings::add);
        return matrix;
    }

    /** What the files say of themselves, without a pass over them. */
    public static Header declaredBy(MatrixFile file) {
        Field field = MatrixFiles.access().partsOf(file).stream()
                .map(part -> part.reader().storage().field())
                .reduce(Field.PATTERN, Survey::wider);
        return asDeclared(file, field, true).header();
    }

    static FileMatrix asDeclared(MatrixFile file, Field field, boolean withValues) {
        FileMatrix matrix = new FileMatrix(file, field, withValues);
        matrix.parts.forEach(part -> matrix.mirrorings.add(declaredMirroring(part)));
        return matrix;
    }

    private static Mirroring declaredMirroring(Part part) {
        return part.reader().storage().symmetry() == Symmetry.GENERAL ? Mirroring.NONE : Mirroring.EVERY_ENTRY;
    }

    private Mirroring settle(Part part, Survey survey) throws IOException {
        String name = Printable.of(part.name());
        Field declared = part.reader().storage().field();
        if (survey.field() != declared && part.reader().declaresField()) {
            warnings.add(name + " declares " + word(declared) + " entries but holds " + word(survey.field())
                    + " ones, which were kept");
        }
        MirrorPairs pairs = survey.bothSides() ? new MirrorPairs(part, storageOf(part)) : null;
        if (pairs == null || pairs.restated().length == 0) {
            return declaredMirroring(part);
        }
        warnings.add(Warnings.bothTriangles(part.name()));
        String conflict = pairs.conflict();
        if (conflict != null && !pairs.coverAll()) {
            throw new BadInputException(
                    part.name(),
                    conflict + ", and other entries have no mirror image; remove one of the two, or declare the matrix"
                            + " general");
        }
        if (conflict != null) {
            warnings.add(name + " was written as general: " + conflict);
        }
        return pairs.coverAll() ? Mirroring.NONE : Mirroring.EXCEPT_RESTATED;
    }

    private static String word(Field field) {
        return field.name().toLowerCase(Locale.ROOT);
    }

    /** In this field. A pattern has no sign to change, and a real number is its own conjugate. */
    private Storage storageOf(Part part) {
        Symmetry declared = part.reader().storage().symmetry();
        boolean isPattern = field == Field.PATTERN || part.reader().storage().field() == Field.PATTERN;
        boolean alike = (declared == Symmetry.SKEW_SYMMETRIC && isPattern)
                || (declared == Symmetry.HERMITIAN && field != Field.COMPLEX);
        return new Storage(field, alike ? Symmetry.SYMMETRIC : declared);
    }

    private Symmetry symmetryOf(int part) {
        return mirrorings.get(part) == Mirroring.NONE
                ? Symmetry.GENERAL
                : storageOf(parts.get(part)).symmetry();
    }

    /** The edges of its graph: the zeros that pad blocks are none, and with values, a pattern's entries are ones. */
    public FileMatrix asGraph() {
        return new FileMatrix(this);
    }

    /** Has later streams tell how far they have come, from 0 to 1 and from any thread. Returns this matrix. */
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
        return Stream.concat(Stream.of(field.name()), mirrorings.stream().map(Mirroring::name))
                .toList();
    }

    /** What the user should know about the values, a line each. A stream may add to it. */
    public List<String> warnings() {
        Stream<String> ofReaders =
                parts.stream().filter(part -> withValues).flatMap(part -> part.reader().valueWarnings().stream());
        return Stream.concat(warnings.stream(), ofReaders).toList();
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
        return new Shape(first.rows(), first.columns(), field);
    }

    @Override
    public long expectedEntries() {
        return IntStream.range(0, parts.size())
                .mapToLong(part ->
                        parts.get(part).reader().storedEntries() * (mirrorings.get(part) == Mirroring.NONE ? 1 : 2))
                .sum();
    }

    @Override
    public boolean isSymmetric() {
        return symmetry() == Symmetry.SYMMETRIC;
    }

    @Override
    public void streamTo(MatrixSink sink, int threads) throws IOException {
        checkCounts(streamShare(Share.WHOLE, sink, threads));
    }

    /** As {@link MatrixFile#streamShare}, and the counts are for {@link #checkCounts}. */
    public long[] streamShare(Share share, MatrixSink sink, int threads) throws IOException {
        long[] seen = new long[parts.size()];
        int wholeParts = 0;
        try {
            for (int part = 0; part < seen.length; part++) {
                if (isDivided(parts.get(part))) {
                    seen[part] = stream(part, share, sink, threads);
                } else if (wholeParts++ % share.count() == share.index()) {
                    seen[part] = stream(part, Share.WHOLE, sink, threads);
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

    private boolean isDivided(Part part) {
        return withValues ? part.reader().dividesValues() : part.reader().isDivisible();
    }

    private long stream(int index, Share share, MatrixSink sink, int threads) throws IOException {
        Part part = parts.get(index);
        Storage storage = new Storage(field, symmetryOf(index));
        if (!withValues) {
            return part.reader().stream(
                    share, positionsTo(sink, storage.symmetry() != Symmetry.GENERAL), threads, shareRead);
        }
        long[] restated = mirrorings.get(index) == Mirroring.EXCEPT_RESTATED
                ? new MirrorPairs(part, storage).restated()
                : new long[0];
        List<Unfolding> sinks = new ArrayList<>();
        long seen = part.reader()
                .streamValues(
                        share,
                        () -> {
                            Unfolding one = new Unfolding(
                                    part.name(),
                                    storage,
                                    restated,
                                    MatrixFiles.access().dropsZeros(file),
                                    sink);
                            sinks.add(one);
                            return one;
                        },
                        threads);
        for (Unfolding one : sinks) {
            one.flush();
        }
        return seen;
    }

    private static EntrySink positionsTo(MatrixSink sink, boolean mirrored) {
        long[] noWords = {};
        return (rows, columns, count, symmetric) -> {
            try {
                if (mirrored) {
                    sink.acceptMirrored(rows, columns, noWords, count, Field.PATTERN);
                } else {
                    sink.accept(rows, columns, noWords, count);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
