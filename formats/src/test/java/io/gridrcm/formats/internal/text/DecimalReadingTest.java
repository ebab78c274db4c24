package io.gridrcm.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalReadingTest {
    private final ShortDecimal decimal = new ShortDecimal();

    /** The hardest are the decimals next to the midpoint of two doubles, and next to a power of two. */
    @Test
    void readsWhatTheGeneralMethodWouldOrDeclines() {
        Random random = new Random(1);
        int read = 0;
        for (int k = 0; k < 200_000; k++) {
            double near = Math.scalb(k % 9 == 0 ? 1 : 1 + random.nextDouble(), random.nextInt(90) - 25);
            BigDecimal exact = new BigDecimal(near)
                    .add(new BigDecimal(Math.ulp(near) * (random.nextInt(13) - 6) / 2))
                    .round(new MathContext(15 + random.nextInt(5)));
            String word = (k % 2 == 0 ? "-" : "")
                    + (k % 3 == 0 ? exact.toPlainString() : exact.unscaledValue() + "e" + -exact.scale());

            double value = decimal.read(padded(word), 0);

            if (!Double.isNaN(value)) {
                read++;
                assertThat(value).as(word).isEqualTo(Double.parseDouble(word));
                assertThat(decimal.end()).isEqualTo(word.length());
            }
        }
        assertThat(read).isGreaterThan(90_000);
    }

    @Test
    void readsWholeNumbersOfUpTo18Digits() {
        assertThat(decimal.readWhole(padded("-999999999999999999"), 0)).isEqualTo(-999_999_999_999_999_999L);
        assertThat(decimal.readWhole(padded("+0000000000000000000012"), 0)).isEqualTo(12);
        assertThat(decimal.readWhole(padded("18446744073709551617"), 0)).isEqualTo(Long.MIN_VALUE);
        assertThat(decimal.readWhole(padded("-"), 0)).isEqualTo(Long.MIN_VALUE);
    }

    private static byte[] padded(String word) {
        return (word + "\n".repeat(Long.BYTES)).getBytes(StandardCharsets.US_ASCII);
    }
}
