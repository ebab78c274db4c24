package io.gridrcm.cli.internal.command;

import static java.util.Objects.requireNonNull;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.ProgressBar;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.InputFiles;
import io.gridrcm.cli.internal.engine.JobRequest;
import io.gridrcm.cli.internal.result.PermutationTarget;
import io.gridrcm.cli.internal.result.ResultTarget;
import io.gridrcm.coordinator.internal.job.JobOptions;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import io.gridrcm.job.internal.Stopwatch;
import io.gridrcm.job.internal.order.OrderParameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The command of any {@link Kind}. Its matrices are the positional arguments, each list and each parameter is an option
 * of that name, and its results decide where it can write.
 */
final class KindCommand implements Callable<Integer> {
    private final Kind kind;
    private final Terminal terminal;
    private final CommandSpec spec;
    private final OperandArguments operands;
    private final ParameterOptions own;
    private final ParameterOptions ofResults;
    private final ParameterOptions shared;
    private final EngineChoice engineChoice;

    private KindCommand(Kind kind, Terminal terminal) {
        this.kind = kind;
        this.terminal = terminal;
        spec = ParameterOptions.command(kind.name(), kind.description(), this);
        operands = new OperandArguments(kind, spec);
        // Naming a result's file asks for it, so its flag is left out.
        own = new ParameterOptions(
                kind.parameters().stream()
                        .filter(one -> !kind.results().contains(one.name()))
                        .toList(),
                spec);
        ofResults = new ParameterOptions(ResultOptions.takenBy(kind), spec);
        shared = new ParameterOptions(JobOptions.SHARED, spec);
        engineChoice = new EngineChoice(kind, spec);
    }

    static CommandSpec of(Kind kind, Terminal terminal) {
        KindCommand command = new KindCommand(kind, terminal);
        CommandSpec spec = ParameterOptions.withHelp(command.spec);
        spec.usageMessage()
                .customSynopsis("${COMMAND-FULL-NAME}" + command.operands.synopsis()
                        + (spec.findOption("-o") == null ? "" : " -o FILE") + " [OPTIONS]");
        Examples.addTo(spec);
        return spec;
    }

    @Override
    public Integer call() throws IOException {
        Stopwatch total = new Stopwatch();
        Map<String, List<String>> texts = own.given().texts();
        ResultFiles results = new ResultFiles(kind, ofResults.given());
        if (ofResults.given().has(ResultOptions.FURTHER_MATRIX)) {
            texts.put(Result.MATRIX, List.of("true"));
        }
        Arguments arguments = new Arguments(texts).checkedFor(kind);
        JobOptions options = JobOptions.of(kind, arguments, shared.given());
        Engine engine = engineChoice.engine(options.grid(), terminal);
        if (kind.results().contains(Result.MATRIX) && arguments.has(OrderParameters.PARTS)) {
            results.sliceByParts(arguments.get(OrderParameters.PARTS));
        }
        results.check(kind.results(arguments));
        engineChoice.checkOutput(results.matrixOutput(), results.matrixOption());
        // The files are opened before the work, so that a mistyped path costs no time.
        try (operands;
                OutputFiles files = InputFiles.outputsBeside(operands.paths())) {
            JobRequest request = request(arguments, options, results, files);
            Report report;
            try (ProgressBar bar = terminal.progressBar()) {
                report = engine.run(request, bar);
            }
            files.commit();
            report.in("seconds").put("total", total.seconds());
            results.print(report, terminal);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (engine.jobId().isPresent()) {
                throw CommandFailure.ofJob(engine.jobId().get(), e);
            }
            throw e;
        }
        return ExitCode.OK;
    }

    private JobRequest request(Arguments arguments, JobOptions options, ResultFiles results, OutputFiles files)
            throws IOException {
        Map<Operand, InputFiles> inputs = operands.open(terminal.in());
        Map<String, ResultTarget> targets = new LinkedHashMap<>();
        Map<String, List<String>> texts = new LinkedHashMap<>(arguments.texts());
        MatrixOutput matrix = results.matrixOutput();
        if (matrix != null && keepsVertexWeights(matrix, arguments, options, inputs)) {
            PermutationTarget permutation = new PermutationTarget();
            permutation.reorderHere(
                    requireNonNull(inputs.get(Operand.MATRIX)).borrow(),
                    options.reading(),
                    matrix.name(),
                    files.open(Path.of(matrix.name())));
            targets.put(Result.PERMUTATION, permutation);
            texts.remove(Result.MATRIX);
        } else if (matrix != null) {
            targets.put(Result.MATRIX, engineChoice.targetFor(matrix, files));
        }
        results.open(options.base(), files, terminal, targets);
        return new JobRequest(
                engineChoice.kernelOf(kind), new Arguments(texts), options, engineChoice.threads(), inputs, targets);
    }

    /** Whether an ordering goes from one METIS graph on this machine to another. */
    private boolean keepsVertexWeights(
            MatrixOutput matrix, Arguments arguments, JobOptions options, Map<Operand, InputFiles> inputs)
            throws IOException {
        if (!matrix.holdsVertexWeights()
                || !kind.readsSquare(arguments)
                || arguments.get(OrderParameters.PATTERN)
                || !engineChoice.usesLocalFiles()) {
            return false;
        }
        try (MatrixFile file =
                MatrixFile.open(requireNonNull(inputs.get(Operand.MATRIX)).borrow(), options.reading())) {
            return file.format().equals("metis");
        }
    }
}
