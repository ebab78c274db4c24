package io.gridrcm.formats.internal.publish;

import io.gridrcm.formats.internal.write.MatrixOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A hidden folder beside an output's files, in which one attempt's drafts wait. One machine {@linkplain #create
 * creates} it, any may write drafts, and one {@linkplain #seal seals} and {@linkplain #publish publishes} them.
 *
 * <p>Whoever publishes, discards or undoes the folder renames it first. Only one rename can succeed, and it shuts out
 * all who still know the old name, such as the cells of an abandoned attempt.
 */
public final class Staging {
    static final String PREFIX = ".gridrcm-";

    /** The drafts' stamps, a line each. While it exists, a publication is unfinished and can be undone. */
    private static final String MANIFEST = "manifest";

    private final Targets targets;
    private final String jobPrefix;
    private final Path folder;
    private boolean mayReplace;

    Staging(Targets targets, String job, long attempt) {
        this.targets = targets;
        jobPrefix = PREFIX + digest(job + "/" + targets.output().name()) + "-";
        folder = targets.folder().resolve(jobPrefix + Long.toHexString(attempt));
    }

    /**
     * Undoes what the job's earlier attempts left unfinished, checks the targets, and makes the folder.
     *
     * @param receipts what {@link #seal} gave those attempts; a set that one of them published may be replaced
     */
    public void create(boolean overwrite, Collection<String> receipts) throws IOException {
        for (Path earlier : list(targets.folder(), jobPrefix + "*")) {
            Path claimed = claim(earlier, "undoing-" + digest(String.valueOf(earlier.getFileName())));
            if (claimed != null) {
                undo(claimed);
            }
        }
        mayReplace = overwrite || receipts.contains(digest(String.join("\n", stampsOf(targets::get))));
        for (int file = 0; file < targets.size(); file++) {
            if (targets.isTaken(file) && !mayReplace) {
                throw targets.taken(file);
            }
        }
        Files.createDirectory(folder);
    }

    /** Whether this machine sees the folder. */
    public boolean exists() {
        return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS);
    }

    /** Where that file is to be written. */
    public Path draft(int file) {
        return draftIn(folder, file);
    }

    /** Where its writer may keep what it needs meanwhile. */
    public Path scratch(int file) {
        return folder.resolve("scratch-" + file);
    }

    /** Notes the finished drafts, and returns the receipt by which a later attempt will know them. */
    public String seal() throws IOException {
        List<String> stamps = stampsOf(this::draft);
        if (stamps.contains("")) {
            throw new NoSuchFileException(draft(stamps.indexOf("")).toString());
        }
        Files.move(Files.write(folder.resolve("unfinished"), stamps), folder.resolve(MANIFEST));
        return digest(String.join("\n", stamps));
    }

    /**
     * Puts all the drafts in their places, or else leaves the places as they were.
     *
     * @return what the user should know, a line each
     */
    public List<String> publish() throws IOException {
        Path claimed = claim(folder, "publishing");
        if (claimed == null) {
            throw new NoSuchFileException(folder.toString());
        }
        try {
            for (int file = 0; file < targets.size(); file++) {
                place(claimed, file);
            }
            Files.delete(claimed.resolve(MANIFEST));
        } finally {
            undo(claimed);
        }
        MatrixOutput output = targets.output();
        boolean leftOver =
                output.slicing().isSliced() && Files.exists(targets.get(targets.size()), LinkOption.NOFOLLOW_LINKS);
        return leftOver ? List.of(output.leftOverWarning()) : List.of();
    }

    /** Removes the drafts, unless they are being published or are gone. */
    public void discard() throws IOException {
        Path claimed = claim(folder, "discarding");
        if (claimed != null) {
            delete(claimed);
        }
    }

    /** Returns the folder's new path, or null if someone else was first. */
    private @Nullable Path claim(Path drafts, String purpose) throws IOException {
        Path claimed = folder.resolveSibling(folder.getFileName() + "." + purpose);
        try {
            return Files.move(drafts, claimed, StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException gone) {
            return null;
        }
    }

    private void place(Path drafts, int file) throws IOException {
        Path target = targets.get(file);
        if (targets.isTaken(file) && mayReplace) {
            Files.move(target, earlierIn(drafts, file), StandardCopyOption.ATOMIC_MOVE);
        }
        try {
            linkOrMove(draftIn(drafts, file), target);
        } catch (FileAlreadyExistsException e) {
            throw targets.taken(file);
        }
    }

    /** Unlike a rename, a link never replaces a file that has only just appeared. */
    private static void linkOrMove(Path file, Path target) throws IOException {
        try {
            Files.createLink(target, file);
        } catch (FileSystemException | UnsupportedOperationException noLink) {
            Files.move(file, target); // this fails in the same way, unless the storage merely lacks links
        }
    }

    /** Takes back an unfinished publication, if there is one, and removes the folder. */
    private void undo(Path drafts) throws IOException {
        Path manifest = drafts.resolve(MANIFEST);
        List<String> stamps = Files.exists(manifest) ? Files.readAllLines(manifest) : List.of();
        for (int file = 0; file < stamps.size(); file++) {
            Path target = targets.get(file);
            Path draft = draftIn(drafts, file);
            if (Targets.stampOf(target).equals(stamps.get(file))
                    && (Files.notExists(draft) || Files.isSameFile(draft, target))) {
                Files.delete(target);
            }
            if (Files.exists(earlierIn(drafts, file)) && Files.notExists(target, LinkOption.NOFOLLOW_LINKS)) {
                Files.move(earlierIn(drafts, file), target);
            }
        }
        delete(drafts);
    }

    private static void delete(Path drafts) throws IOException {
        if (Files.isDirectory(drafts, LinkOption.NOFOLLOW_LINKS)) {
            Files.deleteIfExists(drafts.resolve(MANIFEST));
            for (Path file : list(drafts, "*")) {
                Files.deleteIfExists(file);
            }
        }
        Files.deleteIfExists(drafts);
    }

    private List<String> stampsOf(IntFunction<Path> files) throws IOException {
        List<String> stamps = new ArrayList<>();
        for (int file = 0; file < targets.size(); file++) {
            stamps.add(Targets.stampOf(files.apply(file)));
        }
        return stamps;
    }

    private static List<Path> list(Path folder, String glob) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, glob)) {
            listing.forEach(files::add);
        } catch (NoSuchFileException gone) {
            return List.of();
        }
        return files;
    }

    private static Path draftIn(Path drafts, int file) {
        return drafts.resolve("draft-" + file);
    }

    private static Path earlierIn(Path drafts, int file) {
        return drafts.resolve("earlier-" + file);
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
