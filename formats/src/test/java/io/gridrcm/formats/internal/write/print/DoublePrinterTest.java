package io.gridrcm.formats.internal.write.print;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DoublePrinterTest {
    private final Random random = new Random(1);
    private final byte[] buffer = new byte[1 + DoublePrinter.MAX_BYTES];

    @Test
    void printsDecimalsAndTheirNeighboursAsJacksonDoes() {
        for (int k = 0; k < 100_000; k++) {
            long digits = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(17));
            checkAround(Double.parseDouble(digits + "e" + (random.nextInt(35) - 28)));
        }
    }

    /** Few bits make ties between two decimals, and a single one an interval that is lopsided. */
    @Test
    void printsSignificandsOfAnyLengthAsJacksonDoes() {
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            checkAround(Math.scalb(1.0, exponent));
        }
        for (int k = 0; k < 100_000; k++) {
            long significand = random.nextLong() >> (11 + random.nextInt(53));
            checkAround(Math.scalb((double) significand, random.nextInt(110) - 100));
        }
    }

    @Test
    void spellsWhatHasNoDigitsAsCReadsIt() {
        assertThat(DoubleStream.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0, 0, -7)
                        .mapToObj(this::text))
                .containsExactly("nan", "inf", "-inf", "-0.0", "0", "-7");
    }

    private void checkAround(double middle) {
        for (double value : new double[] {Math.nextDown(middle), middle, Math.nextUp(middle)}) {
            boolean isInt = Double.compare(value, (int) value) == 0;
            assertThat(text(value))
                    .isEqualTo(isInt ? Integer.toString((int) value) : NumberOutput.toString(value, true));
        }
    }

    private String text(double value) {
        return new String(buffer, 1, DoublePrinter.put(buffer, 1, value) - 1, StandardCharsets.US_ASCII);
    }
}
