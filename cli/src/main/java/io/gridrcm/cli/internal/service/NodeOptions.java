package io.gridrcm.cli.internal.service;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.formats.internal.write.publish.OutputRoot;
import io.gridrcm.node.internal.membership.NodeSettings;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a process offers the cluster. */
final class NodeOptions {
    @Option(
            names = "--data-root",
            paramLabel = "DIR",
            description = "The folder whose files a job may name with path=.")
    private @Nullable Path dataRoot;

    @Option(
            names = "--output-root",
            paramLabel = "DIR",
            description = "The folder, shared by all nodes, in which a job may write its matrix with output=.")
    private @Nullable Path outputRoot;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Compute on at most N threads (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    NodeSettings settings(long reservedBytes) throws IOException {
        return new NodeSettings(
                CommandFailure.requirePositive("--threads", threads),
                dataRoot == null ? null : new DataRoot(dataRoot),
                outputRoot == null ? null : new OutputRoot(outputRoot),
                reservedBytes);
    }
}
