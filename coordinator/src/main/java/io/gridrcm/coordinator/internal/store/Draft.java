package io.gridrcm.coordinator.internal.store;

import io.gridrcm.formats.internal.io.Printable;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A job whose files are still arriving. Closing it discards them, unless it was committed. */
public final class Draft implements Closeable {
    private static final int MAX_NAME_LENGTH = 200;

    private final JobFolder folder;
    private final Path target;
    private final List<String> names = new ArrayList<>();

    Draft(Path path, Path target) {
        folder = new JobFolder(path);
        this.target = target;
    }

    public String id() {
        return folder.id();
    }

    /** Returns the file to write the next part to. The name is only ever shown, and is no part of any path. */
    public synchronized Path addPart(String name) {
        names.add(Printable.of(name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH))));
        return folder.input(names.size() - 1);
    }

    public synchronized List<String> names() {
        return List.copyOf(names);
    }

    /** Forces the parts to the disk, which may take long. */
    public void sync() throws IOException {
        for (int part = 0; part < names().size(); part++) {
            Disk.sync(folder.input(part));
        }
    }

    /** From its return on, the job survives a crash. */
    public JobFolder commit(JobRecord record) throws IOException {
        folder.save(record);
        Disk.publish(folder.path(), target);
        return new JobFolder(target);
    }

    @Override
    public void close() throws IOException {
        Disk.deleteTree(folder.path());
    }
}
