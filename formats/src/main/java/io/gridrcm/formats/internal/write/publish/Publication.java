package io.gridrcm.formats.internal.write.publish;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Replaces a set of files by their drafts, so that a kill at any step loses nothing.
 *
 * <p>It lists the files, moves all the earlier ones aside, notes the decision to finish, and moves the drafts in. So
 * old and new files never stand side by side. The first file leaves first and arrives last. What is left to do follows
 * from the folders alone: after the decision the drafts go in, and before it the earlier files go back. So a run that
 * finds the set {@link Unfinished} {@linkplain #conclude concludes} it just as its publisher would have.
 *
 * <p>The draft folder beside the first file leads. It lists all files and holds the decision. Each other one lists the
 * first file and its own.
 */
final class Publication {
    private final String set;
    private final Map<Path, DraftFolder> claimed = new LinkedHashMap<>(); // by the files' folder; the leader is first
    private List<Path> files = List.of();

    /** Says which files make way for the set, or refuses. It is asked when no other run is publishing them. */
    interface Earlier {
        List<Path> files() throws IOException;
    }

    private Publication(String set) {
        this.set = set;
    }

    /** Each file has a real path for its folder, and a draft in that folder's {@link DraftFolder}. */
    static void publish(String set, List<Path> files, Earlier earlier) throws IOException {
        Unfinished.settle(files);
        try {
            if (files.size() == 1 && earlier.files().equals(files)) {
                Path only = files.get(0);
                Files.move(DraftFolder.of(folderOf(only), set).draftOf(only), only, StandardCopyOption.ATOMIC_MOVE);
            } else {
                new Publication(set).replace(files, earlier);
            }
        } catch (NoSuchFileException takenAway) {
            throw new ContestedException(files.get(0));
        }
    }

    /** Takes over from a publisher that has died. */
    static void resume(DraftFolder leader) throws IOException {
        Publication publication = new Publication(leader.set());
        DraftFolder own = leader.claim();
        publication.claimed.put(own.beside(), own);
        publication.files = own.listed();
        for (Path folder : byFolder(publication.files).keySet()) {
            for (DraftFolder other : DraftFolder.in(folder)) {
                if (other.set().equals(own.set()) && !other.equals(own)) {
                    publication.claimed.put(folder, other.claim());
                }
            }
        }
        publication.conclude();
    }

    static FileSystemException moved(Path file) {
        return new FileSystemException(
                null, null, "the folder of " + file.getFileName() + " has been moved or deleted, and must be put back");
    }

    static Path folderOf(Path file) {
        return requireNonNull(file.getParent());
    }

    static Map<Path, List<Path>> byFolder(List<Path> files) {
        Map<Path, List<Path>> groups = new LinkedHashMap<>();
        for (Path file : files) {
            groups.putIfAbsent(folderOf(file), new ArrayList<>());
            requireNonNull(groups.get(folderOf(file))).add(file);
        }
        return groups;
    }

    private void replace(List<Path> drafted, Earlier earlier) throws IOException {
        try {
            announce(drafted);
            for (Path file : drafted) {
                Files.size(draftsBeside(file).draftOf(file)); // throws if the draft is gone
            }
            List<Path> replaced = earlier.files();
            announce(replaced);
            for (DraftFolder drafts : claimed.values()) {
                drafts.beginMoves();
            }
            for (Path file : replaced) {
                setAside(file);
            }
            leader().decideToFinish();
        } finally {
            conclude();
        }
    }

    /** Each run lists its files before it looks for others, so of two that want one file, at least one gives up. */
    private void announce(List<Path> more) throws IOException {
        Set<Path> all = new LinkedHashSet<>(files);
        all.addAll(more);
        if (all.size() == files.size()) {
            return;
        }
        files = List.copyOf(all);
        for (Map.Entry<Path, List<Path>> group : byFolder(files).entrySet()) {
            announce(group.getKey(), group.getValue());
        }
        Unfinished.requireNoneBut(set, files);
    }

    private void announce(Path folder, List<Path> own) throws IOException {
        DraftFolder drafts = claimed.getOrDefault(folder, DraftFolder.of(folder, set));
        if (folder.equals(folderOf(files.get(0)))) {
            drafts.list(files);
        } else {
            if (!drafts.exists()) { // a folder that only loses a slice
                drafts.create();
            }
            own.add(0, files.get(0));
            drafts.list(own);
        }
        claimed.put(folder, drafts.isClaimed() ? drafts : drafts.claim());
    }

    private void setAside(Path file) throws IOException {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileSystemException(file.toString(), null, "it is a directory");
        }
        move(file, draftsBeside(file).earlierOf(file), StandardCopyOption.ATOMIC_MOVE);
    }

    /** It replaces nothing: a file that is in the way leaves the set unfinished. */
    private void conclude() throws IOException {
        if (claimed.isEmpty()) {
            return;
        }
        if (leader().isMoving()) {
            requireAllFolders();
            boolean finish = leader().isToBeFinished();
            for (int k = files.size() - 1; k >= 0; k--) {
                Path file = files.get(k);
                DraftFolder drafts = draftsBeside(file);
                move(finish ? drafts.draftOf(file) : drafts.earlierOf(file), file);
            }
            requireAllFolders();
        }
        List<DraftFolder> leaderLast = new ArrayList<>(claimed.values());
        Collections.reverse(leaderLast);
        for (DraftFolder drafts : leaderLast) {
            drafts.endMoves();
        }
        for (DraftFolder drafts : leaderLast) {
            drafts.delete();
        }
    }

    /** The leader must outlast a folder that is away, since it alone can tell that folder what to do. */
    private void requireAllFolders() throws IOException {
        for (Map.Entry<Path, List<Path>> group : byFolder(files).entrySet()) {
            DraftFolder drafts = claimed.get(group.getKey());
            if (drafts == null || !drafts.exists()) {
                leader().touch();
                throw moved(group.getValue().get(0));
            }
        }
    }

    private void move(Path from, Path to, CopyOption... how) throws IOException {
        try {
            Files.move(from, to, how);
        } catch (NoSuchFileException none) {
            // There is nothing to move, or else the set has been taken over, and the touch throws.
        }
        leader().touch();
    }

    private DraftFolder draftsBeside(Path file) {
        return requireNonNull(claimed.get(folderOf(file)));
    }

    private DraftFolder leader() {
        return claimed.values().iterator().next();
    }
}
