package io.gridrcm.formats.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Deletes the temporary files that remain when the JVM exits. Unlike {@code deleteOnExit}, it can forget a file. */
public final class TemporaryFiles {
    private static final Set<Path> LIVE = ConcurrentHashMap.newKeySet();
    private static final Set<Closeable> OWNERS = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(new Sweep(), "gridrcm-temporary-files"));
        } catch (IllegalStateException alreadyExiting) {
            // A file that is written during shutdown is left to its owner's close().
        }
    }

    private TemporaryFiles() {}

    public static void register(Path file) {
        LIVE.add(file);
    }

    /** Takes something that deletes its own files when it is closed. */
    public static void register(Closeable owner) {
        OWNERS.add(owner);
    }

    public static void forget(Closeable owner) {
        OWNERS.remove(owner);
    }

    /** Deletes the file, if it is still there, and forgets it. */
    public static void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
        LIVE.remove(file);
    }

    private static final class Sweep implements Runnable {
        @Override
        public void run() {
            for (Path file : LIVE) {
                file.toFile().delete();
            }
            for (Closeable owner : OWNERS) {
                try {
                    owner.close();
                } catch (IOException e) {
                    // There is nobody left to tell.
                }
            }
        }
    }
}
