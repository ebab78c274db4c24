package io.gridrcm.node.internal.worker;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.formats.internal.source.DataRoot;
import io.gridrcm.job.internal.View;
import io.gridrcm.protocol.internal.feed.Inlets;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.protocol.internal.message.FileTask;
import io.gridrcm.protocol.internal.message.Outcome;
import io.gridrcm.protocol.internal.message.RootFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RootReaderTest {
    @Test
    void listsAHundredWarningsOfThousandsOfFilesAndCountsTheRest(@TempDir Path root) throws IOException {
        List<String> parts = IntStream.range(0, 3800).mapToObj(k -> k + ".npz").toList();
        byte[] shapeless = npzWithoutAShape();
        for (String part : parts) {
            Files.write(root.resolve(part), shapeless);
        }

        Inlets nowhere = new Inlets(new Layout(new GridShape(1, 1), 0), 16, matrix -> (cell, chunk) -> {});
        Outcome answer = new RootReader(new DataRoot(root), 1)
                .run(
                        new FileTask.Survey(
                                new RootFiles(
                                        parts,
                                        Collections.nCopies(parts.size(), (long) shapeless.length),
                                        Map.of(),
                                        true),
                                View.PATTERN,
                                0),
                        nowhere);

        assertThat(answer).isInstanceOf(Outcome.Surveyed.class);
        List<String> warnings = ((Outcome.Surveyed) answer).warnings();
        assertThat(warnings.size()).isEqualTo(101);
        assertThat(warnings.get(0)).startsWith("0.npz: there is no array 'shape'");
        assertThat(warnings).endsWith("and 3700 more warnings");
    }

    /** Holds the one entry (1, 1). */
    private static byte[] npzWithoutAShape() throws IOException {
        String header = "{'descr': '<i4', 'fortran_order': False, 'shape': (1,), }\n";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String array : List.of("row", "col", "data")) {
                zip.putNextEntry(new ZipEntry(array + ".npy"));
                zip.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, (byte) header.length(), 0});
                zip.write(header.getBytes(US_ASCII));
                zip.write(new byte[] {1, 0, 0, 0});
            }
        }
        return bytes.toByteArray();
    }
}
