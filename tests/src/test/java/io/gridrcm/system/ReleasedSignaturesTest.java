package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedSignaturesTest {
    @Test
    void everyPublicSignatureOfTheFirstReleaseIsStillThere() throws IOException, ClassNotFoundException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/signatures-9b6c142.txt"));
        List<String> present = new ArrayList<>();
        for (String name :
                released.stream().map(line -> line.split(" ")[0]).distinct().toList()) {
            present.addAll(Signatures.of(Class.forName(name)));
        }

        assertThat(released)
                .isNotEmpty()
                .filteredOn(line -> !present.contains(line))
                .isEmpty();
    }
}
