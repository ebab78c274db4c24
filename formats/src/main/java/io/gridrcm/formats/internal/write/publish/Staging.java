package io.gridrcm.formats.internal.write.publish;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.write.matrix.MatrixOutput;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * The files that one attempt writes under the output root. One machine {@linkplain #create creates} their draft folder,
 * any may write drafts, and the first {@linkplain #seal seals} and {@linkplain #publish publishes} them. No link is
 * followed.
 */
public final class Staging {
    private final Targets targets;
    private final String job;
    private final DraftFolder drafts;

    /**
     * What a set may replace.
     *
     * @param receipts what {@link #seal} gave the job's earlier attempts, whose set needs no leave to be overwritten
     * @param inputs the files and folders that the job reads
     */
    public record Terms(boolean overwrite, Collection<String> receipts, List<Input> inputs) {}

    /** The folder has its real path. */
    Staging(Path folder, MatrixOutput output, String job, long attempt) {
        targets = new Targets(
                output, name -> folder.resolve(Path.of(name).getFileName().toString()));
        this.job = digest(job) + "-";
        drafts = DraftFolder.of(folder, this.job + Long.toHexString(attempt));
    }

    /** Settles what the job's earlier attempts and others left unfinished, checks the targets, and makes the folder. */
    public void create(Terms terms) throws IOException {
        for (DraftFolder earlier : DraftFolder.in(drafts.beside())) {
            if (earlier.set().startsWith(job) && !earlier.isClaimed()) {
                earlier.discard();
            }
        }
        Unfinished.settle(files());
        replaced(terms);
        drafts.create();
    }

    /** Whether this machine sees the folder. */
    public boolean exists() {
        return drafts.exists();
    }

    public FileChannel createDraft(int file) throws IOException {
        return create(drafts.draftOf(targets.get(file)), file);
    }

    /** Makes the file in which a draft's writer may keep what it needs meanwhile. */
    public FileChannel createScratch(int file) throws IOException {
        return create(scratch(file), file);
    }

    public Path scratch(int file) {
        return drafts.path().resolve("scratch-" + file);
    }

    /** Returns the receipt by which a later attempt will know the finished drafts. */
    public String seal() throws IOException {
        return receiptOf(files().stream().map(drafts::draftOf).toList());
    }

    /** Puts all the drafts in their places, or else leaves the places as they were. */
    public void publish(Terms terms) throws IOException {
        Publication.publish(drafts.set(), files(), () -> replaced(terms));
        discard();
    }

    /** Removes the drafts, unless they are being published or are gone. */
    public void discard() throws IOException {
        drafts.discard();
    }

    private FileChannel create(Path draft, int file) throws IOException {
        return Drafts.create(draft, targets.get(file), targets.get(0));
    }

    private List<Path> files() {
        return IntStream.range(0, targets.size()).mapToObj(targets::get).toList();
    }

    private List<Path> replaced(Terms terms) throws IOException {
        InputGuard inputs = new InputGuard(terms.inputs());
        List<Path> taken = new ArrayList<>();
        String first = "";
        for (int file = 0, end = targets.sizeWithEarlierSet(); file < end; file++) {
            String name = targets.output().nameOf(file);
            if (isTaken(targets.get(file), name)) {
                inputs.requireNoInput(targets.get(file), name);
                first = taken.isEmpty() ? name : first;
                taken.add(targets.get(file));
            }
        }
        inputs.requireOutside(targets.get(0), targets.output().name());
        if (!taken.isEmpty() && !terms.overwrite() && !terms.receipts().contains(receiptOf(taken))) {
            throw new BadInputException(first, "exists already; give --overwrite to replace it");
        }
        return taken;
    }

    private static boolean isTaken(Path file, String name) throws IOException {
        try {
            if (attributesOf(file).isRegularFile()) {
                return true;
            }
        } catch (NoSuchFileException free) {
            return false;
        }
        throw new BadInputException(name, "cannot be written: it is a folder, a link or a device");
    }

    /** Tells those files from any others that have had their names, on every machine and after a rename. */
    private static String receiptOf(List<Path> files) throws IOException {
        List<String> stamps = new ArrayList<>();
        for (Path file : files) {
            BasicFileAttributes attributes = attributesOf(file);
            stamps.add(attributes.size() + " " + attributes.lastModifiedTime());
        }
        return digest(String.join("\n", stamps));
    }

    private static BasicFileAttributes attributesOf(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
