package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.ProgressBar;
import io.gridrcm.cli.internal.console.Summary;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.cli.internal.engine.Stopwatch;
import io.gridrcm.formats.PermutationFile;
import io.gridrcm.formats.internal.io.AtomicFile;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.report.ReportWriter;
import io.gridrcm.graph.Permutation;
import io.gridrcm.ordering.Method;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Orders a matrix, writes its permutation and reports what changed. */
@Command(
        name = "order",
        mixinStandardHelpOptions = true,
        abbreviateSynopsis = true,
        sortOptions = false,
        description = "Find a permutation that narrows a matrix's band.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  gridrcm order a.mtx -o permutation.txt",
            "  gridrcm order a.mtx --grid 2x3 --json",
            "  gridrcm order a.mtx --server http://localhost:8080 -o permutation.txt",
            "  gridrcm order a.mtx --base 1 -o p.txt    # for A(p, p) in MATLAB or Julia",
            "  xz -dc a.mtx.xz | gridrcm order - -o - > permutation.txt"
        })
final class OrderCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the permutation there, one number a line; - is standard output.")
    private @Nullable Path output;

    @Mixin
    private Numbering numbering = new Numbering();

    @Option(names = "--json", description = "Print the report as JSON, alone on standard output.")
    private boolean json;

    @Option(names = "--method", paramLabel = "NAME", description = "rcm (the default), or cm, its reverse.")
    private String method = Method.RCM.toString();

    @Option(
            names = "--start",
            paramLabel = "RULE",
            description = "Where each component begins: auto (the default), george-liu, min-degree, "
                    + "or a row's number, counted from --base.")
    private String start = Start.AUTO.toString();

    @Mixin
    private MatrixArguments input = new MatrixArguments();

    @Mixin
    private EngineChoice engineChoice = new EngineChoice();

    @Option(names = "--repeat", paramLabel = "N", description = "Order N times, and report the median time.")
    private int repeat = 1;

    OrderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Stopwatch total = new Stopwatch();
        Engine.Request request = new Engine.Request(
                options(), numbering.base(), CommandFailure.requirePositive("--repeat", repeat), output != null);
        Engine engine = engineChoice.engine(terminal);
        if (json && writesToStandardOutput()) {
            throw CommandFailure.usage("--json and '-o -' both need standard output; give -o a file");
        }
        try (AtomicFile file = createOutputFile()) {
            print(input.read(terminal.in(), inputs -> {
                Engine.Result result = order(inputs, engine, request);
                if (result.permutation() != null) {
                    write(result.permutation(), file);
                }
                return result.report().withTotalSeconds(total.seconds());
            }));
        }
        return ExitCode.OK;
    }

    private Options options() {
        int base = numbering.base();
        return Options.defaults()
                .withMethod(CommandFailure.parsing("--method", () -> Method.parse(method)))
                .withStart(CommandFailure.parsing("--start", () -> Start.parse(start, base)))
                .withThreads(input.threads());
    }

    private boolean writesToStandardOutput() {
        return MatrixInputs.STANDARD_STREAM.equals(output);
    }

    /** Comes before the work, so that a mistyped path costs no time. */
    private @Nullable AtomicFile createOutputFile() throws IOException {
        if (output == null || writesToStandardOutput()) {
            return null;
        }
        for (Path file : input.files()) {
            if (Files.exists(file) && Files.exists(output) && Files.isSameFile(file, output)) {
                throw CommandFailure.usage(output + ": the output would overwrite the input " + file);
            }
        }
        return AtomicFile.create(output);
    }

    private Engine.Result order(MatrixInputs inputs, Engine engine, Engine.Request request) throws IOException {
        try (ProgressBar bar = terminal.progressBar()) {
            return engine.order(inputs, request, bar);
        }
    }

    private void write(Permutation permutation, @Nullable AtomicFile file) throws IOException {
        if (file != null) {
            PermutationFile.write(permutation, file.stream(), numbering.inverse(), numbering.base());
            file.commit();
        } else if (writesToStandardOutput()) {
            PermutationFile.write(permutation, terminal.out(), numbering.inverse(), numbering.base());
        }
    }

    private void print(Report report) throws IOException {
        if (json) {
            terminal.print(ReportWriter.toJson(report));
            return;
        }
        if (writesToStandardOutput()) {
            terminal.err().println(Summary.of(report, "standard output"));
        } else {
            terminal.print(Summary.of(report, Objects.toString(output, "none; -o FILE writes the permutation")));
        }
        report.warnings().forEach(terminal::warn);
    }
}
