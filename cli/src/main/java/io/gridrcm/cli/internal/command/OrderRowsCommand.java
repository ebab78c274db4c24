package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.InputFiles;
import io.gridrcm.cli.internal.python.SharedRows;
import io.gridrcm.graph.Graph;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kinds;
import io.gridrcm.job.internal.VertexNames;
import io.gridrcm.job.internal.order.OrderParameters;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Reorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The Python package's short way to an order: from {@link SharedRows} to {@code oldOfNew}, as native ints on standard
 * output, with no parsing and no report.
 */
@Command(hidden = true)
final class OrderRowsCommand implements Callable<Integer> {
    static final String NAME = "order-shared-rows";

    private final Terminal terminal;

    @Parameters(index = "0")
    private Path file = InputFiles.STANDARD_STREAM;

    @Option(names = "--symmetric")
    private boolean symmetric;

    @Option(names = "--threads")
    private int threads = Runtime.getRuntime().availableProcessors();

    final CommandSpec spec = CommandSpec.forAnnotatedObject(this).name(NAME);
    private final ParameterOptions method = new ParameterOptions(OrderParameters.OF_THE_METHOD, spec);

    OrderRowsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Arguments arguments = new Arguments(method.given()).checkedFor(Kinds.ORDER);
        Graph graph = SharedRows.read(file, symmetric, CommandFailure.requirePositive("--threads", threads));
        Options options = OrderParameters.options(arguments, new VertexNames.Numbers(graph.vertices(), 0));
        SharedRows.write(Reorder.order(graph, options.withThreads(threads)).permutation(), terminal.out());
        return ExitCode.OK;
    }
}
