package io.gridrcm.cli.internal.command;

import io.gridrcm.formats.internal.archive.Compression;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notices when the name given to {@code -o} promises something other than a permutation. */
final class PermutationName {
    /** Without .dat and .bin, which may name anything. */
    private static final String MATRIX = "(?is).*\\.(mtx|mm|npz|petsc|graph|metis|chaco|mat|rb|hb)";

    private PermutationName() {}

    static List<String> warnings(@Nullable Path output) {
        String name = output == null ? "" : output.toString();
        String inner = Compression.withoutSuffix(name);
        if (inner.equals(name) && !name.matches(MATRIX)) {
            return List.of();
        }
        return List.of(name + " holds the permutation as plain text, "
                + (inner.matches(MATRIX) ? "not a matrix" : "not compressed")
                + "; order --matrix-out writes the reordered matrix");
    }
}
