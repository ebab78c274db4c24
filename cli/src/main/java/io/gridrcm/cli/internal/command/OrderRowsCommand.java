package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.cli.internal.python.SharedRows;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.read.Starts;
import io.gridrcm.graph.Graph;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Reorder;
import io.gridrcm.ordering.Start;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The Python package's short way to an order: from {@link SharedRows} to {@code oldOfNew}, as native ints on standard
 * output, with no parsing and no report.
 */
@Command(name = OrderRowsCommand.NAME, hidden = true)
final class OrderRowsCommand implements Callable<Integer> {

    static final String NAME = "order-shared-rows";

    private final Terminal terminal;

    @Parameters(index = "0")
    private Path file = MatrixInputs.STANDARD_STREAM;

    @Mixin
    private MethodChoice methodChoice = new MethodChoice();

    @Option(names = "--symmetric")
    private boolean symmetric;

    @Option(names = "--threads")
    private int threads = Runtime.getRuntime().availableProcessors();

    OrderRowsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Options options = methodChoice.options().withThreads(CommandFailure.requirePositive("--threads", threads));
        Graph graph = SharedRows.read(file, symmetric, threads);
        Start start = Starts.resolve("--start", methodChoice.start(), 0, VertexIds.numbered(graph.vertices()));
        SharedRows.write(Reorder.order(graph, options.withStart(start)).permutation(), terminal.out());
        return ExitCode.OK;
    }
}
