package io.gridrcm.formats.internal.spy;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Graph;
import io.gridrcm.graph.Permutation;
import io.gridrcm.metrics.internal.Density;
import io.gridrcm.sparse.Workspace;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DensityTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 256, 1000})
    void theAlgebraBinsPartsAsTheGraphDoes(int n) {
        Random random = new Random(n);
        Graph graph = Graph.fromCoo(
                n,
                random.ints(5L * n, 0, n).toArray(),
                random.ints(5L * n, 0, n).toArray());
        double[] partOf = random.ints(n, 0, 4).asDoubleStream().toArray();
        Permutation byPart = Permutation.wrapOldOfNew(IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(vertex -> partOf[vertex]))
                .mapToInt(vertex -> vertex)
                .toArray());

        try (Workspace space = Workspace.onThreads(2)) {
            assertThat(Density.of(space.matrix(graph), space.vector(partOf)).counts())
                    .isEqualTo(Density.of(graph, byPart::newOf).counts());
        }
    }
}
