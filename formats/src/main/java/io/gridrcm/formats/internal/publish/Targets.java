package io.gridrcm.formats.internal.publish;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.internal.write.MatrixOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** The places of an output's files, in a folder whose real path is known. */
record Targets(Path folder, MatrixOutput output) {
    int size() {
        return output.slicing().files();
    }

    Path get(int file) {
        return folder.resolve(Path.of(output.nameOf(file)).getFileName());
    }

    /** Whether a file is there. Anything else is refused, so that no link is followed and no folder is lost. */
    boolean isTaken(int file) throws IOException {
        try {
            if (attributesOf(get(file)).isRegularFile()) {
                return true;
            }
        } catch (NoSuchFileException free) {
            return false;
        }
        throw new BadInputException(output.nameOf(file), "cannot be written: it is a folder, a link or a device");
    }

    BadInputException taken(int file) {
        return new BadInputException(output.nameOf(file), "exists already; give --overwrite to replace it");
    }

    /** Tells a file from any other that has had its name, on every machine and after a rename. Empty for no file. */
    static String stampOf(Path file) throws IOException {
        try {
            BasicFileAttributes attributes = attributesOf(file);
            return attributes.size() + " " + attributes.lastModifiedTime();
        } catch (NoSuchFileException none) {
            return "";
        }
    }

    private static BasicFileAttributes attributesOf(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }
}
