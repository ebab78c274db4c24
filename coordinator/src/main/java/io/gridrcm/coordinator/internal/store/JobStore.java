package io.gridrcm.coordinator.internal.store;

import io.gridrcm.coordinator.internal.job.JobJson;
import io.gridrcm.coordinator.internal.nodes.Capacity;
import io.gridrcm.formats.internal.write.publish.StorageFaults;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;

/**
 * The data folder. A job is put together in {@code tmp/} and renamed into {@code jobs/}, and leaves by the same way, so
 * a crash leaves nothing but litter in {@code tmp/}.
 */
public final class JobStore implements Closeable {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");
    private static final int ID_BYTES = 16;

    private final SecureRandom random = new SecureRandom();
    private final LongAdder timesFull = new LongAdder();
    private final Path peaks;
    private final Path jobs;
    private final Path temporary;
    private final FileChannel lock;

    /**
     * Takes the folder for this process and this user alone. The operating system frees it however the process ends.
     */
    public JobStore(Path folder) throws IOException {
        PrivateFolders.claim(folder, "lock", "peaks.json", "jobs", "tmp");
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock()) {
            lock.close();
            throw new IOException(folder + ": another coordinator is using this data folder");
        }
        peaks = folder.resolve("peaks.json");
        jobs = PrivateFolders.make(folder.resolve("jobs"));
        temporary = PrivateFolders.make(folder.resolve("tmp"));
        for (Path litter : foldersOfJobsIn(temporary)) {
            Disk.deleteTree(litter);
        }
    }

    public List<JobFolder> folders() throws IOException {
        return foldersOfJobsIn(jobs).stream().map(JobFolder::new).toList();
    }

    /** Begins a job under a new, unguessable id. */
    public Draft draft() {
        byte[] bytes = new byte[ID_BYTES];
        random.nextBytes(bytes);
        String id = HexFormat.of().formatHex(bytes);
        return new Draft(temporary.resolve(id), jobs.resolve(id));
    }

    public void remove(JobFolder folder) throws IOException {
        Path doomed = temporary.resolve(folder.id());
        if (Files.exists(folder.path(), LinkOption.NOFOLLOW_LINKS)) {
            Files.move(folder.path(), doomed, StandardCopyOption.ATOMIC_MOVE);
            Disk.deleteTree(doomed);
        }
    }

    public List<Capacity> loadPeaks() throws IOException {
        Capacity[] stored = Files.exists(peaks)
                ? JobJson.MAPPER.readValue(Files.readAllBytes(peaks), Capacity[].class)
                : new Capacity[0];
        if (stored == null || Arrays.asList(stored).contains(null)) {
            throw new IOException(peaks.getFileName() + " is damaged");
        }
        return List.of(stored);
    }

    public void savePeaks(List<Capacity> largest) throws IOException {
        Path draft = peaks.resolveSibling(peaks.getFileName() + ".draft");
        Files.deleteIfExists(draft);
        Files.write(draft, JobJson.MAPPER.writeValueAsBytes(largest), StandardOpenOption.CREATE_NEW);
        Disk.publish(draft, peaks);
    }

    /** What the file system would still take; negative if it does not say. */
    public long freeBytes() {
        File folder = jobs.toFile();
        return folder.getTotalSpace() == 0 ? -1 : folder.getUsableSpace();
    }

    /** How many writes have failed for lack of space. */
    public long timesFull() {
        return timesFull.sum();
    }

    /** Counts the failure of a write and returns it as a {@link DiskFullException}, if that is what it is. */
    public IOException noteFailure(IOException failure) {
        if (StorageFaults.isFull(failure) || freeBytes() == 0) {
            timesFull.increment();
            return new DiskFullException(failure);
        }
        return failure;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static List<Path> foldersOfJobsIn(Path parent) throws IOException {
        return Disk.list(parent).stream()
                .filter(path -> ID.matcher(path.getFileName().toString()).matches())
                .toList();
    }
}
