package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.read.MatrixReader;
import io.gridrcm.formats.internal.read.Share;
import io.gridrcm.formats.internal.report.Warnings;
import io.gridrcm.formats.internal.values.Storage;
import io.gridrcm.formats.internal.values.VertexWeights;
import io.gridrcm.graph.EntrySink;
import io.gridrcm.graph.Permutation;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.Symmetry;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the parts of a matrix and reorders their sum. A symmetry is kept if all the parts have it and the output can
 * state it. Otherwise each stored triangle is unfolded.
 */
public final class Assembly {
    private final Triplets entries;
    private final List<Range> parts = new ArrayList<>();
    private final Consumer<String> warnings;

    private record Range(int from, int to, Symmetry symmetry) {}

    private Assembly(long storedEntries, Consumer<String> warnings) {
        this.entries = new Triplets(storedEntries);
        this.warnings = warnings;
    }

    /** A file of the matrix, and the name that messages call it by. */
    public record Part(String name, MatrixReader reader) {}

    /** The parts of one matrix, whether their stored zeros are left out, and whether their values are wanted. */
    public record Source(List<Part> parts, boolean dropZeros, boolean withValues) {
        public Source(List<Part> parts, boolean dropZeros) {
            this(parts, dropZeros, true);
        }

        public Source pattern() {
            return new Source(parts, dropZeros, false);
        }

        /** Several parts have no one weight for a vertex. */
        @Nullable
        VertexWeights vertexWeights() throws IOException {
            return withValues && parts.size() == 1 ? parts.get(0).reader.vertexWeights() : null;
        }

        /** A warning for each thing that the files hold beyond the values read. */
        Stream<String> leftOut() {
            return parts.stream()
                    .filter(part -> withValues)
                    .flatMap(part -> part.reader.leftOut().stream()
                            .map(what -> Printable.of(part.name) + " holds more than was written; left out: " + what));
        }
    }

    /** Reads the whole source before it writes the first byte. */
    public static List<String> write(Source source, Permutation permutation, OutputStream out, String name)
            throws IOException {
        MatrixOutput output = MatrixOutput.named(name).offeringPattern();
        List<String> warnings = new ArrayList<>();
        SortedRows matrix = reorder(source, permutation, Target.of(name).statesSymmetry(), warnings::add);
        VertexWeights vertices = output.holdsVertexWeights() ? source.vertexWeights() : null;
        if (vertices == null) {
            source.leftOut().forEach(warnings::add);
        } else {
            output = output.with(new WeightedVertices(vertices, permutation));
        }
        warnings.addAll(output.write(matrix, matrix.symmetry(), out));
        return List.copyOf(warnings);
    }

    private static SortedRows reorder(
            Source source, Permutation permutation, boolean keepSymmetry, Consumer<String> warnings)
            throws IOException {
        long stored = source.parts.stream()
                .mapToLong(part -> part.reader.storedEntries())
                .sum();
        Assembly assembly = new Assembly(stored, warnings);
        for (Part part : source.parts) {
            int from = assembly.entries.size();
            if (source.withValues) {
                assembly.readValues(part);
            } else {
                assembly.readPattern(part.reader);
            }
            assembly.parts.add(new Range(from, assembly.entries.size(), assembly.settleSymmetry(part, from)));
        }
        Symmetry symmetry = keepSymmetry ? assembly.commonSymmetry() : Symmetry.GENERAL;
        if (symmetry == Symmetry.GENERAL) {
            assembly.unfold();
        }
        assembly.entries.permute(permutation, symmetry);
        SortedRows matrix = new SortedRows(permutation.size(), assembly.entries, symmetry, source.dropZeros);
        if (!source.withValues) {
            matrix.addUpDuplicates();
        }
        return matrix;
    }

    /** Takes the entries that the ordering saw, which needs no value to be understood. */
    private void readPattern(MatrixReader reader) throws IOException {
        EntrySink positions = (rows, columns, count, symmetric) -> {
            for (int k = 0; k < count; k++) {
                entries.pattern(rows[k], columns[k]);
            }
        };
        reader.checkCount(reader.stream(Share.WHOLE, positions, 1, share -> {}));
    }

    private void readValues(Part part) throws IOException {
        Storage declared = part.reader.storage();
        entries.values().widenTo(declared.field());
        Field before = entries.values().field();
        part.reader.streamValues(entries);
        Field after = entries.values().field();
        if (after != before && part.reader.declaresField()) {
            warnings.accept(Printable.of(part.name) + " declares " + MatrixMarketWriter.word(declared.field())
                    + " entries but holds " + MatrixMarketWriter.word(after) + " ones, which were kept");
        }
        part.reader.valueWarnings().forEach(warnings);
    }

    /**
     * The symmetry of the part just read. If it stores both triangles whole, it is general. If only some entries come
     * with their mirror images, those images are dropped, and must say nothing new.
     */
    private Symmetry settleSymmetry(Part part, int from) {
        Symmetry symmetry =
                plainest(part.reader.storage().symmetry(), entries.values().field());
        if (symmetry == Symmetry.GENERAL || part.reader.isElemental() || !entries.hasMirroredPair(from)) {
            return symmetry;
        }
        warnings.accept(Warnings.bothTriangles(part.name));
        MirrorPairs pairs = new MirrorPairs(part.reader.rows(), entries, from, symmetry);
        String conflict = pairs.conflict();
        if (pairs.coverAll()) {
            if (conflict != null) {
                warnings.accept(Printable.of(part.name) + " was written as general: " + conflict);
            }
            return Symmetry.GENERAL;
        }
        if (conflict != null) {
            throw new BadInputException(
                    part.name,
                    conflict + ", and other entries have no mirror image; remove one of the two, declare the matrix"
                            + " general, or give --pattern");
        }
        entries.drop(pairs.images());
        return symmetry;
    }

    /** A pattern has no sign to change, and a real number is its own conjugate. */
    private static Symmetry plainest(Symmetry symmetry, Field field) {
        boolean mirrorsAlike = (symmetry == Symmetry.SKEW_SYMMETRIC && field == Field.PATTERN)
                || (symmetry == Symmetry.HERMITIAN && field != Field.COMPLEX);
        return mirrorsAlike ? Symmetry.SYMMETRIC : symmetry;
    }

    private Symmetry commonSymmetry() {
        Symmetry first = parts.get(0).symmetry;
        return parts.stream().allMatch(part -> part.symmetry == first) ? first : Symmetry.GENERAL;
    }

    private void unfold() {
        for (Range part : parts) {
            if (part.symmetry != Symmetry.GENERAL) {
                entries.unfold(part.from, part.to, part.symmetry);
            }
        }
    }
}
