package io.gridrcm.cli.internal.command;

import static java.util.Objects.requireNonNull;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.ProgressBar;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.cli.internal.engine.Stopwatch;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReorderedMatrix;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.graph.Permutation;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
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
            "  gridrcm order a.mtx -o p.npy --matrix-out reordered.npz",
            "  gridrcm order a.mtx --refine --keep-better -o permutation.txt",
            "  gridrcm order a.mtx --grid 2x3 --json",
            "  gridrcm order a.mtx --server http://localhost:8080 -o permutation.txt",
            "  gridrcm order a.mtx --base 1 -o p.txt    # for A(p, p) in MATLAB or Julia",
            "  xz -dc a.mtx.xz | gridrcm order - -o - > permutation.txt"
        })
final class OrderCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private OrderingOutput output = new OrderingOutput();

    @Option(
            names = "--matrix-out",
            paramLabel = "FILE",
            description = "Write the reordered matrix there, with its values: .mtx (also .mtx.gz and the like), "
                    + ".npz, .petsc or .graph.")
    private @Nullable Path matrixOutput;

    @Option(names = "--pattern", description = "With --matrix-out, write the positions alone, without values.")
    private boolean pattern;

    @Mixin
    private MethodChoice methodChoice = new MethodChoice();

    @Option(
            names = "--start",
            paramLabel = "RULE",
            description = "Where each component begins: auto (the default), george-liu, min-degree, pseudo-diameter, "
                    + "a row's number, counted from --base, or an edge list's id.")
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
        Engine.Request request = request();
        Engine engine = engineChoice.engine(request.options(), terminal);
        checkOutputs();
        // The files are opened before the work, so that a mistyped path costs no time.
        try (OutputFiles files = new OutputFiles(input.files())) {
            OrderingOutput.Streams streams = output.open(files, terminal);
            OutputStream matrix = matrixOutput == null ? null : files.open(matrixOutput);
            Report report = input.read(terminal.in(), inputs -> {
                checkOutputsAgainst(inputs);
                Engine.Result result = order(inputs, engine, request);
                // The matrix goes first, since it may yet be refused, and standard output cannot be taken back.
                List<String> warnings = matrix == null
                        ? List.of()
                        : writeMatrix(inputs.matrix(), requireNonNull(result.permutation()), matrix);
                output.write(result, streams);
                files.commit();
                return result.report().withWarnings(warnings).withTotalSeconds(total.seconds());
            });
            output.print(report, matrixOutput, terminal);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (engine.jobId().isPresent()) {
                throw CommandFailure.ofJob(engine.jobId().get(), e);
            }
            throw e;
        }
        return ExitCode.OK;
    }

    private Engine.Request request() {
        Options options = methodChoice.options().withThreads(input.threads());
        int runs = CommandFailure.requirePositive("--repeat", repeat);
        return new Engine.Request(
                options,
                start,
                output.base(),
                runs,
                output.needsPermutation() || matrixOutput != null,
                output.needsSpy());
    }

    private void checkOutputs() {
        output.check();
        if (pattern && matrixOutput == null) {
            throw CommandFailure.usage("--pattern says what --matrix-out writes; give that too");
        }
        if (matrixOutput != null) {
            ReorderedMatrix.checkName(matrixOutput.toString());
            if (!engineChoice.readsLocalFiles()) {
                throw CommandFailure.usage("--matrix-out reads the values here, so it cannot take --data-root-paths");
            }
        }
    }

    private void checkOutputsAgainst(MatrixInputs inputs) throws IOException {
        if (output.isNpy() && engineChoice.readsLocalFiles()) {
            output.checkAgainst(inputs.matrix().ids());
        }
        if (matrixOutput != null) {
            inputs.requireRoomForValues();
        }
    }

    private Engine.Result order(MatrixInputs inputs, Engine engine, Engine.Request request) throws IOException {
        try (ProgressBar bar = terminal.progressBar()) {
            return engine.order(inputs, request, bar);
        }
    }

    private List<String> writeMatrix(MatrixFile matrix, Permutation permutation, OutputStream out) throws IOException {
        String name = String.valueOf(matrixOutput);
        return pattern
                ? ReorderedMatrix.writePattern(matrix, permutation, out, name)
                : ReorderedMatrix.write(matrix, permutation, out, name);
    }
}
