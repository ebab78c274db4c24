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
import io.gridrcm.formats.internal.write.ReportWriter;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import io.gridrcm.formats.internal.write.matrix.Slicing;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Report;
import io.gridrcm.job.internal.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Where the {@link ResultOptions} put the results and the report of one job. */
final class ResultFiles {
    private final Kind kind;
    private final Arguments given;
    private final String mainResult;
    private final @Nullable Path main;
    private final @Nullable Path furtherMatrix;
    private final @Nullable Path picture;
    private final boolean json;
    private @Nullable Integer slices;

    ResultFiles(Kind kind, Arguments given) {
        this.kind = kind;
        this.given = given;
        mainResult = ResultOptions.mainOf(kind);
        main = given.find(ResultOptions.MAIN);
        furtherMatrix = given.find(ResultOptions.FURTHER_MATRIX);
        picture = given.find(ResultOptions.PICTURE);
        json = given.get(ResultOptions.JSON);
        slices = given.find(ResultOptions.SLICES);
    }

    /** Refuses options that do not go together, or with a job that has those results. */
    void check(List<String> results) {
        if (json && InputFiles.STANDARD_STREAM.equals(main)) {
            throw CommandFailure.usage("--json and '-o -' both need standard output; give -o a file");
        }
        if (slices != null && ResultOptions.takes(kind, ResultOptions.SLICES) && matrixOutput() == null) {
            throw CommandFailure.usage(
                    "--slices needs " + matrixOption() + " to name the files, with {} for their numbers");
        }
        if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw CommandFailure.usage("--spy: the picture is a PNG file, so " + picture + " must end in .png");
        }
        for (Parameter<?> option : ResultOptions.OF_RESULTS) {
            String result = ResultOptions.resultOf(kind, option);
            if (given.has(option) && !ResultOptions.takes(kind, option)) {
                throw CommandFailure.usage("--" + option.name() + " is not for a job of the kind " + kind.name());
            }
            if (given.has(option) && !results.contains(result)) {
                throw CommandFailure.usage("--" + option.name() + ": the job gives no " + result + ", only "
                        + String.join(" and ", results));
            }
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

    /** The files of a kind's matrix, unless none are named. */
    @Nullable
    MatrixOutput matrixOutput() {
        Path name = matrixPath();
        if (name == null || (name.equals(main) && name.equals(InputFiles.STANDARD_STREAM))) {
            return null;
        }
        MatrixOutput output = MatrixOutput.of(name.toString(), slices == null ? Slicing.NONE : Slicing.equal(slices));
        return mainResult.equals(Result.MATRIX) ? output : output.offeringPattern();
    }

    String matrixOption() {
        return mainResult.equals(Result.MATRIX) ? "-o" : "--matrix-out";
    }

    /**
     * Opens every file but those of {@link #matrixOutput}, and adds the targets by their results' names.
     *
     * @param base the first row's number, if the user gave one
     */
    void open(@Nullable Integer base, OutputFiles files, Terminal terminal, Map<String, ResultTarget> targets)
            throws IOException {
        if (picture != null) {
            targets.put(Result.SPY, new PictureTarget(files.open(picture)));
        }
        if (main == null) {
            return;
        }
        String name = main.toString();
        boolean toTerminal = main.equals(InputFiles.STANDARD_STREAM);
        if (mainResult.equals(Result.VALUES)) {
            ValuesTarget.checkName(name);
            targets.put(Result.VALUES, new ValuesTarget(name, toTerminal ? terminal.out() : files.open(main), base));
        } else if (mainResult.equals(Result.PERMUTATION)) {
            PermutationFile.requireListName(name);
            ((PermutationTarget) targets.computeIfAbsent(Result.PERMUTATION, absent -> new PermutationTarget()))
                    .listIn(
                            name,
                            toTerminal ? terminal.out() : files.open(main),
                            given.get(ResultOptions.INVERSE),
                            base == null ? 0 : base);
        } else if (toTerminal) {
            targets.put(Result.MATRIX, MatrixTarget.standardOutput(terminal.out()));
        }
    }

    void print(Report report, Terminal terminal) throws IOException {
        if (json) {
            terminal.print(ReportWriter.toJson(report));
            return;
        }
        String summary = ReportText.of(report, writtenFiles(report));
        if (InputFiles.STANDARD_STREAM.equals(main)) {
            terminal.err().println(summary);
        } else {
            terminal.print(summary);
        }
        report.warnings().forEach(terminal::warn);
    }

    private @Nullable String writtenFiles(Report report) {
        Path matrix = matrixPath();
        StringJoiner names = new StringJoiner(", ");
        if (main != null && !mainResult.equals(Result.MATRIX)) {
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
        return !mainResult.isEmpty()
                ? "none; -o FILE writes the " + (mainResult.equals(Result.PERMUTATION) ? "permutation" : "result")
                : null;
    }

    private @Nullable Path matrixPath() {
        return mainResult.equals(Result.MATRIX) ? main : furtherMatrix;
    }

    private static String nameOf(Path file) {
        return file.equals(InputFiles.STANDARD_STREAM) ? "standard output" : file.toString();
    }
}
