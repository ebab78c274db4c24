package io.gridrcm.ordering.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.Graph;
import io.gridrcm.ordering.Kernel;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Rcm;
import io.gridrcm.ordering.Start;
import io.gridrcm.sparse.TestSpaces;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.testing.TestGraph;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlainRcmTest {
    static IntStream seeds() {
        return IntStream.range(0, 200);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFusedKernelsGiveThePlainProgramsOrder(int seed) {
        Graph graph = TestGraph.random(seed).toGraph();
        try (Workspace space = TestSpaces.tiny(new Random(seed))) {
            double[] plain = PlainRcm.newOfOld(space.matrix(graph)).toArray(-1);

            for (Kernel kernel : Kernel.values()) {
                Options options = Options.defaults().withStart(Start.GEORGE_LIU).withKernel(kernel);
                assertThat(IntStream.of(Rcm.order(graph, options).permutation().newOfOld())
                                .asDoubleStream()
                                .toArray())
                        .isEqualTo(plain);
            }
        }
    }
}
