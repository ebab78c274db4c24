package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.Terminal;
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
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The Python package's short way to an order: from {@link SharedRows} to {@code oldOfNew}, as native ints on standard
 * output, with no parsing and no report.
 */
final class OrderRowsCommand implements Callable<Integer> {
    static final String NAME = "order-shared-rows";

    final CommandSpec spec = ParameterOptions.command(NAME, "", this);

    private final PositionalParamSpec file = PositionalParamSpec.builder()
            .index("0")
            .type(Path.class)
            .required(true)
            .build();
    private final ParameterOptions method = new ParameterOptions(OrderParameters.OF_THE_METHOD, spec);
    private final ParameterOptions reading = new ParameterOptions(List.of(EngineChoice.THREADS), spec);
    private final Terminal terminal;

    OrderRowsCommand(Terminal terminal) {
        this.terminal = terminal;
        spec.addPositional(file);
    }

    @Override
    public Integer call() throws IOException {
        Arguments arguments = method.given().checkedFor(Kinds.ORDER);
        int threads = EngineChoice.threadsIn(reading.given());
        Graph graph = SharedRows.read(file.getValue(), threads);
        Options options = OrderParameters.options(arguments, new VertexNames.Numbers(graph.vertices(), 0));
        SharedRows.write(Reorder.order(graph, options.withThreads(threads)).permutation(), terminal.out());
        return ExitCode.OK;
    }
}
