package io.gridrcm.coordinator.internal.store;

import static java.util.Objects.requireNonNull;

import io.gridrcm.formats.internal.write.publish.StorageFaults;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** File operations that hold after a crash or a power cut. */
final class Disk {
    private static final Logger LOG = LoggerFactory.getLogger(Disk.class);
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private Disk() {}

    /** Puts a finished file or folder in its place, whole or not at all. */
    static void publish(Path draft, Path target) throws IOException {
        sync(draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        sync(requireNonNull(target.getParent()));
    }

    /**
     * Some file systems refuse to sync a folder, and Windows opens none. Their renames are as safe as they make them.
     */
    static void sync(Path path) throws IOException {
        boolean folder = Files.isDirectory(path);
        try (FileChannel channel =
                FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (IOException e) {
            if (!folder
                    || e instanceof ClosedChannelException
                    || StorageFaults.isFull(e)
                    || StorageFaults.isBroken(e)) {
                throw e;
            }
            if (!WARNED.getAndSet(true)) {
                LOG.warn("The file system syncs no folders, so a power cut may lose the newest jobs: {}", e.toString());
            }
        }
    }

    /** Follows no link, and does not mind what is gone already. */
    static void deleteTree(Path path) throws IOException {
        try {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                for (Path child : list(path)) {
                    deleteTree(child);
                }
            }
            Files.delete(path);
        } catch (NoSuchFileException gone) {
            // Which is what was wanted.
        }
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }
}
