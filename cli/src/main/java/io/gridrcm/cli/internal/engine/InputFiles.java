package io.gridrcm.cli.internal.engine;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.source.Folders;
import io.gridrcm.formats.internal.write.publish.OutputFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The files that the user named as one operand. Nothing is opened until somebody asks, and then only once. */
public final class InputFiles implements Closeable {
    /** Stands for standard input or output where a file's name would. */
    public static final Path STANDARD_STREAM = Path.of("-");

    private final List<Path> paths;
    private final InputStream standardInput;
    private final List<Input> files = new ArrayList<>();
    private boolean opened;

    public InputFiles(List<Path> paths, InputStream standardInput) {
        this.paths = List.copyOf(paths);
        this.standardInput = standardInput;
    }

    public static void requireOneStandardInput(List<Path> paths) {
        if (Collections.frequency(paths, STANDARD_STREAM) > 1) {
            throw new BadInputException("standard input (-) can be read only once");
        }
    }

    /** The outputs of a command that reads those paths, which they must leave alone. */
    public static OutputFiles outputsBeside(List<Path> paths) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (Path path : paths) {
            // Where the system has it, /dev/stdin leads to the file that a shell's < has opened.
            inputs.add(
                    path.equals(STANDARD_STREAM)
                            ? Input.of(Path.of("/dev/stdin"), "file on standard input")
                            : Input.of(path));
        }
        return new OutputFiles(inputs);
    }

    /** The arguments, as given. */
    public List<Path> paths() {
        return paths;
    }

    /** The parts as regular files: a folder's files stand in its place, and standard input and pipes are copied. */
    public List<Input> files() throws IOException {
        if (!opened) {
            opened = true;
            List<Input> given = new ArrayList<>();
            for (Path path : paths) {
                given.add(path.equals(STANDARD_STREAM) ? Input.spool(standardInput, "standard input") : Input.of(path));
            }
            for (Input file : Folders.expand(given)) {
                files.add(file.rereadable());
            }
        }
        return List.copyOf(files);
    }

    /** The same for a reader that releases what it is given. A copy of a pipe stays here, and may yet be uploaded. */
    public List<Input> borrow() throws IOException {
        List<Input> borrowed = new ArrayList<>();
        for (Input file : files()) {
            borrowed.add(Input.of(file.path(), file.name()));
        }
        return borrowed;
    }

    @Override
    public void close() throws IOException {
        for (Input file : files) {
            file.release();
        }
    }
}
