package io.gridrcm.formats.internal.write.publish;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.source.Printable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps readers and writers from a set that is being published. They wait while its publisher is at work. Once it has
 * stood still for a while, they take over, and finish or undo it. That is safe even if the publisher was only slow.
 */
public final class Unfinished {
    private static final long PATIENCE_MILLIS = 3000;
    private static final long POLL_MILLIS = 10;

    private Unfinished() {}

    /** Whether an entry of that name shows that its folder has such a set. */
    public static boolean isSign(String name) {
        return name.startsWith(DraftFolder.CLAIMED);
    }

    /** Settles every set in that folder, or refuses it. */
    public static void settleFolder(Path folder) throws IOException {
        settle(folder.toRealPath(), null);
    }

    /** Refuses files of a set that was unfinished: a shell may have listed them while some were missing. */
    public static void requireWhole(List<Input> inputs) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Input input : inputs) {
            try {
                if (!Files.exists(input.path()) || Files.isRegularFile(input.path())) {
                    files.add(OutputFiles.placeOf(input.path()));
                }
            } catch (FileSystemException unreachable) {
                // The reader names the cause.
            }
        }
        Path met = settle(files);
        if (met != null) {
            throw new BadInputException(
                    met.getFileName().toString(),
                    "its set of files was only partly in place; the set is whole again, so repeat the command");
        }
    }

    /** Settles the sets that have any of those files, and returns such a file, if there was one. */
    static @Nullable Path settle(List<Path> files) throws IOException {
        Path met = null;
        for (Map.Entry<Path, List<Path>> group : Publication.byFolder(files).entrySet()) {
            Path here = settle(group.getKey(), new HashSet<>(group.getValue()));
            met = met == null ? here : met;
        }
        return met;
    }

    /** Throws if another set with any of those files is being published. */
    static void requireNoneBut(String set, List<Path> files) throws IOException {
        Set<Path> wanted = new HashSet<>(files);
        for (Path folder : Publication.byFolder(files).keySet()) {
            for (DraftFolder other : DraftFolder.in(folder)) {
                if (other.isClaimed() && !other.set().equals(set) && !Collections.disjoint(wanted, filesOf(other))) {
                    throw new ContestedException(files.get(0));
                }
            }
        }
    }

    /** Whoever takes a set over only concludes it, and another user's hidden files are not ours to replace. */
    private static List<Path> filesOf(DraftFolder other) throws IOException {
        try {
            return other.listed();
        } catch (NoSuchFileException | AccessDeniedException unseen) {
            return List.of();
        }
    }

    private static @Nullable Path settle(Path folder, @Nullable Set<Path> wanted) throws IOException {
        Path met = null;
        for (boolean again = true; again; ) {
            again = false;
            for (DraftFolder drafts : DraftFolder.in(folder)) {
                try {
                    Path file = drafts.isClaimed() ? firstWanted(drafts, wanted) : null;
                    if (file != null) {
                        met = file;
                        again = true;
                        advance(drafts);
                    }
                } catch (NoSuchFileException renamed) {
                    again = true;
                } catch (FileSystemException e) {
                    throw stuck(drafts, e);
                }
            }
        }
        return met;
    }

    private static @Nullable Path firstWanted(DraftFolder drafts, @Nullable Set<Path> wanted) throws IOException {
        List<Path> listed;
        try {
            listed = drafts.listed();
        } catch (FileSystemException unreadable) {
            if (wanted == null || unreadable instanceof NoSuchFileException) {
                throw unreadable;
            }
            return null;
        }
        if (listed.isEmpty()) {
            deleteRemains(drafts);
        }
        for (Path file : listed) {
            if (wanted == null || wanted.contains(file)) {
                return file;
            }
        }
        return null;
    }

    private static void deleteRemains(DraftFolder drafts) throws IOException {
        try {
            drafts.delete();
        } catch (FileSystemException notOurs) {
            // They do no harm.
        }
    }

    /** Waits a moment for the set's publisher, or takes over. */
    private static void advance(DraftFolder drafts) throws IOException {
        Path first = drafts.listed().stream()
                .findFirst()
                .orElseThrow(() -> new NoSuchFileException(drafts.path().toString()));
        DraftFolder leader = leaderOf(drafts, first);
        if (leader == null) {
            settleWithoutLeader(drafts, first);
            return;
        }
        if (leader.millisSinceTouched() >= PATIENCE_MILLIS) {
            Publication.resume(leader);
            return;
        }
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("stopped while another run published its files");
        }
    }

    private static @Nullable DraftFolder leaderOf(DraftFolder drafts, Path first) throws IOException {
        for (DraftFolder other : DraftFolder.in(Publication.folderOf(first))) {
            if (other.isClaimed() && other.set().equals(drafts.set())) {
                return other;
            }
        }
        return null;
    }

    /** A folder that was away while its set was concluded is of no more use. One with files on the move must wait. */
    private static void settleWithoutLeader(DraftFolder drafts, Path first) throws IOException {
        DraftFolder held = drafts.isMoving() ? drafts : drafts.claim();
        if (held.isMoving()) {
            throw Publication.moved(first);
        }
        held.delete();
    }

    /** Names no folder, since a node's paths are not for its clients. */
    private static BadInputException stuck(DraftFolder drafts, FileSystemException failure) {
        String reason = failure instanceof FileAlreadyExistsException
                ? Path.of(failure.getFile()).getFileName() + " is in the way"
                : Printable.reason(failure);
        return new BadInputException("a set of files is only partly in place, and cannot be finished or undone: "
                + reason + "; the other files are beside it, in " + DraftFolder.CLAIMED + drafts.set() + ".*");
    }
}
