package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.partition.PartitionKind;
import io.gridrcm.job.internal.partition.Parts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    @Option(
            names = "--weights",
            paramLabel = "NAME",
            description = "With --parts: an edge's weight in the cut; value, abs or unit (default: value if the input"
                    + " calls it a weight, and otherwise unit).")
    private @Nullable String weights;

    /** Null if none are asked for. */
    @Nullable
    Parts parts() {
        Map<String, List<String>> given = new LinkedHashMap<>();
        Optional.ofNullable(imbalance).ifPresent(text -> given.put("imbalance", List.of(text)));
        Optional.ofNullable(weights).ifPresent(text -> given.put("weights", List.of(text)));
        if (parts == null) {
            if (!given.isEmpty()) {
                throw CommandFailure.usage("--" + given.keySet().iterator().next() + " needs --parts");
            }
            return null;
        }
        given.put("parts", List.of(parts));
        return PartitionKind.partsIn(new Arguments(given));
    }
}
