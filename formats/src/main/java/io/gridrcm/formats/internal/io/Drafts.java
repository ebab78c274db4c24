package io.gridrcm.formats.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Finished files that wait beside their targets, to take their places all together or not at all. */
public final class Drafts implements Closeable {
    private final List<Draft> drafts = new ArrayList<>();

    private record Draft(Path file, Path target) {
        /** Where the target's earlier file waits until all are in place. */
        Path earlier() {
            return file.resolveSibling(file.getFileName() + ".earlier");
        }
    }

    /** Takes over a file in the target's folder. */
    public void add(Path draft, Path target) {
        drafts.add(new Draft(draft, target));
    }

    /** Replaces the targets. If one cannot be replaced, the others are put back as they were. */
    public void publish() throws IOException {
        Deque<Draft> begun = new ArrayDeque<>();
        try {
            for (Draft draft : drafts) {
                begun.push(draft);
                if (begun.size() < drafts.size() && Files.isRegularFile(draft.target, LinkOption.NOFOLLOW_LINKS)) {
                    Files.move(draft.target, draft.earlier(), StandardCopyOption.ATOMIC_MOVE);
                }
                Files.move(draft.file, draft.target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            Draft failed = begun.element();
            begun.forEach(draft -> takeBack(draft, !draft.equals(failed), e));
            throw e;
        }
        for (Draft draft : drafts) {
            Files.deleteIfExists(draft.earlier());
        }
    }

    /** Discards what was not published. */
    @Override
    public void close() throws IOException {
        for (Draft draft : drafts) {
            TemporaryFiles.delete(draft.file);
        }
    }

    private static void takeBack(Draft draft, boolean published, IOException failure) {
        try {
            if (Files.exists(draft.earlier())) {
                Files.move(draft.earlier(), draft.target, StandardCopyOption.ATOMIC_MOVE);
            } else if (published) {
                Files.delete(draft.target);
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }
}
