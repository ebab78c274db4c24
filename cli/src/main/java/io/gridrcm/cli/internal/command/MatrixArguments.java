package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.formats.Formats;
import io.gridrcm.formats.internal.query.ReadChoices;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a matrix and say how to read it. */
final class MatrixArguments {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The matrix, in any format that --format lists, plain, compressed or archived. "
                    + "Several files are parts of one matrix; - is standard input.")
    private List<Path> files = new ArrayList<>();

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

    /** Work on a matrix. */
    interface Task<T> {
        T apply(MatrixInputs inputs) throws IOException;
    }

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Formats.names().iterator();
        }
    }

    List<Path> files() {
        return files;
    }

    int threads() {
        return CommandFailure.requirePositive("--threads", threads);
    }

    /** Lends the inputs to a task. If the heap runs out, the failure says how much is needed. */
    <T> T read(InputStream standardInput, Task<T> task) throws IOException {
        ReadChoices reading = new ReadChoices(format, dropZeros, rows, inputBase, fields, variable, scalar);
        try (MatrixInputs inputs = new MatrixInputs(files, standardInput, reading)) {
            try {
                return task.apply(inputs);
            } catch (OutOfMemoryError e) {
                throw new CommandFailure(ExitCode.SOFTWARE, inputs.heapAdvice().orElseThrow(() -> e));
            }
        }
    }
}
