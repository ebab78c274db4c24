package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.internal.io.Printable;
import io.gridrcm.formats.internal.read.MatrixReader;
import io.gridrcm.formats.internal.report.Warnings;
import io.gridrcm.formats.internal.values.Storage;
import io.gridrcm.formats.internal.values.Storage.Field;
import io.gridrcm.formats.internal.values.Storage.Symmetry;
import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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

    /** The parts of one matrix, and whether their stored zeros are left out. */
    public record Source(List<Part> parts, boolean dropZeros) {}

    static SortedRows reorder(Source source, Permutation permutation, boolean keepSymmetry, Consumer<String> warnings)
            throws IOException {
        long stored = source.parts.stream()
                .mapToLong(part -> part.reader.storedEntries())
                .sum();
        Assembly assembly = new Assembly(stored, warnings);
        for (Part part : source.parts) {
            assembly.read(part);
        }
        Symmetry symmetry = keepSymmetry ? assembly.commonSymmetry() : Symmetry.GENERAL;
        if (symmetry == Symmetry.GENERAL) {
            assembly.unfold();
        }
        assembly.entries.permute(permutation, symmetry);
        return new SortedRows(permutation.size(), assembly.entries, symmetry, source.dropZeros);
    }

    private void read(Part part) throws IOException {
        int from = entries.size();
        Storage declared = part.reader.storage();
        entries.values().widenTo(declared.field());
        Field before = entries.values().field();
        part.reader.streamValues(entries);
        Field after = entries.values().field();
        if (after != before && part.reader.declaresField()) {
            warnings.accept(Printable.of(part.name) + " declares " + MatrixMarketWriter.word(declared.field())
                    + " entries but holds " + MatrixMarketWriter.word(after) + " ones, which were kept");
        }
        Symmetry symmetry = plainest(declared.symmetry(), after);
        if (symmetry != Symmetry.GENERAL && !part.reader.isElemental() && entries.hasMirroredPair(from)) {
            warnings.accept(Warnings.bothTriangles(part.name));
            symmetry = Symmetry.GENERAL;
        }
        parts.add(new Range(from, entries.size(), symmetry));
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
