package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.partition.PartitionKind;
import io.gridrcm.job.internal.partition.Parts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that have an ordering partition first. They mean what they do for {@code partition}. */
final class PartsChoice {
    @Option(
            names = "--parts",
            paramLabel = "K",
            description = "Partition first, keep each part together, and order inside it. "
                    + "With {} in its name, --matrix-out writes a file for each part.")
    private @Nullable String parts;

    @Option(
            names = "--imbalance",
            paramLabel = "X",
            description = "With --parts: by what share a part may be heavier or lighter than the mean (default: 0.03).")
    private @Nullable String imbalance;

    /** Null if none are asked for. */
    @Nullable
    Parts parts() {
        if (parts == null) {
            if (imbalance != null) {
                throw CommandFailure.usage("--imbalance needs --parts");
            }
            return null;
        }
        return PartitionKind.partsIn(new Arguments(
                imbalance == null
                        ? Map.of("parts", List.of(parts))
                        : Map.of("parts", List.of(parts), "imbalance", List.of(imbalance))));
    }
}
