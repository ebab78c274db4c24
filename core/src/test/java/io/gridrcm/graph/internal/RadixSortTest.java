package io.gridrcm.graph.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RadixSortTest {
    @Test
    void sortsStablyByAnyStretchOfBits() {
        RadixSort radix = new RadixSort();
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int lowestBit = random.nextInt(32);
            int bits = random.nextInt(Long.SIZE - lowestBit);
            int count = random.nextInt(1 << random.nextInt(14));
            long[] keys = random.longs(count + random.nextInt(3))
                    .map(key -> key & ((1L << (lowestBit + bits)) - 1))
                    .toArray();
            long[] expected = Arrays.stream(keys, 0, count)
                    .boxed()
                    .sorted(Comparator.comparingLong(key -> key >>> lowestBit))
                    .mapToLong(Long::longValue)
                    .toArray();

            assertThat(Arrays.copyOf(radix.sort(keys, count, lowestBit, bits), count))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
        }
    }
}
