package io.gridrcm.formats.internal.io;

import io.gridrcm.formats.BadInputException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all: it is written beside its target and renamed on {@link #commit}.
 * Devices and pipes, which cannot be replaced, are written directly.
 */
public final class AtomicFile implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_LINKS = 40;

    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream unbuffered;
    private final OutputStream stream;
    private boolean handedOver;

    private AtomicFile(Path target, @Nullable Path draft, OutputStream unbuffered) {
        this.target = target;
        this.draft = draft;
        this.unbuffered = unbuffered;
        this.stream = new BufferedOutputStream(new NamingFailures(unbuffered, target), BUFFER_BYTES);
    }

    /**
     * Opens the output at once, so that no work is spent on a result that cannot be saved.
     *
     * @throws BadInputException if the target cannot be written
     */
    public static AtomicFile create(Path target) throws IOException {
        try {
            if (Files.isDirectory(target)) {
                throw new FileSystemException(target.toString(), null, "it is a directory");
            }
            if (isDeviceOrPipe(target)) {
                return new AtomicFile(target, null, Files.newOutputStream(target, StandardOpenOption.APPEND));
            }
            return draftBeside(followLinks(target));
        } catch (FileSystemException e) {
            throw new BadInputException(target.toString(), "cannot be written: " + Printable.reason(e));
        }
    }

    /** Refuses what {@link #create} would, and leaves nothing behind. A pipe is not opened: its reader would stop. */
    public static void check(Path target) throws IOException {
        if (Files.isDirectory(target) || !isDeviceOrPipe(target)) {
            create(target).close();
        }
    }

    /** The buffered stream to write to. Closing it neither commits nor discards. */
    public OutputStream stream() {
        return stream;
    }

    /** Whether both would replace one file, which need not exist yet. */
    public boolean hasTargetOf(AtomicFile other) throws IOException {
        // A draft's name is unique, so it shows whether two paths lead to one folder.
        return draft != null
                && Objects.equals(target.getFileName(), other.target.getFileName())
                && Files.exists(other.target.resolveSibling(draft.getFileName()));
    }

    /** Puts what was written in the target's place. */
    public void commit() throws IOException {
        stream.close();
        if (draft != null) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Ends the writing, and leaves it to the set to commit or discard the file. */
    public void commitWith(Drafts set) throws IOException {
        stream.close();
        if (draft != null) {
            set.add(draft, target);
            handedOver = true;
        }
    }

    /** Discards what was written, unless it was committed. */
    @Override
    public void close() throws IOException {
        try {
            unbuffered.close();
        } finally {
            if (draft != null && !handedOver) {
                TemporaryFiles.delete(draft);
            }
        }
    }

    private static boolean isDeviceOrPipe(Path path) {
        // These name an open descriptor, even when the shell has pointed it at a regular file.
        boolean descriptor =
                path.startsWith("/dev/stdout") || path.startsWith("/dev/stderr") || path.startsWith("/dev/fd");
        return descriptor || (Files.exists(path) && !Files.isRegularFile(path));
    }

    /** Renaming onto a link would replace the link, not the file that it names, which need not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path file = path;
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    private static AtomicFile draftBeside(Path target) throws IOException {
        Set<PosixFilePermission> permissions = permissionsToKeep(target);
        // Not createTempFile, which ignores the umask and takes long to seed its random numbers.
        String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = target.resolveSibling(".gridrcm-".concat(suffix));
        AtomicFile file = new AtomicFile(target, draft, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
        TemporaryFiles.register(draft);
        try {
            if (permissions != null) {
                Files.setPosixFilePermissions(draft, permissions);
            }
        } catch (FileSystemException notSupported) {
            // Some mounts, such as FAT, give all their files one mode and refuse to change it.
        }
        return file;
    }

    /** The permissions of the file that is to be replaced, or null if there are none. */
    private static @Nullable Set<PosixFilePermission> permissionsToKeep(Path target) throws IOException {
        try {
            target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
            return Files.getPosixFilePermissions(target);
        } catch (NoSuchFileException | UnsupportedOperationException none) {
            return null;
        }
    }

    /** The system's own message, as for a full disk, does not say which file it means. */
    private static final class NamingFailures extends FilterOutputStream {
        private final Path target;

        NamingFailures(OutputStream out, Path target) {
            super(out);
            this.target = target;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                IOException named = new FileSystemException(target.toString(), null, e.getMessage());
                named.initCause(e);
                throw named;
            }
        }
    }
}
