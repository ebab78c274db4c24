package io.gridrcm.formats.internal.write.publish;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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
            if (part.toString().startsWith(DraftFolder.PREFIX)) {
                throw new BadInputException(
                        name, "names that begin with " + DraftFolder.PREFIX + " are kept for drafts");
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
            Path folder = root.resolve(folderOf(output.name()).toString()).toRealPath();
            if (folder.startsWith(root) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                return new Staging(folder, output, job, attempt);
            }
        } catch (FileSystemException e) {
            missing.initCause(e);
        }
        throw missing;
    }

    /**
     * Finishes or undoes every set under the root that a dead publisher has left partly in place.
     *
     * @param warn is told of each one that stays so
     */
    public void settleAll(Consumer<String> warn) {
        settleUnder(root, warn);
    }

    private static void settleUnder(Path folder, Consumer<String> warn) {
        List<Path> below = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            boolean unfinished = false;
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                unfinished |= Unfinished.isSign(name);
                if (!name.startsWith(DraftFolder.PREFIX) && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    below.add(entry);
                }
            }
            if (unfinished) {
                Unfinished.settleFolder(folder);
            }
        } catch (AccessDeniedException | NoSuchFileException notWritten) {
            // No job has written there.
        } catch (IOException | DirectoryIteratorException | BadInputException e) {
            warn.accept(Printable.of(folder + ": " + e.getMessage()));
        }
        below.forEach(inner -> settleUnder(inner, warn));
    }
}
