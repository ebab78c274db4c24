package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.reader.NamedReader;
import io.gridrcm.formats.internal.reader.Storage;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.graph.internal.block.Symmetry;
import io.gridrcm.sparse.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The field in which a matrix's files are read, and how each one's entries stand for their mirror images.
 *
 * @param warnings where that is not what the files declare
 */
record Settlement(Field field, List<Mirroring> mirrorings, List<String> warnings) {

    /** In that field, with the files' own word for their symmetry. */
    static Settlement declared(List<NamedReader> parts, Field field) {
        List<Mirroring> mirrorings = new ArrayList<>();
        for (NamedReader part : parts) {
            mirrorings.add(declaredMirroring(part));
        }
        return new Settlement(field, mirrorings, List.of());
    }

    /** From a survey of each part. A triangle with entries on both sides takes further passes. */
    static Settlement of(List<NamedReader> parts, List<Survey> surveys) throws IOException {
        Field field = Field.PATTERN;
        for (Survey survey : surveys) {
            field = Survey.wider(field, survey.field());
        }
        Settlement settled = new Settlement(field, new ArrayList<>(), new ArrayList<>());
        for (int k = 0; k < parts.size(); k++) {
            settled.mirrorings.add(settled.settle(parts.get(k), surveys.get(k)));
        }
        return settled;
    }

    /** In this field. A pattern has no sign to change, and a real number is its own conjugate. */
    static Storage storageOf(NamedReader part, Field field) {
        Symmetry declared = part.reader().storage().symmetry();
        boolean isPattern = field == Field.PATTERN || part.reader().storage().field() == Field.PATTERN;
        boolean alike = (declared == Symmetry.SKEW_SYMMETRIC && isPattern)
                || (declared == Symmetry.HERMITIAN && field != Field.COMPLEX);
        return new Storage(field, alike ? Symmetry.SYMMETRIC : declared);
    }

    private static Mirroring declaredMirroring(NamedReader part) {
        return part.reader().storage().symmetry() == Symmetry.GENERAL ? Mirroring.NONE : Mirroring.EVERY_ENTRY;
    }

    private Mirroring settle(NamedReader part, Survey survey) throws IOException {
        String name = Printable.of(part.name());
        Field declared = part.reader().storage().field();
        if (survey.field() != declared && part.reader().declaresField()) {
            warnings.add(name + " declares " + word(declared) + " entries but holds " + word(survey.field())
                    + " ones, which were kept");
        }
        MirrorPairs pairs = survey.bothSides() ? new MirrorPairs(part, storageOf(part, field)) : null;
        if (pairs == null || pairs.restated().length == 0) {
            return declaredMirroring(part);
        }
        warnings.add(NamedReader.bothTriangles(part.name()));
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
}
