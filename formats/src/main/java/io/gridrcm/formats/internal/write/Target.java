package io.gridrcm.formats.internal.write;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.archive.Compression;
import io.gridrcm.formats.internal.values.VertexWeights;
import io.gridrcm.graph.Permutation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The formats in which a matrix is written, told by the file's name. */
public enum Target {
    MATRIX_MARKET(".mtx", ".mm"),
    NPZ(".npz"),
    PETSC(".petsc", ".bin", ".dat"),
    METIS(".graph", ".metis", ".chaco");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> extensions;

    Target(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** Looks past a compression's suffix. */
    public static Target of(String name) {
        String inner = Compression.withoutSuffix(name).toLowerCase(Locale.ROOT);
        for (Target target : values()) {
            if (target.extensions.stream().anyMatch(inner::endsWith)) {
                return target;
            }
        }
        throw new BadInputException(
                name, "the name tells no matrix format; end it in .mtx, .mtx.gz, .npz, .petsc or .graph");
    }

    /** Reads the whole source before it writes the first byte. It may close the stream. */
    public void write(Assembly.Source source, Permutation permutation, OutputStream out, Consumer<String> warnings)
            throws IOException {
        SortedRows matrix = Assembly.reorder(source, permutation, this == MATRIX_MARKET, warnings);
        VertexWeights vertices = this == METIS ? source.vertexWeights() : null;
        if (vertices == null) {
            source.leftOut().forEach(warnings);
        }
        switch (this) {
            case MATRIX_MARKET -> MatrixMarketWriter.write(matrix, out);
            case NPZ -> NpzWriter.write(matrix, out);
            case PETSC -> PetscWriter.write(matrix, out);
            case METIS -> MetisWriter.write(matrix, vertices, permutation, out, warnings);
        }
    }
}
