package io.gridrcm.coordinator.internal.store;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.gridrcm.formats.internal.write.publish.StorageFaults;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Linux's own file systems have the faults that these need. */
@EnabledOnOs(OS.LINUX)
class DiskTest {
    @Test
    void goesOnWhenAFolderCannotBeSynced() throws IOException {
        Path folder = Path.of("/proc");
        try (FileChannel channel = FileChannel.open(folder)) {
            assertThatIOException().isThrownBy(() -> channel.force(true));
        }
        assertThatCode(() -> Disk.sync(folder)).doesNotThrowAnyException();
    }

    @Test
    void failsWhenAFileCannotBeSynced() {
        assertThatIOException().isThrownBy(() -> Disk.sync(Path.of("/dev/null")));
    }

    @Test
    void knowsAFullDiskFromOtherFaults() {
        assertThatIOException()
                .isThrownBy(() -> Files.write(Path.of("/dev/full"), new byte[1]))
                .matches(StorageFaults::isFull);
        assertThatIOException()
                .isThrownBy(() -> Files.write(Path.of("/proc"), new byte[1]))
                .matches(e -> !StorageFaults.isFull(e));
    }
}
