package io.gridrcm.formats.internal.write.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.gridrcm.threads.internal.Team;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelPrinterTest {
    private static final int[] BOUNDS = IntStream.rangeClosed(0, 40).toArray();

    private final ByteArrayOutputStream stream = new ByteArrayOutputStream();

    @Test
    void rangesComeInOrderEvenIfTheyOverflowTheirBuffers() throws IOException {
        IntFunction<String> text = k -> (k + " ").repeat(k % 13 == 3 ? ParallelPrinter.RANGE_BYTES : k);
        ParallelPrinter.print(BOUNDS, Team.of(4), stream, (from, to, out) -> out.print(text.apply(from)));
        assertThat(stream.toString(StandardCharsets.UTF_8))
                .isEqualTo(IntStream.range(0, 40).mapToObj(text).collect(Collectors.joining()));
    }

    @Test
    void theEarliestFailureIsThrownAndNothingAfterItIsWritten() {
        ParallelPrinter.Printer printer = (from, to, out) -> {
            if (from >= 5 && from != 6) {
                throw new IOException("range " + from);
            }
            out.printInteger(from);
        };
        assertThatIOException()
                .isThrownBy(() -> ParallelPrinter.print(BOUNDS, Team.of(4), stream, printer))
                .withMessage("range 5");
        assertThat(stream.toString(StandardCharsets.UTF_8)).isEqualTo("01234");
    }
}
