package io.gridrcm.cli.internal.command;

import io.gridrcm.job.internal.Kind;
import io.gridrcm.job.internal.Parameter;
import io.gridrcm.job.internal.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The options that say where a job's results and its report go. A kind's results decide which it takes. */
final class ResultOptions {
    private static final String FORMATS = "Matrix Market (*.mtx, also compressed), *.npz, *.petsc or *.graph";

    static final Parameter<Path> MAIN =
            ParameterOptions.file("output", "FILE", "Write the main result there, as the job's own command does.");
    static final Parameter<Boolean> INVERSE = Parameter.flag(
            "inverse",
            "Line v of the permutation is the new position of row v (newOfOld). By default, line k is the"
                    + " input row at position k (oldOfNew).");
    static final Parameter<Path> FURTHER_MATRIX = ParameterOptions.file(
            "matrix-out", "FILE", "Write the reordered matrix there, with its values: " + FORMATS + ".");
    static final Parameter<Integer> SLICES = Parameter.whole(
            "slices",
            "K",
            "Write the matrix as K files of equal ranges of rows; {} in its name stands for their numbers, from 0.",
            "",
            0);
    static final Parameter<Path> PICTURE = ParameterOptions.file("spy", "FILE.png", "Draw where the entries lie.");
    static final Parameter<Boolean> JSON =
            Parameter.flag("json", "Print the report as JSON, alone on standard output.");
    /** All but that of the report, which any job has. */
    static final List<Parameter<?>> OF_RESULTS = List.of(MAIN, INVERSE, FURTHER_MATRIX, SLICES, PICTURE);

    static final List<Parameter<?>> ALL =
            Stream.concat(OF_RESULTS.stream(), Stream.of(JSON)).toList();

    private ResultOptions() {}

    static List<Parameter<?>> takenBy(Kind kind) {
        List<Parameter<?>> taken = new ArrayList<>();
        for (Parameter<?> option : ALL) {
            if (takes(kind, option)) {
                taken.add(
                        option.name().equals(MAIN.name())
                                ? ParameterOptions.file(MAIN.name(), MAIN.label(), mainDescription(kind))
                                : option);
            }
        }
        return taken;
    }

    static boolean takes(Kind kind, Parameter<?> option) {
        return switch (option.name()) {
            case "output" -> !mainOf(kind).isEmpty();
            case "matrix-out" -> kind.results().indexOf(Result.MATRIX) > 0;
            default -> option.name().equals(JSON.name()) || kind.results().contains(resultOf(kind, option));
        };
    }

    /** The result that an option other than {@link #JSON} is about. */
    static String resultOf(Kind kind, Parameter<?> option) {
        return switch (option.name()) {
            case "output" -> mainOf(kind);
            case "inverse" -> Result.PERMUTATION;
            case "spy" -> Result.SPY;
            default -> Result.MATRIX;
        };
    }

    /** The result that {@code -o} writes, or an empty name. */
    static String mainOf(Kind kind) {
        return kind.results().isEmpty() || kind.results().get(0).equals(Result.SPY)
                ? ""
                : kind.results().get(0);
    }

    private static String mainDescription(Kind kind) {
        return switch (mainOf(kind)) {
            case Result.PERMUTATION ->
                "Write the permutation there, as text or, by its name, as .npy or compressed; - is standard output.";
            case Result.VALUES ->
                "Write a line for each vertex there, with a header if it is named *.csv, or the values alone"
                        + " to *.npy; - is standard output.";
            default -> "Write the result there: " + FORMATS + "; - is Matrix Market on standard output.";
        };
    }
}
