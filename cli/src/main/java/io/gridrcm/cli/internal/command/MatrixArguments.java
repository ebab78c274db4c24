package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.engine.Heap;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.MatrixFile;
import io.gridrcm.formats.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a matrix and say how to read it. */
final class MatrixArguments {
    /** Stands for standard input or output where a file's name would. */
    static final Path STANDARD_STREAM = Path.of("-");

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The matrix: Matrix Market, plain or gzipped. Several files are parts of one matrix; "
                    + "- is standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--drop-zeros", description = "Take a stored zero for no entry.")
    private boolean dropZeros;

    @Option(names = "--format", paramLabel = "NAME", description = "Read the input as this format: matrix-market.")
    private @Nullable String format;

    @Option(names = "--threads", paramLabel = "N", description = "Use at most N threads (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** Work on an open matrix. */
    interface Task<T> {
        T apply(MatrixFile matrix) throws IOException;
    }

    List<Path> files() {
        return files;
    }

    int threads() {
        return CommandFailure.requirePositive("--threads", threads);
    }

    /** Opens the matrix for the length of a task. If the heap runs out, the failure says how much is needed. */
    <T> T read(InputStream standardInput, Task<T> task) throws IOException {
        if (Collections.frequency(files, STANDARD_STREAM) > 1) {
            throw CommandFailure.usage("standard input (-) can be read only once");
        }
        ReadOptions options = readOptions();
        List<Input> inputs = new ArrayList<>();
        for (Path file : files) {
            inputs.add(file.equals(STANDARD_STREAM) ? Input.spool(standardInput, "standard input") : Input.of(file));
        }
        try (MatrixFile matrix = MatrixFile.open(inputs, options)) {
            try {
                return task.apply(matrix);
            } catch (OutOfMemoryError e) {
                throw new CommandFailure(ExitCode.SOFTWARE, inputs.get(0).name() + ": " + Heap.adviceFor(matrix));
            }
        }
    }

    private ReadOptions readOptions() {
        ReadOptions options = ReadOptions.defaults().withDropZeros(dropZeros);
        return format == null ? options : options.withFormat(format);
    }
}
