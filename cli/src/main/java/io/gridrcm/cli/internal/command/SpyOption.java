package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.formats.internal.spy.SpyPlot;
import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.metrics.internal.Density;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for a spy plot. */
final class SpyOption {
    @Option(names = "--spy", paramLabel = "FILE.png", description = "Draw where the entries lie, before and after.")
    private @Nullable Path file;

    @Nullable
    Path file() {
        if (file != null && !file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw CommandFailure.usage("--spy: the picture is a PNG file, so " + file + " must end in .png");
        }
        return file;
    }

    /** One panel, or two if there is a permutation. */
    static byte[] draw(Graph graph, @Nullable Permutation permutation) throws IOException {
        Density given = Density.of(graph, vertex -> vertex);
        if (permutation == null) {
            return SpyPlot.toPng(List.of(SpyPlot.Panel.input(given, Envelope.of(graph))));
        }
        return SpyPlot.toPng(List.of(
                SpyPlot.Panel.before(given, Envelope.of(graph)),
                SpyPlot.Panel.after(Density.of(graph, permutation::newOf), Envelope.of(graph, permutation))));
    }
}
