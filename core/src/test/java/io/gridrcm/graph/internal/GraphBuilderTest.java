package io.gridrcm.graph.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Graph;
import io.gridrcm.testing.TestGraph;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class GraphBuilderTest {
    @Test
    void buildsTheSymmetricPatternOnAnyThreadsAndPageSize() {
        for (int seed = 0; seed < 200; seed++) {
            TestGraph input = TestGraph.random(seed);
            int threads = 1 + seed % 4;
            GraphBuilder builder = new GraphBuilder(input.rows(), 1 << (seed % 13));
            Team.of(threads)
                    .forEach(
                            input.from().length,
                            k -> builder.accept(new int[] {input.from()[k]}, new int[] {input.to()[k]}, 1, false));

            Graph graph = builder.build(threads);

            Set<List<Integer>> stored = offDiagonal(input);
            Set<List<Integer>> symmetric = offDiagonal(input.mirrored());
            List<List<Integer>> built = new ArrayList<>();
            for (int v = 0; v < graph.vertices(); v++) {
                for (int neighbour : graph.neighbours(v)) {
                    built.add(List.of(v, neighbour));
                }
            }
            assertThat(built).as("seed %d", seed).isEqualTo(List.copyOf(symmetric));
            assertThat(graph.wasSymmetrised()).as("seed %d", seed).isEqualTo(stored.size() < symmetric.size());
        }
    }

    @Test
    void anEntryDeclaredSymmetricNeedsNoMirror() {
        GraphBuilder builder = new GraphBuilder(3);
        builder.accept(new int[] {1, 2}, new int[] {0, 1}, 2, true);
        builder.accept(new int[] {0}, new int[] {1}, 1, false);

        Graph graph = builder.build(1);

        assertThat(graph.neighbours(1)).containsExactly(0, 2);
        assertThat(graph.wasSymmetrised()).isFalse();
    }

    private static Set<List<Integer>> offDiagonal(TestGraph graph) {
        Set<List<Integer>> entries = new TreeSet<>(
                Comparator.<List<Integer>>comparingInt(entry -> entry.get(0)).thenComparingInt(entry -> entry.get(1)));
        for (int k = 0; k < graph.from().length; k++) {
            if (graph.from()[k] != graph.to()[k]) {
                entries.add(List.of(graph.from()[k], graph.to()[k]));
            }
        }
        return entries;
    }
}
