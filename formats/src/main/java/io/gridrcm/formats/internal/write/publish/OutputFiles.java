package io.gridrcm.formats.internal.write.publish;

import io.gridrcm.formats.BadInputException;
import io.gridrcm.formats.Input;
import io.gridrcm.formats.internal.source.TemporaryFiles;
import io.gridrcm.formats.internal.write.matrix.Promised;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files that one process writes. They are checked before the work, and replace any earlier ones together, on
 * {@link #commit}. A link is written through. Devices and pipes, which cannot be replaced, are written directly.
 *
 * <p>A name that cannot be written is a {@link BadInputException}.
 */
public final class OutputFiles implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_LINKS = 40;

    private final String set = DraftFolder.uniqueName();
    private final InputGuard inputs;
    private final Map<Path, Path> namesByPlace = new HashMap<>();
    private final Map<Path, DraftFolder> folders = new HashMap<>();
    private final List<Targets> sliced = new ArrayList<>();
    private final List<Path> drafted = new ArrayList<>();
    private final Set<Named> open = new HashSet<>();
    private final Closeable atExit = this::discard;

    public OutputFiles() throws IOException {
        this(List.of());
    }

    /** Takes the files and folders that are read, which no output may touch. */
    public OutputFiles(List<Input> inputs) throws IOException {
        this.inputs = new InputGuard(inputs);
        TemporaryFiles.register(atExit);
    }

    /** Returns a buffered stream, which need not be closed. */
    public OutputStream open(Path file) throws IOException {
        reserve(file);
        return streamTo(file, file);
    }

    /** Refuses what {@link #open} would, but holds nothing open, since slices may be thousands. */
    public void reserve(Targets slices) throws IOException {
        List<Path> places = new ArrayList<>();
        for (int slice = 0; slice < slices.size(); slice++) {
            places.addAll(reserve(slices.get(slice)));
        }
        Unfinished.settle(places);
        staleSlices(slices);
        sliced.add(slices);
    }

    /** Opens one of the reserved slices. */
    public OutputStream open(Targets slices, int slice) throws IOException {
        return streamTo(slices.get(slice), slices.get(0));
    }

    /** A full disk shows while the streams close, before any file has taken its place. */
    public void commit() throws IOException {
        for (Named stream : List.copyOf(open)) {
            stream.buffered.close();
        }
        synchronized (this) { // an exit waits for this
            if (!drafted.isEmpty()) {
                Publication.publish(set, drafted, this::replaced);
            }
        }
    }

    /** Discards what was not committed. */
    @Override
    public void close() throws IOException {
        try (atExit) {
            for (Named stream : List.copyOf(open)) {
                stream.close();
            }
        }
    }

    private synchronized void discard() throws IOException {
        TemporaryFiles.forget(atExit);
        for (DraftFolder folder : folders.values()) {
            folder.discard();
        }
    }

    /** Where a file of that name lies or would lie, once all links are followed. */
    static Path placeOf(Path name) throws IOException {
        Path file = name.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(name.toString(), null, "too many levels of symbolic links");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return inRealFolder(file);
    }

    private static Path inRealFolder(Path file) throws IOException {
        return Publication.folderOf(file.toAbsolutePath()).toRealPath().resolve(file.getFileName());
    }

    /** Returns the file's place, unless it is a device or a pipe. */
    private synchronized List<Path> reserve(Path file) throws IOException {
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a directory");
            }
            inputs.requireNoInput(file, file.toString());
            if (isDeviceOrPipe(file)) {
                return List.of();
            }
            Path place = placeOf(file);
            if (Files.isSymbolicLink(file)) {
                Promised.by(file.toString()).require(place.toString(), file + " is a link to it");
            }
            inputs.requireOutside(place, file.toString());
            Path other = namesByPlace.put(place, file);
            if (other != null) {
                throw new BadInputException(file.toString(), "the output would overwrite the other output " + other);
            }
            requireWritable(place);
            DraftFolder drafts = DraftFolder.of(Publication.folderOf(place), set);
            if (folders.putIfAbsent(drafts.beside(), drafts) == null) {
                drafts.create();
            }
            return List.of(place);
        } catch (FileSystemException e) {
            throw StorageFaults.blame(file.toString(), e);
        }
    }

    private synchronized OutputStream streamTo(Path file, Path firstOfSet) throws IOException {
        try {
            if (isDeviceOrPipe(file)) {
                return new Named(Files.newOutputStream(file, StandardOpenOption.APPEND), file).buffered;
            }
            Path place = placeOf(file);
            Path draft = DraftFolder.of(Publication.folderOf(place), set).draftOf(place);
            OutputStream stream = Channels.newOutputStream(Drafts.create(draft, place, firstOfSet));
            drafted.add(place);
            return new Named(stream, file).buffered;
        } catch (FileSystemException e) {
            throw StorageFaults.blame(file.toString(), e);
        }
    }

    private List<Path> replaced() throws IOException {
        List<Path> files = new ArrayList<>(drafted);
        for (Targets slices : sliced) {
            files.addAll(staleSlices(slices));
        }
        return files;
    }

    /** Those of a larger set. Of a link, only the link goes. */
    private List<Path> staleSlices(Targets slices) throws IOException {
        List<Path> stale = new ArrayList<>();
        for (int slice = slices.size(), end = slices.sizeWithEarlierSet(); slice < end; slice++) {
            Path file = slices.get(slice);
            inputs.requireNoInput(file, file.toString());
            Path place = inRealFolder(file);
            if (namesByPlace.containsKey(place) || !Files.isWritable(file) || !Files.isRegularFile(file)) {
                throw new BadInputException(file.toString(), "is a slice of an earlier set, and cannot be removed");
            }
            stale.add(place);
        }
        return stale;
    }

    private static void requireWritable(Path place) throws IOException {
        try {
            place.getFileSystem().provider().checkAccess(place, AccessMode.WRITE);
        } catch (NoSuchFileException none) {
            // There is no earlier file.
        }
    }

    private static boolean isDeviceOrPipe(Path path) {
        // These name an open descriptor, even when the shell has pointed it at a regular file.
        boolean descriptor =
                path.startsWith("/dev/stdout") || path.startsWith("/dev/stderr") || path.startsWith("/dev/fd");
        return descriptor || (Files.exists(path) && !Files.isRegularFile(path));
    }

    /** An open file. The system's own message, as for a full disk, does not say which file it means. */
    private final class Named extends FilterOutputStream {
        private final OutputStream buffered = new BufferedOutputStream(this, BUFFER_BYTES);
        private final Path file;

        Named(OutputStream out, Path file) {
            super(out);
            this.file = file;
            open.add(this);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                IOException named = new FileSystemException(file.toString(), null, e.getMessage());
                named.initCause(e);
                throw named;
            }
        }

        @Override
        public void close() throws IOException {
            open.remove(this);
            out.close();
        }
    }
}
