package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.formats.PermutationFile;
import io.gridrcm.formats.VertexIds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what the numbers in a permutation file mean. */
final class Numbering {
    @Option(
            names = "--inverse",
            description = "Line v of the permutation is the new position of row v (newOfOld). "
                    + "By default, line k is the input row at position k (oldOfNew).")
    private boolean inverse;

    @Option(names = "--base", paramLabel = "0|1", description = "The number of the first row (default: 0).")
    private @Nullable Integer base;

    boolean isInverse() {
        return inverse;
    }

    PermutationFile fileFor(VertexIds ids) {
        return PermutationFile.of(ids, inverse, base());
    }

    int base() {
        return base == null ? 0 : checked(base);
    }

    @Nullable
    Integer givenBase() {
        return base == null ? null : checked(base);
    }

    static int checked(int base) {
        if (base != 0 && base != 1) {
            throw CommandFailure.usage("--base must be 0 or 1, not " + base);
        }
        return base;
    }
}
