package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Kinds;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** Gathers the commands of the analyses. */
final class AnalyzeCommand {
    static final String NAME = "analyze";

    private AnalyzeCommand() {}

    /** Building a command is slow, so if the word names a kernel, the others are left out. */
    static CommandSpec of(String word, Terminal terminal) {
        CommandSpec spec = ParameterOptions.withHelp(CommandSpec.create().name(NAME));
        List<Kind> named =
                Kinds.ANALYSES.stream().filter(kind -> kind.name().equals(word)).toList();
        for (Kind kind : named.isEmpty() ? Kinds.ANALYSES : named) {
            spec.addSubcommand(kind.name(), KindCommand.of(kind, terminal));
        }
        spec.usageMessage()
                .customSynopsis("gridrcm analyze KERNEL FILE... -o FILE [OPTIONS]")
                .description("Compute a value for each vertex of a graph, such as its level or its rank.")
                .commandListHeading("Kernels:%n")
                .footerHeading("%nExamples:%n")
                .footer(
                        "  gridrcm analyze pagerank links.csv --directed -o ranks.csv",
                        "  gridrcm analyze bfs a.mtx --source 0 --source 7 -o levels.npy",
                        "  gridrcm help analyze betweenness");
        return spec;
    }
}
