package io.gridrcm.cli.internal.command;

import static java.util.Objects.requireNonNull;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.ProgressBar;
import io.gridrcm.cli.internal.console.StandardOutput;
import io.gridrcm.cli.internal.console.Summary;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.Engine;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.cli.internal.engine.Stopwatch;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.PermutationFile;
import io.gridrcm.formats.ReorderedMatrix;
import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.report.Report;
import io.gridrcm.formats.internal.report.ReportWriter;
import io.gridrcm.graph.Permutation;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the permutation there, as text or, by its name, as .npy; - is standard output.")
    private @Nullable Path output;

    @Option(
            names = "--matrix-out",
            paramLabel = "FILE",
            description = "Write the reordered matrix there, with its values: .mtx (also .mtx.gz and the like), "
                    + ".npz, .petsc or .graph.")
    private @Nullable Path matrixOutput;

    @Option(names = "--pattern", description = "With --matrix-out, write the positions alone, without values.")
    private boolean pattern;

    @Mixin
    private SpyOption spy = new SpyOption();

    @Mixin
    private Numbering numbering = new Numbering();

    @Option(names = "--json", description = "Print the report as JSON, alone on standard output.")
    private boolean json;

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

    private record Streams(
            @Nullable OutputStream permutation,
            @Nullable OutputStream matrix,
            @Nullable OutputStream spy) {}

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
            Streams streams = new Streams(open(output, files), open(matrixOutput, files), open(spy.file(), files));
            print(input.read(terminal.in(), inputs -> {
                checkOutputsAgainst(inputs);
                Report report = write(order(inputs, engine, request), inputs, streams);
                files.commit();
                return report.withWarnings(PermutationName.warnings(output)).withTotalSeconds(total.seconds());
            }));
        }
        return ExitCode.OK;
    }

    private Engine.Request request() {
        Options options = methodChoice.options().withThreads(input.threads());
        int runs = CommandFailure.requirePositive("--repeat", repeat);
        return new Engine.Request(
                options, start, numbering.base(), runs, output != null || matrixOutput != null, spy.file() != null);
    }

    private boolean writesToStandardOutput() {
        return MatrixInputs.STANDARD_STREAM.equals(output);
    }

    private void checkOutputs() {
        if (json && writesToStandardOutput()) {
            throw CommandFailure.usage("--json and '-o -' both need standard output; give -o a file");
        }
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
        if (output != null && PermutationFile.isNpy(output.toString()) && engineChoice.readsLocalFiles()) {
            numbering.fileFor(inputs.matrix().ids()).checkName(output.toString());
        }
        if (matrixOutput != null) {
            inputs.requireRoomForValues();
        }
    }

    private @Nullable OutputStream open(@Nullable Path path, OutputFiles files) throws IOException {
        if (path == null) {
            return null;
        }
        return path.equals(MatrixInputs.STANDARD_STREAM) ? terminal.out() : files.open(path);
    }

    private Engine.Result order(MatrixInputs inputs, Engine engine, Engine.Request request) throws IOException {
        try (ProgressBar bar = terminal.progressBar()) {
            return engine.order(inputs, request, bar);
        }
    }

    /** The matrix goes first, since it may yet be refused, and standard output cannot be taken back. */
    private Report write(Engine.Result result, MatrixInputs inputs, Streams streams) throws IOException {
        if (streams.spy != null) {
            streams.spy.write(requireNonNull(result.spy()).array());
        }
        Permutation permutation = result.permutation();
        VertexIds ids = result.ids();
        if (permutation == null || ids == null) {
            return result.report();
        }
        List<String> warnings =
                streams.matrix == null ? List.of() : writeMatrix(inputs.matrix(), permutation, streams.matrix);
        if (streams.permutation != null) {
            try {
                numbering.fileFor(ids).write(permutation, streams.permutation, String.valueOf(output));
            } catch (StandardOutput.ReaderLeftException e) {
                // The matrix and the summary are still wanted.
            }
        }
        return result.report().withWarnings(warnings);
    }

    private List<String> writeMatrix(MatrixFile matrix, Permutation permutation, OutputStream out) throws IOException {
        String name = String.valueOf(matrixOutput);
        return pattern
                ? ReorderedMatrix.writePattern(matrix, permutation, out, name)
                : ReorderedMatrix.write(matrix, permutation, out, name);
    }

    private void print(Report report) throws IOException {
        if (json) {
            terminal.print(ReportWriter.toJson(report));
            return;
        }
        if (writesToStandardOutput()) {
            terminal.err().println(Summary.of(report, outputNames()));
        } else {
            terminal.print(Summary.of(report, outputNames()));
        }
        report.warnings().forEach(terminal::warn);
    }

    private String outputNames() {
        StringJoiner names = new StringJoiner(", ").setEmptyValue("none; -o FILE writes the permutation");
        if (output != null) {
            names.add(writesToStandardOutput() ? "standard output" : output.toString());
        }
        Stream.of(matrixOutput, spy.file())
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .forEach(names::add);
        return names.toString();
    }
}
