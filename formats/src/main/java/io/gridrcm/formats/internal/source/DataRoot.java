package io.gridrcm.formats.internal.source;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    /** For each path, the sizes of its files by their own paths: of itself, or of a folder's in their order. */
    public Map<String, Map<String, Long>> list(List<String> paths) throws IOException {
        Map<String, Map<String, Long>> files = new LinkedHashMap<>();
        for (String path : paths) {
            files.put(path, list(path));
        }
        return files;
    }

    private Map<String, Long> list(String path) throws IOException {
        Path found = realPath(path);
        List<String> paths = Files.isDirectory(found)
                ? Folders.namesIn(found, path).stream()
                        .map(name -> Folders.nameOf(path, name))
                        .toList()
                : List.of(path);
        Map<String, Long> sizes = new LinkedHashMap<>();
        for (String file : paths) {
            sizes.put(file, Files.size(resolve(file).path()));
        }
        return sizes;
    }

    /** Finds a file or a folder. */
    public Input find(String path) throws IOException {
        return Input.of(realPath(path), path);
    }

    /** Finds a regular file. Its messages use the path as given, and never show where the root is. */
    public Input resolve(String path) throws IOException {
        Path file = realPath(path);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw missing(path);
        }
        return Input.of(file, path);
    }

    /** One answer for every fault, so that a link tells nothing of what lies outside. */
    private static BadInputException missing(String path) {
        return new BadInputException(path, "no such file inside the data root");
    }

    private Path realPath(String path) throws IOException {
        Path relative = requireRelative(path);
        BadInputException missing = missing(path);
        try {
            Path file = root.resolve(relative.toString()).toRealPath();
            if (file.startsWith(root)) {
                return file;
            }
        } catch (FileSystemException e) {
            missing.initCause(e);
        }
        throw missing;
    }
}
