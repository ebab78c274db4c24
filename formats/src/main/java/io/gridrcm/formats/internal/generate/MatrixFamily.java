package io.gridrcm.formats.internal.generate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The families of matrices that can be generated. */
public enum MatrixFamily {
    STENCIL5(2),
    STENCIL9(2),
    STENCIL7(3),
    STENCIL27(3),
    TRIANGULATION(2),
    RANDOM(1),
    STAR(1),
    KRONECKER(1);

    private final int dimensions;

    MatrixFamily(int dimensions) {
        this.dimensions = dimensions;
    }

    /** Finds the kind of that name, or throws {@link IllegalArgumentException}. */
    public static MatrixFamily parse(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("kind '" + name + "' is none of " + Arrays.toString(values())));
    }

    /**
     * The matrix of this kind, in its natural order.
     *
     * @param size the number of vertices; for a mesh, the length of every side, or of each as in {@code 80x60}; for
     *     {@link #KRONECKER}, the logarithm of their number
     * @param meanDegree matters to {@link #RANDOM} alone
     * @throws IllegalArgumentException if there is no such matrix
     */
    public GeneratedMatrix matrix(String size, double meanDegree, long seed) {
        int[] sides = sides(size);
        GraphShape shape = switch (this) {
            case STENCIL5, STENCIL7 -> new Stencil(sides, /* diagonals= */ false);
            case STENCIL9, STENCIL27 -> new Stencil(sides, /* diagonals= */ true);
            case TRIANGULATION -> new Triangulation(sides[0], sides[1], seed);
            case RANDOM -> new RandomGraph(sides[0], meanDegree, seed);
            case KRONECKER -> new Kronecker(sides[0], seed);
            case STAR -> new Star(sides[0]);
        };
        return new GeneratedMatrix(shape, IntUnaryOperator.identity());
    }

    private int[] sides(String size) {
        String[] parts = size.split("[xX]", -1);
        boolean positive = Arrays.stream(parts).allMatch(part -> part.matches("0*[1-9][0-9]*"));
        if (!positive || (parts.length != 1 && parts.length != dimensions)) {
            String example = String.join("x", List.of("80", "60", "45").subList(0, dimensions));
            throw new IllegalArgumentException("size '%s' does not fit %s: give a whole number from 1 up%s"
                    .formatted(size, this, dimensions == 1 ? "" : ", or one for each side, as in " + example));
        }
        List<BigInteger> sides = IntStream.range(0, dimensions)
                .mapToObj(axis -> new BigInteger(parts[axis % parts.length]))
                .toList();
        BigInteger rows = sides.stream().reduce(BigInteger.ONE, BigInteger::multiply);
        if (rows.bitLength() >= Integer.SIZE) {
            throw new IllegalArgumentException(
                    "%s %s would have %s rows, and the limit is %s".formatted(this, size, rows, Integer.MAX_VALUE));
        }
        return sides.stream().mapToInt(BigInteger::intValue).toArray();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
