package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.console.ReportText;
import io.gridrcm.cli.internal.console.Terminal;
import io.gridrcm.cli.internal.engine.InputFiles;
import io.gridrcm.cli.internal.result.MatrixTarget;
import io.gridrcm.cli.internal.result.PermutationTarget;
import io.gridrcm.cli.internal.result.PictureTarget;
import io.gridrcm.cli.internal.result.ResultTarget;
import io.gridrcm.cli.internal.result.ValuesTarget;
import io.gridrcm.formats.PermutationFile;
import io.gridrcm.formats.internal.publish.OutputFiles;
import io.gridrcm.formats.internal.report.ReportWriter;
import io.gridrcm.formats.internal.write.MatrixOutput;
import io.gridrcm.formats.internal.write.Slicing;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that say where a job's results and its report go. A kind's results decide which it takes. */
final class ResultOptions {
    private static final String FORMATS = ".mtx (also .mtx.gz and the like), .npz, .petsc or .graph";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the main result there, as the job's own command does.")
    private @Nullable Path main;

    @Option(
            names = "--inverse",
            description = "Line v of the permutation is the new position of row v (newOfOld). "
                    + "By default, line k is the input row at position k (oldOfNew).")
    private boolean inverse;

    @Option(
            names = "--matrix-out",
            paramLabel = "FILE",
            description = "Write the reordered matrix there, with its values: " + FORMATS + ".")
    private @Nullable Path furtherMatrix;

    @Option(
            names = "--slices",
            paramLabel = "K",
            description =
                    "Write the matrix as K files of equal ranges of rows; {} in its name stands for their numbers, from 0.")
    private @Nullable Integer slices;

    @Option(names = "--spy", paramLabel = "FILE.png", description = "Draw where the entries lie.")
    private @Nullable Path picture;

    @Option(names = "--json", description = "Print the report as JSON, alone on standard output.")
    private boolean json;

    /** Those of the options that a kind has a use for. */
    List<OptionSpec> takenBy(Kind kind) {
        List<OptionSpec> taken = new ArrayList<>();
        for (OptionSpec option : CommandSpec.forAnnotatedObject(this).options()) {
            String name = option.longestName();
            if (takes(kind, name)) {
                OptionSpec.Builder copy = option.toBuilder();
                taken.add((name.equals("--output") ? copy.description(mainDescription(kind)) : copy).build());
            }
        }
        return taken;
    }

