package io.gridrcm.formats.internal.write.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.gridrcm.formats.VertexIds;
import io.gridrcm.formats.internal.operand.OwnIds;
import io.gridrcm.job.internal.Result;
import io.gridrcm.sparse.Workspace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredValuesTest {
    @Test
    void keepsIdsAndFindsDamage(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("values");
        VertexIds ids = VertexIds.read(new ByteArrayInputStream("a\"b\nzoë\n".getBytes(StandardCharsets.UTF_8)));
        try (Workspace space = Workspace.onThreads(1)) {
            Result.OfVertices result =
                    new Result.OfVertices(space.empty(2).set(0, 1), List.of("x, y"), Result.Values.VERTICES, -1, () -> {
                        throw new IOException("nobody asks");
                    });
            try (OutputStream out = Files.newOutputStream(file)) {
                StoredValues.write(new ComputedValues(result, OwnIds.orNumbers(ids, 0), share -> {}), out);
            }
        }
        ByteArrayOutputStream csv = new ByteArrayOutputStream();

        ValuesFormat.CSV.write(StoredValues.open(file), csv);

        assertThat(csv.toString(StandardCharsets.UTF_8)).isEqualTo("vertex,\"x, y\"\n\"a\"\"b\",zoë\nzoë,\n");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
        assertThatIOException().isThrownBy(() -> StoredValues.open(file)).withMessageContaining("damaged");
    }
}
