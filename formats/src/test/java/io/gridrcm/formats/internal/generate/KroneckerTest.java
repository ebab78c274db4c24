package io.gridrcm.formats.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KroneckerTest {
    private static final int SCALE = 12;

    @Test
    void hasTheEdgesOfGraph500sOwnProcess() {
        Random random = new Random(500);
        Set<Long> drawn = new HashSet<>();
        for (int edge = 0; edge < 16 << SCALE; edge++) {
            long row = 0;
            long column = 0;
            for (int bit = 0; bit < SCALE; bit++) {
                int percent = random.nextInt(100);
                row = 2 * row + (percent >= 76 ? 1 : 0);
                column = 2 * column + ((percent >= 57 && percent < 76) || percent >= 95 ? 1 : 0);
            }
            if (row != column) {
                drawn.add(Math.min(row, column) << SCALE | Math.max(row, column));
            }
        }
        Kronecker graph = new Kronecker(SCALE, 1);

        assertThat(graph.edges()).isCloseTo(drawn.size(), withinPercentage(2));
        assertThat((long) neighbours(graph, 0).size())
                .isCloseTo(drawn.stream().filter(pair -> pair >> SCALE == 0).count(), withinPercentage(8));
    }

    @Test
    void followsItsSeedAndRepeatsNoEdge() {
        List<Integer> first = neighbours(new Kronecker(SCALE, 1), 4);

        assertThat(first).isSorted().doesNotHaveDuplicates().allMatch(vertex -> vertex > 4);
        assertThat(neighbours(new Kronecker(SCALE, 1), 4)).isEqualTo(first);
        assertThat(neighbours(new Kronecker(SCALE, 2), 4)).isNotEqualTo(first);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MatrixFamily.KRONECKER.matrix("31", 0, 1))
                .withMessageContaining("1 to 30");
    }

    private static List<Integer> neighbours(GraphShape graph, int vertex) {
        List<Integer> later = new ArrayList<>();
        graph.forEachLaterNeighbour(vertex, later::add);
        return later;
    }
}
