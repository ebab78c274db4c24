package io.gridrcm.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.sparse.internal.operation.ReadVector;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadVectorTest {
    private static final double[] VALUES = {3, -7, 0.5, -0.0, 0, Double.NaN, 1e300, Integer.MIN_VALUE};

    @ParameterizedTest
    @ValueSource(ints = {0, 20, 900, 20_000})
    void aCellsAnswerHoldsTheEntriesOfTheRange(int entries) {
        Random random = new Random(entries);
        try (Workspace space = Workspace.onThreads(1)) {
            Vector x = space.empty(1000, 2);
            Map<Integer, Double> expected = new TreeMap<>();
            for (int k = 0; k < entries; k++) {
                int index = random.nextInt(1000);
                int column = random.nextInt(2);
                double value = column == 0 ? index : VALUES[random.nextInt(VALUES.length)];
                x.set(index, column, value);
                if (index >= 70 && index < 930) {
                    expected.put(2 * index + column, value);
                }
            }
            Map<Integer, Double> answered = new TreeMap<>();
            ReadVector.visit(
                    space.backend.ask(new ReadVector(x.id(), 70, 930)),
                    (index, column, value) -> answered.put(2 * index + column, value));
            Map<Integer, Double> visited = new TreeMap<>();
            x.forEach(70, 930, (index, column, value) -> visited.put(2 * index + column, value));

            assertThat(answered).isEqualTo(expected);
            assertThat(visited).isEqualTo(expected);
        }
    }
}
