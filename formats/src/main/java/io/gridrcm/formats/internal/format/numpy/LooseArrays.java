package io.gridrcm.formats.internal.format.numpy;

import io.gridrcm.formats.internal.binary.NumberStream;
import io.gridrcm.formats.internal.binary.Shapes;
import io.gridrcm.formats.internal.reader.MatrixReader;
import io.gridrcm.formats.internal.reader.Reading;
import io.gridrcm.formats.internal.reader.Size;
import io.gridrcm.formats.internal.source.Content;
import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds a matrix among the arrays of a plain {@code numpy.savez}: a square array, or the parts of a sparse one under
 * SciPy's names. Parts may share a prefix, so that {@code adj_indptr} and {@code adj_indices} are the matrix
 * {@code adj}.
 */
final class LooseArrays {
    private static final Pattern FIRST_PART = Pattern.compile("(|.*[_.])(indptr|rows?)");
    private static final List<String> VALUES = List.of("data", "values", "vals", "val");

    final List<String> warnings = new ArrayList<>();

    private final Content content;
    private final Set<String> names;

    /** The first part of a sparse matrix, as its prefix and its own name. */
    private record Sparse(String prefix, String first) {
        boolean isCompressed() {
            return first.equals("indptr");
        }

        String second() {
            return prefix + (isCompressed() ? "indices" : first.replace("row", "col"));
        }

        String name() {
            return prefix.isEmpty() ? first : prefix.substring(0, prefix.length() - 1);
        }
    }

    LooseArrays(Content content) {
        this.content = content;
        this.names = content.arrayNames();
    }

    NpzLayout layoutOf(Reading reading) throws IOException {
        Map<String, List<Long>> shapes = new LinkedHashMap<>();
        Map<String, Sparse> sparse = new HashMap<>();
        for (String name : names) {
            Matcher part = FIRST_PART.matcher(name);
            Sparse parts = part.matches() ? new Sparse(part.group(1), part.group(2)) : null;
            if (parts != null && names.contains(parts.second())) {
                sparse.put(parts.name(), parts);
                shapes.put(parts.name(), shapeOf(parts));
            } else {
                shapes.putIfAbsent(name, NpzArray.headerOf(content, name).shape());
            }
        }
        String chosen = Shapes.choose(shapes, reading.variable());
        Size size = Shapes.sizeOf(Objects.requireNonNull(shapes.get(chosen)), reading.anyShape());
        Sparse parts = sparse.get(chosen);
        return parts == null ? new DenseLayout(size, NpzArray.of(content, chosen, 2)) : layoutOf(parts, size);
    }

    private NpzLayout layoutOf(Sparse parts, Size size) throws IOException {
        NpzArray first = NpzArray.integers(content, parts.prefix + parts.first, 1);
        NpzArray second = NpzArray.integers(content, parts.second(), 1);
        String values = VALUES.stream()
                .map(parts.prefix::concat)
                .filter(names::contains)
                .findFirst()
                .orElse(null);
        NpzArray data = values == null ? null : NpzArray.of(content, values, 1);
        if (parts.isCompressed()) {
            warn("no array says whether this is CSR or CSC, and it was read as CSR;"
                    + " the ordering is the same, but a matrix written from CSC would be transposed");
            return CompressedLayout.of(size, first, second, data);
        }
        if (!names.contains(parts.prefix + "shape")) {
            warn("there is no array 'shape', so the largest index gave the matrix its " + size.rows() + " rows");
        }
        return CoordinateLayout.of(size, first, second, data);
    }

    private List<Long> shapeOf(Sparse parts) throws IOException {
        if (names.contains(parts.prefix + "shape")) {
            return NpzArray.shapeIn(content, parts.prefix + "shape");
        }
        NpzArray first = NpzArray.integers(content, parts.prefix + parts.first, 1);
        long rows = parts.isCompressed()
                ? first.length(0) - 1
                : 1 + Math.max(largest(first), largest(NpzArray.integers(content, parts.second(), 1)));
        return List.of(rows, rows);
    }

    private static long largest(NpzArray indices) throws IOException {
        long largest = -1;
        try (NumberStream items = indices.open()) {
            for (long left = indices.length(0); left > 0; left--) {
                largest = Math.max(largest, items.nextIndex(MatrixReader.MAX_ROWS));
            }
        }
        return largest;
    }

    private void warn(String what) {
        warnings.add(Printable.of(content.name() + ": " + what));
    }
}
