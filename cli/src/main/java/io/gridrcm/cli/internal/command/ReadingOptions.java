package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.formats.Formats;
import io.gridrcm.formats.internal.query.ReadChoices;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a matrix. */
final class ReadingOptions {
    @Option(names = "--drop-zeros", description = "Take a stored zero for no entry.")
    private boolean dropZeros;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = FormatNames.class,
            description = "Read the input as one of: ${COMPLETION-CANDIDATES}.")
    private @Nullable String format;

    @Option(
            names = "--rows",
            paramLabel = "N",
            description = "The matrix has N rows, and an edge list's ids are row numbers.")
    private @Nullable Integer rows;

    @Option(
            names = "--input-base",
            paramLabel = "0|1",
            description = "The first row's number in the input, where the file does not settle it.")
    private @Nullable Integer inputBase;

    @Option(
            names = "--fields",
            paramLabel = "A,B[,WEIGHT]",
            description = "Read a table as an edge list from these columns, each a name or a number from 1.")
    private @Nullable String fields;

    @Option(
            names = "--header",
            paramLabel = "yes|no",
            description = "Whether a table's first row is a header, where it could also be data.")
    private @Nullable String header;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "A table's decimal mark, where its numbers leave it open, as 1,250 does.")
    private @Nullable String decimal;

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "The matrix to take from a MATLAB or Octave file, such as K or Problem.A.")
    private @Nullable String variable;

    @Option(
            names = "--scalar",
            paramLabel = "TYPE",
            description = "The type of a PETSc file's values, such as float32, complex64 or float128.")
    private @Nullable String scalar;

    @Option(names = "--threads", paramLabel = "N", description = "Use at most N threads (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Formats.names().iterator();
        }
    }

    int threads() {
        return CommandFailure.requirePositive("--threads", threads);
    }

    ReadChoices choices() {
        return new ReadChoices(format, dropZeros, rows, inputBase, fields, header, decimal, variable, scalar);
    }
}
