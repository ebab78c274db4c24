package io.gridrcm.formats;

import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.source.TemporaryFiles;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A file to read, and the name that messages call it by. */
public final class Input {
    private final Path path;
    private final String name;
    private final boolean temporary;

    private Input(Path path, String name, boolean temporary) {
        this.path = path;
        this.name = name;
        this.temporary = temporary;
    }

    /** A regular file or a pipe. */
    public static Input of(Path path) {
        return of(path, path.toString());
    }

    public static Input of(Path path, String name) {
        return new Input(path, name, false);
    }

    /**
     * Copies the stream to a temporary file, which is deleted when the {@link MatrixFile} that reads it closes, or else
     * when the JVM exits. The stream stays open.
     */
    public static Input spool(InputStream stream, String name) throws IOException {
        Path copy = Files.createTempFile("gridrcm-", ".input");
        TemporaryFiles.register(copy);
        try (OutputStream out = Files.newOutputStream(copy)) {
            stream.transferTo(out);
        } catch (IOException | RuntimeException e) {
            TemporaryFiles.delete(copy);
            throw e;
        }
        return new Input(copy, name, true);
    }

    public Path path() {
        return path;
    }

    public String name() {
        return name;
    }

    /** This input as a regular file, which can be read more than once: itself, or a copy of a pipe. */
    public Input rereadable() throws IOException {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            if (file.isDirectory()) {
                throw new BadInputException(name, "is a directory, not a file");
            }
            path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
            if (file.isRegularFile()) {
                return this;
            }
        } catch (FileSystemException e) {
            throw new BadInputException(name, Printable.reason(e));
        }
        try (InputStream pipe = new FileInputStream(path.toFile())) {
            return spool(pipe, name);
        }
    }

    /** Deletes the temporary copy, if this is one. */
    public void release() throws IOException {
        if (temporary) {
            TemporaryFiles.delete(path);
        }
    }
}
