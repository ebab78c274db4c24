package io.gridrcm.protocol.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseTest {
    @Test
    void onlyTheClassesCountWhereverTheyLie(@TempDir Path folder) throws IOException {
        Path classes = folder.resolve("classes");
        Path code = Files.createDirectories(classes.resolve("io/gridrcm"));
        Files.write(code.resolve("A.class"), new byte[] {'A'});
        Files.write(code.resolve("B.class"), new byte[] {'B'});
        Path jar = folder.resolve("a.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("io/gridrcm/B.class", "META-INF/MANIFEST.MF", "io/gridrcm/A.class")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(name.charAt("io/gridrcm/".length()));
            }
        }
        int packed = Release.fingerprintOf(List.of(jar));
        assertThat(Release.fingerprintOf(List.of(classes))).isEqualTo(packed);

        Files.write(code.resolve("B.class"), new byte[] {'C'});
        assertThat(Release.fingerprintOf(List.of(classes))).isNotEqualTo(packed);
    }

    @Test
    void noModuleIsMissedBecauseItsLandmarkMoved() {
        for (String name : Release.LANDMARKS) {
            assertThat(Class.forName(getClass().getModule(), name)).as(name).isNotNull();
        }
    }
}
