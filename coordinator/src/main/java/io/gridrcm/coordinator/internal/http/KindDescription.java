package io.gridrcm.coordinator.internal.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.gridrcm.coordinator.internal.queue.JobKind;
import io.gridrcm.formats.Formats;
import io.gridrcm.job.internal.Parameter;
import java.util.List;
import java.util.Locale;

/** A kind of job, as {@code /v1/kinds} shows it. */
record KindDescription(
        String name, String description, List<Input> operands, List<Option> parameters, List<String> results) {
    private static final List<Parameter<?>> OF_EVERY_KIND = List.of(
            Parameter.text("grid", "Rows x columns of cells, such as 2x2. By default the server chooses.", ""),
            new Parameter<>(
                    "format",
                    "NAME",
                    "The file's format. By default, the one that its content shows.",
                    "",
                    Formats.names(),
                    text -> text),
            Parameter.flag("dropZeros", "Take a stored zero for no entry."),
            Parameter.text("rows", "The matrix has that many rows, and an edge list's ids are row numbers.", ""),
            Parameter.text(
                    "inputBase", "The first row's number in the file, 0 or 1, where the file does not settle it.", ""),
            Parameter.text(
                    "fields", "A,B or A,B,WEIGHT: read a table's edges from these columns, by name or from 1.", ""),
            new Parameter<>(
                    "header",
                    "yes|no",
                    "Whether a table's first row is a header, where it could also be data.",
                    "",
                    List.of("yes", "no"),
                    text -> text),
            new Parameter<>(
                    "decimal",
                    "point|comma",
                    "A table's decimal mark, where its numbers leave it open, as 1,250 does.",
                    "",
                    List.of("point", "comma"),
                    text -> text),
            Parameter.text("variable", "The matrix to take from a MATLAB or Octave file, such as Problem.A.", ""),
            Parameter.text("scalar", "The type of a PETSc file's values, such as float32 or complex128.", ""),
            Parameter.choice("base", "The first row's number in options and in lists of vertices.", 0, List.of(0, 1)),
            Parameter.text("repeat", "Compute that many times, and report the median time.", "1"));

    private static final List<Parameter<?>> OF_A_MATRIX_RESULT = List.of(
            Parameter.text("output", "Have the nodes write the matrix to this path under their output root.", ""),
            Parameter.text("slices", "With output: write that many files of rows, numbered in place of {}.", ""),
            Parameter.flag("overwrite", "With output: replace earlier files."));

    /**
     * The answer of the route.
     *
     * @param parameters those that every kind takes beside its own
     * @param outputParameters those of a job that gives a matrix
     */
    record All(List<KindDescription> kinds, List<Option> parameters, List<Option> outputParameters) {}

    record Input(String name, String type, String description) {}

    record Option(
            String name,
            String description,
            String form,
            @JsonProperty("default") String fallback,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> choices) {}

    static All all() {
        return new All(
                JobKind.all().stream().map(KindDescription::of).toList(),
                describe(OF_EVERY_KIND),
                describe(OF_A_MATRIX_RESULT));
    }

    private static KindDescription of(JobKind kind) {
        return new KindDescription(
                kind.name(),
                kind.description(),
                kind.operands().stream()
                        .map(operand -> new Input(
                                operand.name(), operand.type().name().toLowerCase(Locale.ROOT), operand.description()))
                        .toList(),
                describe(kind.parameters()),
                kind.results());
    }

    private static List<Option> describe(List<Parameter<?>> parameters) {
        return parameters.stream()
                .map(parameter -> new Option(
                        parameter.name(),
                        parameter.description(),
                        parameter.form().name().toLowerCase(Locale.ROOT),
                        parameter.fallback(),
                        parameter.choices()))
                .toList();
    }
}
