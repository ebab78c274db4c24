package io.gridrcm.system.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrcm.analysis.AnalysisChecks;
import io.gridrcm.cli.internal.grid.InProcessGrid;
import io.gridrcm.coordinator.internal.attempt.Attempt;
import io.gridrcm.coordinator.internal.program.GridBackend;
import io.gridrcm.cut.CutChecks;
import io.gridrcm.graph.internal.block.RefusedException;
import io.gridrcm.ordering.Options;
import io.gridrcm.ordering.Start;
import io.gridrcm.ordering.internal.MatrixOrder;
import io.gridrcm.ordering.internal.PlainRcm;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.sparse.AlgebraChecks;
import io.gridrcm.sparse.Matrix;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GridAlgebraTest {
    private static InProcessGrid grid;

    @BeforeAll
    static void start() {
        grid = new InProcessGrid(2);
    }

    @AfterAll
    static void stop() {
        grid.close();
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("gridrcm.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOperationEqualsTheDenseReference(int seed) {
        Random random = new Random(seed * 7919L);
        try (Attempt attempt = randomGrid(random)) {
            new AlgebraChecks(GridBackend.workspaceOn(attempt), random, 60).all();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFusedKernelGivesThePlainProgramsOrder(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        TestGraph graph = Stream.generate(() -> TestGraph.random(random.nextLong()))
                .filter(drawn -> drawn.rows() < 80)
                .findFirst()
                .orElseThrow();
        try (Attempt attempt = randomGrid(random)) {
            Matrix a = GridRuns.load(attempt, graph);
            MatrixOrder fused = MatrixOrder.of(a, Options.defaults().withStart(Start.GEORGE_LIU));

            assertThat(fused.newOfOld().toArray(-1))
                    .isEqualTo(PlainRcm.newOfOld(a).toArray(-1));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyAnalysisEqualsItsReference(int seed) {
        Random random = new Random(seed * 7919L);
        try (Attempt attempt = randomGrid(random)) {
            new AnalysisChecks(GridBackend.workspaceOn(attempt), random, 30).all();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void partitionsAndDissectionsAreThoseOfOneThread(int seed) {
        Random random = new Random(seed * 7919L);
        try (Attempt attempt = randomGrid(random)) {
            CutChecks checks = new CutChecks(GridBackend.workspaceOn(attempt), random, 100);
            checks.partition();
            checks.dissection();
        }
    }

    @Test
    void aCellsRefusalReachesTheProgram() {
        try (Attempt attempt = grid.start(new GridShape(2, 2), GridTuning.DEFAULT)) {
            Workspace space = GridBackend.workspaceOn(attempt);

            assertThatThrownBy(() -> space.indices(3).extract(space.vector(5)).count())
                    .isInstanceOf(RefusedException.class)
                    .hasMessage("the index 5 is no whole number in 0..2");
        }
    }

    private static Attempt randomGrid(Random random) {
        return grid.start(
                new GridShape(1 + random.nextInt(4), 1 + random.nextInt(4)), GridRuns.tinyTuning(random, false));
    }
}
