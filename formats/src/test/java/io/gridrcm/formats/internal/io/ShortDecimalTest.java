package io.gridrcm.formats.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortDecimalTest {
    @Test
    void printsWhatTheGeneralMethodWouldOrDeclines() {
        Random random = new Random(1);
        byte[] buffer = new byte[1 + ShortDecimal.MAX_BYTES];
        int printed = 0;
        for (int k = 0; k < 200_000; k++) {
            long digits = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(17));
            double decimal = Double.parseDouble(digits + "e" + (random.nextInt(30) - 25));
            double value = k % 5 == 0 ? Math.nextDown(decimal) : decimal;
            int end = ShortDecimal.put(buffer, 1, value);
            if (end >= 0) {
                printed++;
                assertThat(new String(buffer, 1, end - 1, StandardCharsets.US_ASCII))
                        .isEqualTo(NumberOutput.toString(value, true));
            }
        }
        assertThat(printed).isGreaterThan(50_000);
    }
}
