package io.gridrcm.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds what the manual shows of the Java library, so that a program which follows it keeps linking. */
class ReleasedSignaturesTest {
    private static final Path HELD = Path.of("src/test/resources/signatures.txt");
    private static final Pattern METHOD = Pattern.compile("(\\w+)\\(");

    @Test
    void everyHeldSignatureIsStillThere() throws IOException, ClassNotFoundException {
        List<String> held = Files.readAllLines(HELD);
        List<String> present = new ArrayList<>();
        for (String name :
                held.stream().map(line -> line.split(" ")[0]).distinct().toList()) {
            present.addAll(Signatures.of(Class.forName(name)));
        }

        assertThat(held)
                .isNotEmpty()
                .filteredOn(line -> !present.contains(line))
                .isEmpty();
    }

    /** A program implements the abstract methods, and closes by {@code try}, so the manual need not name those. */
    @Test
    void onlyMethodsThatTheManualNamesAreHeld() throws IOException {
        String manual =
                Files.readString(Path.of("../docs/library.md")) + Files.readString(Path.of("../docs/formats.md"));
        Set<String> words = Pattern.compile("\\W+").splitAsStream(manual).collect(Collectors.toSet());

        assertThat(Files.readAllLines(HELD))
                .filteredOn(line -> !line.contains(" abstract ") && !line.contains(" close()"))
                .filteredOn(line -> METHOD.matcher(line).results().anyMatch(name -> !words.contains(name.group(1))))
                .isEmpty();
    }
}
