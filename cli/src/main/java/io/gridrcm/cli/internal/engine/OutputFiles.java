package io.gridrcm.cli.internal.engine;

import io.gridrcm.cli.internal.console.CommandFailure;
import io.gridrcm.formats.internal.io.AtomicFile;
import io.gridrcm.formats.internal.io.Drafts;
import io.gridrcm.formats.internal.read.Folders;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files that one command writes. They are checked before the work, and appear together once all are whole. */
public final class OutputFiles implements Closeable {
    /** Where the system has it, this leads to the file that a shell's {@code <} has opened. */
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

    private final List<Path> inputs;
    private final Map<Path, AtomicFile> open = new LinkedHashMap<>();
    private final Drafts finished = new Drafts();

    /** Fills a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Takes the files and folders that the command reads. */
    public OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Refuses a path that cannot be written, or that is also an input or another output. */
    public OutputStream open(Path path) throws IOException {
        AtomicFile file = create(path);
        open.put(path, file);
        return file.stream();
    }

    /** Refuses what {@link #open} would, but holds nothing open, since slices may be thousands. */
    void check(Path path) throws IOException {
        if (!Files.exists(path) || Files.isRegularFile(path)) {
            create(path).close();
        } else {
            AtomicFile.check(path);
        }
    }

    /** Writes a whole file, which waits for the others. */
    void write(Path path, Content content) throws IOException {
        try (AtomicFile file = create(path)) {
            content.writeTo(file.stream());
            file.commitWith(finished);
        }
    }

    /** A full disk shows while the streams close, before any file has taken its place. */
    public void commit() throws IOException {
        for (AtomicFile file : open.values()) {
            file.commitWith(finished);
        }
        finished.publish();
    }

    /** Discards what was not committed. */
    @Override
    public void close() throws IOException {
        try (finished) {
            for (AtomicFile file : open.values()) {
                file.close();
            }
        }
    }

    private AtomicFile create(Path path) throws IOException {
        for (Path input : inputs) {
            requireApart(input, path);
        }
        AtomicFile file = AtomicFile.create(path);
        for (Map.Entry<Path, AtomicFile> other : open.entrySet()) {
            if (file.hasTargetOf(other.getValue())) {
                file.close();
                throw CommandFailure.usage(path + ": the output would overwrite the other output " + other.getKey());
            }
        }
        return file;
    }

    private static void requireApart(Path input, Path output) throws IOException {
        if (!Files.exists(output)) {
            return;
        }
        if (input.equals(MatrixInputs.STANDARD_STREAM)) {
            if (Files.isRegularFile(output) && areOneFile(STANDARD_INPUT, output)) {
                throw CommandFailure.usage(output + ": the output would overwrite the file on standard input");
            }
        } else if (Files.isDirectory(input)) {
            for (String name : Folders.namesIn(input, input.toString())) {
                requireApart(input.resolve(name), output);
            }
        } else if (areOneFile(input, output)) {
            throw CommandFailure.usage(output + ": the output would overwrite the input " + input);
        }
    }

    private static boolean areOneFile(Path input, Path output) throws IOException {
        return Files.exists(input) && Files.isSameFile(input, output);
    }
}
