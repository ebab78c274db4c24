package io.gridrcm.formats.internal.write.publish;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.source.Folders;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps a job's outputs off its inputs and out of its input folders, by whatever link or mount they are reached. */
final class InputGuard {
    private final Map<Object, String> names = new HashMap<>(); // by what tells a file or folder from all others

    InputGuard(List<Input> inputs) throws IOException {
        for (Input input : inputs) {
            add(input.path(), input.name());
            if (Files.isDirectory(input.path()) && Files.isReadable(input.path())) {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(input.path())) {
                    for (Path file : files) {
                        if (isRead(file) && Files.isRegularFile(file)) {
                            add(
                                    file,
                                    Folders.nameOf(
                                            input.name(), file.getFileName().toString()));
                        }
                    }
                }
            }
        }
    }

    void requireNoInput(Path output, String name) throws IOException {
        String input = names.get(identityOf(output));
        if (input != null) {
            throw new BadInputException(name, "the output would overwrite the input " + input);
        }
    }

    /** The output has an absolute path, and need not exist. */
    void requireOutside(Path output, String name) throws IOException {
        String folder = names.get(identityOf(Publication.folderOf(output)));
        if (folder != null && isRead(output)) {
            throw new BadInputException(
                    name,
                    "the output would lie in the input folder " + folder
                            + ", and be read as a part of its matrix; write it elsewhere");
        }
    }

    private void add(Path input, String name) throws IOException {
        Object identity = identityOf(input);
        if (identity != null) {
            names.put(identity, name);
        }
    }

    private static boolean isRead(Path file) {
        return !Folders.isHidden(file.getFileName().toString());
    }

    /** Null for a device or a pipe, and for what cannot be reached, which its reader or writer will report. */
    private static @Nullable Object identityOf(Path path) throws IOException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isOther()) {
                return null;
            }
            return attributes.fileKey() == null ? path.toRealPath() : attributes.fileKey();
        } catch (FileSystemException unreachable) {
            return null;
        }
    }
}
