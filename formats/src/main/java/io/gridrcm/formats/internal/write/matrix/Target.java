package io.gridrcm.formats.internal.write.matrix;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Compression;
import java.util.List;
import java.util.Locale;

/** The formats in which a matrix is written, told by the file's name. */
enum Target {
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
    static Target of(String name) {
        String inner = Compression.withoutSuffix(name).toLowerCase(Locale.ROOT);
        for (Target target : values()) {
            if (target.extensions.stream().anyMatch(inner::endsWith)) {
                return target;
            }
        }
        throw new BadInputException(
                name, "the name tells no matrix format; end it in .mtx, .mtx.gz, .npz, .petsc or .graph");
    }
}
