package io.gridrcm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command, inside this JVM. */
record Run(int status, String out, String err) {
    static Run gridrcm(Object... args) {
        return withInput("", args);
    }

    /** Spreads the arguments that are lists. */
    static Run withInput(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(args)
                .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
                .map(Object::toString)
                .toArray(String[]::new);
        int status = Main.run(words, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    JsonNode json() throws IOException {
        assertThat(status).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }

    int[] permutation() {
        assertThat(status).as(err).isZero();
        return out.lines().mapToInt(Integer::parseInt).toArray();
    }

    void assertRefused(String... phrases) {
        assertThat(err).hasLineCount(1).startsWith("gridrcm: ").contains(phrases);
        assertThat(out).isEmpty();
        assertThat(status).isEqualTo(2);
    }
}
