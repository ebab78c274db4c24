package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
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
            description = "Read the input as matrix-market, harwell-boeing, metis, edge-list, npz or petsc.")
    private @Nullable String format;

    @Option(names = "--threads", paramLabel = "N", description = "Use at most N threads (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** Work on a matrix. */
    interface Task<T> {
        T apply(MatrixInputs inputs) throws IOException;
    }

    List<Path> files() {
        return files;
    }

    int threads() {
        return CommandFailure.requirePositive("--threads", threads);
    }

    /** Lends the inputs to a task. If the heap runs out, the failure says how much is needed. */
    <T> T read(InputStream standardInput, Task<T> task) throws IOException {
        try (MatrixInputs inputs = new MatrixInputs(files, standardInput, format, dropZeros)) {
            try {
                return task.apply(inputs);
            } catch (OutOfMemoryError e) {
                throw new CommandFailure(ExitCode.SOFTWARE, inputs.heapAdvice().orElseThrow(() -> e));
            }
        }
    }
}
