package io.gridrcm.formats.internal.write.publish;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the files in a {@link DraftFolder}, so that nobody can read them who could not read what they replace. */
final class Drafts {
    private static final Set<StandardOpenOption> NEW = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);

    private Drafts() {}

    /** It gets the mode and the group of the file that it replaces, or else those of its set's first file. */
    static FileChannel create(Path draft, Path replaced, Path firstOfSet) throws IOException {
        PosixFileAttributes own = attributesOf(replaced);
        PosixFileAttributes model = own == null ? attributesOf(firstOfSet) : own;
        if (model == null) {
            return FileChannel.open(draft, NEW);
        }
        FileChannel channel = FileChannel.open(
                draft, NEW, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        try {
            view.setGroup(model.group());
        } catch (FileSystemException notAMember) {
            // The file stays in its writer's group, as a copy would.
        }
        try {
            view.setPermissions(model.permissions());
        } catch (FileSystemException notSupported) {
            // Some mounts, such as FAT, give all their files one mode and refuse to change it.
        }
        return channel;
    }

    private static @Nullable PosixFileAttributes attributesOf(Path file) throws IOException {
        try {
            PosixFileAttributes attributes = Files.readAttributes(file, PosixFileAttributes.class);
            return attributes.isRegularFile() ? attributes : null;
        } catch (NoSuchFileException | UnsupportedOperationException none) {
            return null;
        }
    }
}
