package io.gridrcm.formats.internal.publish;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.write.MatrixOutput;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The one folder in which jobs may write. No path leads out of it, through {@code ..} or a symbolic link. */
public final class OutputRoot {
    private final Path root;

    public OutputRoot(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder.toString(), "the output root is no folder");
        }
        root = folder.toRealPath();
    }

    /** Refuses what is wrong under any root, by its spelling alone. Returns the path of the files' folder. */
    public static Path folderOf(String name) {
        Path path;
        try {
            path = Path.of(name).normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException(name, "is no valid path");
        }
        if (path.isAbsolute() || path.startsWith("..")) {
            throw new BadInputException(name, "lies outside the output root; give a path relative to it");
        }
        for (Path part : path) {
            if (part.toString().startsWith(Staging.PREFIX)) {
                throw new BadInputException(name, "names that begin with " + Staging.PREFIX + " are kept for drafts");
            }
        }
        if (name.substring(0, name.lastIndexOf('/') + 1).contains("{}")) {
            throw new BadInputException(name, "the slices must lie in one folder; put {} in the file's name");
        }
        return path.resolveSibling("");
    }

    /**
     * Where one attempt's files wait. Nothing is made yet. Its messages use paths as given, and never show the root.
     *
     * @param attempt differs for every attempt at the job
     */
    public Staging staging(MatrixOutput output, String job, long attempt) throws IOException {
        // One answer for all three faults, so that a link tells nothing of what lies outside.
        BadInputException missing = new BadInputException(output.name(), "no such folder inside the output root");
        try {
            Path folder = root.resolve(folderOf(output.name())).toRealPath();
            if (folder.startsWith(root) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                return new Staging(new Targets(folder, output), job, attempt);
            }
        } catch (FileSystemException e) {
            missing.initCause(e);
        }
        throw missing;
    }
}
