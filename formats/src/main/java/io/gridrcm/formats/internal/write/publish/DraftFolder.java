package io.gridrcm.formats.internal.write.publish;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The hidden folder that a set has beside its files. It holds the drafts in {@code new}, and while the set is
 * published, the files that they replace in {@code old}, a list of both, and at last the decision to finish.
 *
 * <p>Whoever publishes, settles or discards it renames it first. That shuts out all who know the earlier name: they get
 * a {@link NoSuchFileException}.
 */
record DraftFolder(Path path) {
    static final String PREFIX = ".gridrcm-";
    static final String CLAIMED = PREFIX + "publishing-";
    private static final String WAITING = PREFIX + "drafts-";
    private static final String SEPARATOR = "\0"; // which no path holds

    /** A set's name has no dot. */
    static DraftFolder of(Path folder, String set) {
        return new DraftFolder(folder.resolve(WAITING.concat(set)));
    }

    /** Those of all sets. A folder that is gone, or may not be listed, shows none. */
    static List<DraftFolder> in(Path folder) throws IOException {
        List<DraftFolder> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (name.startsWith(CLAIMED) || name.startsWith(WAITING)) {
                    found.add(new DraftFolder(entry));
                }
            }
        } catch (NoSuchFileException | AccessDeniedException unlisted) {
            return List.of();
        }
        return found;
    }

    /** Not from a secure generator, which takes long to seed. */
    static String uniqueName() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    /** The folder of the set's files. */
    Path beside() {
        return path.resolveSibling("");
    }

    String set() {
        String name = path.getFileName().toString();
        return name.substring((isClaimed() ? CLAIMED : WAITING).length()).split("\\.", -1)[0];
    }

    boolean isClaimed() {
        return path.getFileName().toString().startsWith(CLAIMED);
    }

    boolean exists() {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }

    void create() throws IOException {
        Files.createDirectory(path);
        Files.createDirectory(path.resolve("new"));
    }

    Path draftOf(Path file) {
        return path.resolve("new").resolve(file.getFileName());
    }

    Path earlierOf(Path file) {
        return path.resolve("old").resolve(file.getFileName());
    }

    /** Takes the folder, to publish or settle it, and returns it under its new name. */
    DraftFolder claim() throws IOException {
        touch();
        Path claimed = path.resolveSibling(CLAIMED + set() + "." + uniqueName());
        return new DraftFolder(Files.move(path, claimed, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Removes the drafts, unless they have been claimed or are gone. */
    void discard() throws IOException {
        Path doomed = path.resolveSibling(WAITING + set() + "." + uniqueName());
        try {
            deleteTree(Files.move(path, doomed, StandardCopyOption.ATOMIC_MOVE));
        } catch (NoSuchFileException gone) {
            // Someone else was first.
        }
    }

    /** Shows that the folder's holder is at work, and throws if it has lost the folder. */
    void touch() throws IOException {
        try {
            Files.setLastModifiedTime(path, FileTime.fromMillis(System.currentTimeMillis()));
        } catch (FileSystemException notOnEveryMount) {
            requireHeld();
        }
    }

    long millisSinceTouched() throws IOException {
        return Math.abs(
                System.currentTimeMillis() - Files.getLastModifiedTime(path).toMillis());
    }

    /** Notes the files that are to change. Those beside it go by their names, so that their folder may be moved. */
    void list(List<Path> files) throws IOException {
        StringJoiner names = new StringJoiner(SEPARATOR);
        for (Path file : files) {
            names.add((beside().equals(file.getParent()) ? file.getFileName() : file).toString());
        }
        if (!Files.isDirectory(path.resolve("old"))) {
            Files.createDirectory(path.resolve("old"));
        }
        Path unfinished = Files.writeString(path.resolve("files.draft"), names.toString());
        Files.move(unfinished, path.resolve("files"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** What {@link #list} was given last. Without a list, the folder holds nothing that is needed. */
    List<Path> listed() throws IOException {
        List<Path> files = new ArrayList<>();
        try {
            for (String name : Files.readString(path.resolve("files")).split(SEPARATOR, -1)) {
                files.add(path.resolveSibling(name));
            }
        } catch (NoSuchFileException none) {
            requireHeld();
        }
        return files;
    }

    /** From here to {@link #endMoves}, the folder may hold files that are needed. */
    void beginMoves() throws IOException {
        Files.createFile(path.resolve("moving"));
    }

    void endMoves() throws IOException {
        Files.deleteIfExists(path.resolve("moving"));
    }

    boolean isMoving() throws IOException {
        return isMarked("moving");
    }

    void decideToFinish() throws IOException {
        Files.createFile(path.resolve("finish"));
    }

    boolean isToBeFinished() throws IOException {
        return isMarked("finish");
    }

    private boolean isMarked(String mark) throws IOException {
        try {
            return Files.size(path.resolve(mark)) == 0;
        } catch (NoSuchFileException unmarked) {
            requireHeld();
            return false;
        }
    }

    /** The files go before the list and the decision, which tell whoever follows what the files are. */
    void delete() throws IOException {
        if (exists()) {
            deleteTree(path.resolve("new"));
            deleteTree(path.resolve("old"));
        }
        deleteTree(path);
    }

    private void requireHeld() throws IOException {
        Files.getLastModifiedTime(path);
    }

    private static void deleteTree(Path tree) throws IOException {
        try {
            if (Files.isDirectory(tree, LinkOption.NOFOLLOW_LINKS)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(tree)) {
                    for (Path entry : entries) {
                        deleteTree(entry);
                    }
                }
            }
            Files.delete(tree);
        } catch (NoSuchFileException gone) {
            // Which is what was wanted.
        }
    }
}
