package io.gridrcm.formats.internal.format.petsc;

import io.gridrcm.formats.internal.reader.Scalar;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Content;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The type of a matrix's values, told by their width and, where two types have that, by their {@link LikelyType}.
 *
 * @param doubt what the user should check, if anything
 */
record ScalarChoice(Scalar type, @Nullable String doubt) {
    private static final int SAMPLE = 1 << 12;

    /** The commonest type of that width. */
    static Scalar usual(int bytes) {
        return switch (bytes) {
            case 4 -> Scalar.FLOAT32;
            case 16 -> Scalar.COMPLEX128;
            case 32 -> Scalar.COMPLEX256;
            default -> Scalar.FLOAT64;
        };
    }

    /** Refuses values that look as much like one type as like the other. */
    static ScalarChoice of(Content content, PetscLayout layout) throws IOException {
        Scalar usual = usual(layout.valueBytes());
        if (usual == Scalar.FLOAT32 || usual == Scalar.COMPLEX256) {
            return new ScalarChoice(usual, null);
        }
        Set<WideValue> sample = distinctNonzeros(content, layout, usual);
        boolean narrow = usual == Scalar.FLOAT64;
        Scalar rare = narrow ? Scalar.COMPLEX64 : Scalar.FLOAT128;
        return switch (narrow ? LikelyType.ofEightBytes(sample) : LikelyType.ofSixteenBytes(sample)) {
            case USUAL -> new ScalarChoice(usual, null);
            case RARE -> new ScalarChoice(rare, null);
            case RATHER_USUAL ->
                new ScalarChoice(
                        usual,
                        "the values were taken for " + usual + "; if they are " + rare + ", give --scalar " + rare);
            case EITHER -> {
                WideValue first = sample.iterator().next();
                throw new BadContentException("the file does not say what its values are: the first is "
                        + text(first, usual) + " or " + text(first, rare) + "; choose with --scalar");
            }
        };
    }

    private static Set<WideValue> distinctNonzeros(Content content, PetscLayout layout, Scalar type)
            throws IOException {
        Set<WideValue> sample = new LinkedHashSet<>();
        try (Scalars values = new Scalars(content, layout, type)) {
            for (long left = layout.count(); left > 0 && sample.size() < SAMPLE; left--) {
                WideValue bits = values.nextBits();
                if (bits.high() != 0 || bits.low() != 0) {
                    sample.add(bits);
                }
            }
        }
        return sample;
    }

    private static String text(WideValue bits, Scalar type) {
        return (type.isComplex() ? "(" + bits.real(type) + ", " + bits.imaginary(type) + ")" : bits.real(type)) + " as "
                + type;
    }
}