    /** Refuses options that do not go together, or with a job of that kind and those results. */
    void check(Kind kind, List<String> results) {
        if (json && InputFiles.STANDARD_STREAM.equals(main)) {
            throw CommandFailure.usage("--json and '-o -' both need standard output; give -o a file");
        }
        if (slices != null && takes(kind, "--slices") && matrixOutput(kind) == null) {
            throw CommandFailure.usage(
                    "--slices needs " + matrixOption(kind) + " to name the files, with {} for their numbers");
        }
        requireResult(kind, results, "--output", main != null, mainOf(kind));
        requireResult(kind, results, "--inverse", inverse, Result.PERMUTATION);
        requireResult(kind, results, "--matrix-out", furtherMatrix != null, Result.MATRIX);
        requireResult(kind, results, "--slices", slices != null, Result.MATRIX);
        requireResult(kind, results, "--spy", picture != null, Result.SPY);
        if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw CommandFailure.usage("--spy: the picture is a PNG file, so " + picture + " must end in .png");
        }
    }

    /** Makes {@code {}} in the matrix's name stand for the number of one of that many parts. */
    void sliceByParts(int parts) {
        if (slices != null) {
            throw CommandFailure.usage("--parts writes a file for each part, so it does not go with --slices");
        }
        if (furtherMatrix != null && furtherMatrix.toString().contains(MatrixOutput.NUMBER)) {
            slices = parts;
        }
    }

    boolean asksForFurtherMatrix() {
        return furtherMatrix != null;
    }

    /** The files of a kind's matrix, unless none are named. */
    @Nullable
    MatrixOutput matrixOutput(Kind kind) {
        Path name = mainOf(kind).equals(Result.MATRIX) ? main : furtherMatrix;
        if (name == null || (name.equals(main) && name.equals(InputFiles.STANDARD_STREAM))) {
            return null;
        }
        MatrixOutput output = MatrixOutput.of(name.toString(), slices == null ? Slicing.NONE : Slicing.equal(slices));
        return mainOf(kind).equals(Result.MATRIX) ? output : output.offeringPattern();
    }

    static String matrixOption(Kind kind) {
        return mainOf(kind).equals(Result.MATRIX) ? "-o" : "--matrix-out";
    }

    /**
     * Opens every file but those of {@link #matrixOutput}, and adds the targets by their results' names.
     *
     * @param base the first row's number, if the user gave one
     */
    void open(
            Kind kind, @Nullable Integer base, OutputFiles files, Terminal terminal, Map<String, ResultTarget> targets)
            throws IOException {
        if (picture != null) {
            targets.put(Result.SPY, new PictureTarget(files.open(picture)));
        }
        if (main == null) {
            return;
        }
        String name = main.toString();
        boolean toTerminal = main.equals(InputFiles.STANDARD_STREAM);
        if (mainOf(kind).equals(Result.VALUES)) {
            ValuesTarget.checkName(name);
            targets.put(Result.VALUES, new ValuesTarget(name, toTerminal ? terminal.out() : files.open(main), base));
        } else if (mainOf(kind).equals(Result.PERMUTATION)) {
            PermutationFile.requireListName(name);
            ((PermutationTarget) targets.computeIfAbsent(Result.PERMUTATION, absent -> new PermutationTarget()))
                    .listIn(name, toTerminal ? terminal.out() : files.open(main), inverse, base == null ? 0 : base);
        } else if (toTerminal) {
            targets.put(Result.MATRIX, MatrixTarget.standardOutput(terminal.out()));
        }
    }

    void print(Kind kind, Report report, Terminal terminal) throws IOException {
        if (json) {
            terminal.print(ReportWriter.toJson(report));
            return;
        }
        String summary = ReportText.of(report, writtenFiles(kind, report));
        if (InputFiles.STANDARD_STREAM.equals(main)) {
            terminal.err().println(summary);
        } else {
            terminal.print(summary);
        }
        report.warnings().forEach(terminal::warn);
    }

    private @Nullable String writtenFiles(Kind kind, Report report) {
        Path matrix = mainOf(kind).equals(Result.MATRIX) ? main : furtherMatrix;
        StringJoiner names = new StringJoiner(", ");
        if (main != null && !mainOf(kind).equals(Result.MATRIX)) {
            names.add(nameOf(main));
        }
        if (report.has("files")) {
            names.add(ReportText.onNodes(report));
        } else if (matrix != null) {
            names.add(nameOf(matrix));
        }
        if (picture != null) {
            names.add(picture.toString());
        }
        if (names.length() > 0) {
            return names.toString();
        }
        return takes(kind, "--output")
                ? "none; -o FILE writes the " + (mainOf(kind).equals(Result.PERMUTATION) ? "permutation" : "result")
                : null;
    }

    private static String nameOf(Path file) {
        return file.equals(InputFiles.STANDARD_STREAM) ? "standard output" : file.toString();
    }

    private static void requireResult(Kind kind, List<String> results, String option, boolean given, String result) {
        if (given && !takes(kind, option)) {
            throw CommandFailure.usage(option + " is not for a job of the kind " + kind.name());
        }
        if (given && !results.contains(result)) {
            throw CommandFailure.usage(
                    option + ": the job gives no " + result + ", only " + String.join(" and ", results));
        }
    }

    private static boolean takes(Kind kind, String option) {
        return switch (option) {
            case "--output" -> !mainOf(kind).isEmpty();
            case "--inverse" -> kind.results().contains(Result.PERMUTATION);
            case "--matrix-out" -> kind.results().indexOf(Result.MATRIX) > 0;
            case "--slices" -> kind.results().contains(Result.MATRIX);
            case "--spy" -> kind.results().contains(Result.SPY);
            default -> true;
        };
    }

    /** The result that {@code -o} writes, or an empty name. */
    private static String mainOf(Kind kind) {
        return kind.results().isEmpty() || kind.results().get(0).equals(Result.SPY)
                ? ""
                : kind.results().get(0);
    }

    private static String mainDescription(Kind kind) {
        return switch (mainOf(kind)) {
            case Result.PERMUTATION ->
                "Write the permutation there, as text or, by its name, as .npy or compressed; - is standard output.";
            case Result.VALUES ->
                "Write a line for each vertex there, with a header if it is named *.csv, or the values alone to *.npy; - is standard output.";
            default -> "Write the result there: " + FORMATS + "; - is Matrix Market on standard output.";
        };
    }
}
