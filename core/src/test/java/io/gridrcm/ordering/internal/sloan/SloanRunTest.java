package io.gridrcm.ordering.internal.sloan;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.internal.Graphs;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.internal.component.Component;
import io.gridrcm.ordering.internal.component.LevelSearch;
import io.gridrcm.ordering.internal.component.OrderedComponents;
import io.gridrcm.testing.TestGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SloanRunTest {
    @Test
    void numbersAsAScanOfAllCandidatesDoes() {
        List<Component> samples = new ArrayList<>();
        for (int seed = 0; seed < 40; seed++) {
            Graph graph = TestGraph.random(seed).toGraph();
            OrderedComponents components = new OrderedComponents(
                    Graphs.adjacencyOf(graph), Rcm.order(graph).permutation());
            components.forEachImprovable(range -> samples.add(components.copyOf(range)));
        }
        assertThat(samples).hasSizeGreaterThan(30);
        for (Component component : samples) {
            LevelSearch levels = new LevelSearch(component);
            levels.search(0);
            SloanRun sloan = new SloanRun(component);

            long profile = sloan.run(levels.farVertex(), levels.distances(), 2, 1, Long.MAX_VALUE);

            assertThat(sloan.order()).isEqualTo(numberSlowly(component, levels.farVertex(), levels.distances()));
            assertThat(profile).isEqualTo(component.profile(sloan.order()));
        }
    }

    private static int[] numberSlowly(Component component, int start, int[] distances) {
        Set<Integer> numbered = new LinkedHashSet<>();
        Set<Integer> entered = new HashSet<>();
        Set<Integer> candidates = new LinkedHashSet<>(List.of(start));
        Comparator<Integer> byPriority = Comparator.comparingLong(vertex -> distances[vertex]
                - 2
                        * withNeighbours(component, vertex).stream()
                                .filter(v -> !entered.contains(v))
                                .count());
        while (!candidates.isEmpty()) {
            int next = Collections.max(candidates, byPriority);
            numbered.add(next);
            for (int vertex : withNeighbours(component, next)) {
                entered.add(vertex);
                candidates.addAll(withNeighbours(component, vertex));
            }
            candidates.removeAll(numbered);
        }
        return numbered.stream().mapToInt(Integer::intValue).toArray();
    }

    private static List<Integer> withNeighbours(Component component, int vertex) {
        return IntStream.concat(IntStream.of(vertex), IntStream.of(component.neighbours(vertex)))
                .boxed()
                .toList();
    }
}
