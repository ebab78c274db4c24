package io.gridrcm.cli.internal.command;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.cli.internal.engine.MatrixInputs;
import io.gridrcm.formats.internal.io.AtomicFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files that one command writes. They are opened before the work, and appear together once all are whole. */
final class OutputFiles implements Closeable {
    /** Where the system has it, this leads to the file that a shell's {@code <} has opened. */
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

    private final List<Path> inputs;
    private final Map<Path, AtomicFile> files = new LinkedHashMap<>();

    OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Refuses a path that cannot be written, or that is also an input or another output. */
    OutputStream open(Path path) throws IOException {
        for (Path input : inputs) {
            if (input.equals(MatrixInputs.STANDARD_STREAM)) {
                if (Files.isRegularFile(path) && areOneFile(STANDARD_INPUT, path)) {
                    throw CommandFailure.usage(path + ": the output would overwrite the file on standard input");
                }
            } else if (areOneFile(input, path)) {
                throw CommandFailure.usage(path + ": the output would overwrite the input " + input);
            }
        }
        AtomicFile file = AtomicFile.create(path);
        for (Map.Entry<Path, AtomicFile> other : files.entrySet()) {
            if (file.hasTargetOf(other.getValue())) {
                file.close();
                throw CommandFailure.usage(path + ": the output would overwrite the other output " + other.getKey());
            }
        }
        files.put(path, file);
        return file.stream();
    }

    /** A full disk shows while the streams close, before any file has taken its place. */
    void commit() throws IOException {
        for (AtomicFile file : files.values()) {
            file.stream().close();
        }
        for (AtomicFile file : files.values()) {
            file.commit();
        }
    }

    /** Discards what was not committed. */
    @Override
    public void close() throws IOException {
        for (AtomicFile file : files.values()) {
            file.close();
        }
    }

    private static boolean areOneFile(Path a, Path b) throws IOException {
        return Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b);
    }
}
