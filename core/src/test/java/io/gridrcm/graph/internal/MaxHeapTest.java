package io.gridrcm.graph.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MaxHeapTest {
    @Test
    void popsTheHighestKeyAndOfEqualsTheLatest() {
        for (int seed = 0; seed < 50; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int capacity = 1 + seed;
            MaxHeap heap = new MaxHeap(capacity);
            Map<Integer, Integer> keys = new LinkedHashMap<>(); // the latest last
            for (int step = 0; step < 500; step++) {
                int item = random.nextInt(capacity);
                assertThat(heap.contains(item)).isEqualTo(keys.containsKey(item));
                if (random.nextInt(200) == 0) {
                    heap.clear();
                    keys.clear();
                } else if (keys.isEmpty() || random.nextInt(4) > 0) {
                    int key = random.nextInt(-4, 4) << (seed % 30);
                    heap.put(item, key);
                    keys.remove(item);
                    keys.put(item, key);
                } else {
                    Map.Entry<Integer, Integer> best = keys.entrySet().stream()
                            .reduce((earlier, later) -> later.getValue() >= earlier.getValue() ? later : earlier)
                            .orElseThrow();
                    assertThat(heap.topKey()).as("seed %d", seed).isEqualTo(best.getValue());
                    assertThat(heap.pop()).as("seed %d", seed).isEqualTo(best.getKey());
                    keys.remove(best.getKey());
                }
                assertThat(heap.isEmpty()).isEqualTo(keys.isEmpty());
            }
        }
    }
}
