package io.gridrcm.formats.internal.binary;

import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.source.BadContentException;
import io.gridrcm.formats.internal.source.Printable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the matrix among a file's arrays, by their lengths along each axis. */
public final class Shapes {
    private static final int NAMES_SHOWN = 8;

    private Shapes() {}

    /** The size of an array that must be a matrix. */
    public static Size sizeOf(List<Long> shape, boolean anyShape) throws BadContentException {
        if (shape.size() != 2) {
            String found = shape.size() == 1 ? "a vector" : "an array of " + shape.size() + " axes";
            throw new BadContentException("this is " + found + ", not a matrix");
        }
        return Size.of(shape.get(0), shape.get(1), anyShape);
    }

    /** The name that the user gave, or else that of the only square matrix. A single number counts as none. */
    public static String choose(Map<String, List<Long>> shapes, @Nullable String variable) throws BadContentException {
        if (variable != null) {
            if (!shapes.containsKey(variable)) {
                throw new BadContentException("there is no matrix " + Printable.quote(variable) + others(shapes));
            }
            return variable;
        }
        if (shapes.size() == 1 && !shapes.containsValue(List.of(1L, 1L))) {
            return shapes.keySet().iterator().next();
        }
        Map<String, List<Long>> squares = new LinkedHashMap<>(shapes);
        squares.values()
                .removeIf(shape ->
                        shape.size() != 2 || shape.get(0) < 2 || !shape.get(0).equals(shape.get(1)));
        if (squares.size() != 1) {
            throw new BadContentException(
                    squares.isEmpty()
                            ? "the file holds no square matrix" + others(shapes)
                            : "the file holds several matrices: " + list(squares) + "; choose one with --variable");
        }
        return squares.keySet().iterator().next();
    }

    private static String others(Map<String, List<Long>> shapes) {
        return shapes.isEmpty() ? "" : ", only " + list(shapes);
    }

    private static String list(Map<String, List<Long>> shapes) {
        String first = shapes.entrySet().stream()
                .limit(NAMES_SHOWN)
                .map(array -> Printable.quote(array.getKey()) + " ("
                        + array.getValue().stream().map(String::valueOf).collect(Collectors.joining(" by ")) + ")")
                .collect(Collectors.joining(", "));
        return shapes.size() > NAMES_SHOWN ? first + " and " + (shapes.size() - NAMES_SHOWN) + " more" : first;
    }
}
