package io.gridrcm.formats.internal.io;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The one folder whose files a job may name. No path leads out of it, through {@code ..} or a symbolic link. */
public final class DataRoot {
    private final Path root;

    public DataRoot(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder.toString(), "the data root is no folder");
        }
        root = folder.toRealPath();
    }

    /** Refuses a path that leaves any root by its spelling alone. */
    public static Path requireRelative(String path) {
        try {
            Path relative = Path.of(path).normalize();
            if (relative.isAbsolute() || relative.startsWith("..")) {
                throw new BadInputException(path, "lies outside the data root; give a path relative to it");
            }
            return relative;
        } catch (InvalidPathException e) {
            throw new BadInputException(path, "is no valid path");
        }
    }

    /** Finds a regular file. Its messages use the path as given, and never show where the root is. */
    public Input resolve(String path) throws IOException {
        Path relative = requireRelative(path);
        // One answer for all three faults, so that a link tells nothing of what lies outside.
        BadInputException missing = new BadInputException(path, "no such file inside the data root");
        try {
            Path file = root.resolve(relative).toRealPath();
            if (file.startsWith(root) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                return Input.of(file, path);
            }
        } catch (FileSystemException e) {
            missing.initCause(e);
        }
        throw missing;
    }
}
