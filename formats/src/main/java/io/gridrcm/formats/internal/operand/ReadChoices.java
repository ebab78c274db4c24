package io.gridrcm.formats.internal.operand;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Formats;
import io.gridrcm.formats.ReadOptions;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.job.internal.Arguments;
import io.gridrcm.job.internal.Parameter;
import java.util.List;

/**
 * What the user said about how to read a matrix, on its way from a command or a request to whoever opens the files.
 * {@link ReadOptions} says what each means; an absent one is left to the file.
 */
public final class ReadChoices {
    private static final Parameter<String> FORMAT = new Parameter<>(
            "format",
            "FORMAT",
            "The file's format. By default, the one that its content shows.",
            "",
            Formats.names(),
            String.class,
            text -> text);
    private static final Parameter<Boolean> DROP_ZEROS =
            Parameter.flag("dropZeros", "Take a stored zero for no entry.");
    private static final Parameter<Integer> ROWS =
            Parameter.whole("rows", "N", "The matrix has N rows, and an edge list's ids are row numbers.", "", 0);
    private static final Parameter<Integer> INPUT_BASE = Parameter.whole(
            "inputBase", "0|1", "The first row's number in the input, where the file does not settle it.", "", 0, 1);
    private static final Parameter<String> FIELDS = Parameter.text(
            "fields",
            "A,B[,WEIGHT]",
            "Read a table as an edge list from these columns, each a name or a number from 1.",
            "");
    private static final Parameter<String> HEADER = Parameter.choice(
            "header",
            "Whether a table's first row is a header, where it could also be data.",
            "",
            List.of("yes", "no"));
    private static final Parameter<String> DECIMAL = Parameter.choice(
            "decimal",
            "A table's decimal mark, where its numbers leave it open, as 1,250 does.",
            "",
            List.of("point", "comma"));
    private static final Parameter<String> VARIABLE = Parameter.text(
            "variable", "NAME", "The matrix to take from a MATLAB or Octave file, such as K or Problem.A.", "");
    private static final Parameter<String> SCALAR = Parameter.text(
            "scalar", "TYPE", "The type of a PETSc file's values, such as float32, complex64 or float128.", "");

    public static final List<Parameter<?>> PARAMETERS =
            List.of(FORMAT, DROP_ZEROS, ROWS, INPUT_BASE, FIELDS, HEADER, DECIMAL, VARIABLE, SCALAR);

    private ReadChoices() {}

    /** Refuses a value that suits no file, in its parameter's name. */
    public static ReadOptions in(Arguments given) {
        ReadOptions options = ReadOptions.defaults().withDropZeros(given.get(DROP_ZEROS));
        for (Parameter<?> parameter : PARAMETERS) {
            try {
                options = given.has(parameter) ? with(options, parameter, given) : options;
            } catch (BadInputException e) {
                throw new RefusedException(parameter.name() + ": " + e.getMessage());
            }
        }
        return options;
    }

    private static ReadOptions with(ReadOptions options, Parameter<?> parameter, Arguments given) {
        return switch (parameter.name()) {
            case "format" -> options.withFormat(given.get(FORMAT));
            case "rows" -> options.withRows(given.get(ROWS));
            case "inputBase" -> options.withInputBase(given.get(INPUT_BASE));
            case "fields" -> options.withFields(List.of(given.get(FIELDS).split(",", -1)));
            case "header" -> options.withHeader(given.get(HEADER).equals("yes"));
            case "decimal" -> options.withDecimal(given.get(DECIMAL));
            case "variable" -> options.withVariable(given.get(VARIABLE));
            case "scalar" -> options.withScalar(given.get(SCALAR));
            default -> options;
        };
    }
}
