package io.gridrcm.coordinator.internal.store;

import io.gridrcm.formats.internal.source.Printable;
import io.gridrcm.job.internal.Operand;
import io.gridrcm.protocol.internal.message.Outcome;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32C;

/**
 * A job whose files are still arriving. Closing it discards them, unless it was committed. Its folder is made with the
 * first file, so that a full disk shows while the request is being read, and can be answered.
 */
public final class Draft implements Closeable {
    private static final int MAX_NAME_LENGTH = 200;
    private static final int STRETCH = 1 << 16;

    private final JobFolder folder;
    private final Path target;
    private final List<String> names = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();

    Draft(Path path, Path target) {
        folder = new JobFolder(path);
        this.target = target;
    }

    public String id() {
        return folder.id();
    }

    /** Returns the file to write an operand's next part to. The name is only ever shown, and is no part of any path. */
    public synchronized Path addPart(Operand operand, String name) throws IOException {
        makeFolder();
        sources.add(new Source(operand.name(), true));
        names.add(Printable.of(name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH))));
        return folder.input(names.size() - 1);
    }

    public synchronized List<String> names() {
        return List.copyOf(names);
    }

    public synchronized List<Source> sources() {
        return List.copyOf(sources);
    }

    /** Forces the parts to the disk, which may take long. */
    public void sync() throws IOException {
        for (int part = 0; part < names().size(); part++) {
            Disk.sync(folder.input(part));
        }
    }

    /** The length and CRC-32C of each part, hashed. It is to catch a client's mistake, at the speed of the disk. */
    public String checksum() throws IOException {
        ByteBuffer sums = ByteBuffer.allocate(2 * Long.BYTES * names().size());
        ByteBuffer stretch = ByteBuffer.allocate(STRETCH);
        for (int part = 0; part < names().size(); part++) {
            CRC32C sum = new CRC32C();
            try (FileChannel file = FileChannel.open(folder.input(part))) {
                while (file.read(stretch.clear()) >= 0) {
                    sum.update(stretch.flip());
                }
                sums.putLong(file.size()).putLong(sum.getValue());
            }
        }
        return UUID.nameUUIDFromBytes(sums.array()).toString();
    }

    public void saveListing(Outcome.Listed listing) throws IOException {
        makeFolder();
        folder.saveListing(listing);
    }

    /** From its return on, the job survives a crash. */
    public JobFolder commit(JobRecord record) throws IOException {
        makeFolder();
        folder.save(record);
        try {
            Disk.publish(folder.path(), target);
        } catch (IOException e) {
            Disk.deleteTree(target); // or the next start would find a job that was refused
            throw e;
        }
        return new JobFolder(target);
    }

    @Override
    public void close() throws IOException {
        Disk.deleteTree(folder.path());
    }

    private void makeFolder() throws IOException {
        if (!folder.exists()) {
            Files.createDirectory(folder.path());
        }
    }
}
