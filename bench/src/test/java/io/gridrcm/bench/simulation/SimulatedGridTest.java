package io.gridrcm.bench.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.EntrySource;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.GridTuning;
import io.gridrcm.protocol.internal.message.Task;
import io.gridrcm.testing.TestGraph;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedGridTest {
    private static final Network.Speed SPEED = new Network.Speed(50, 10);

    @ParameterizedTest
    @ValueSource(strings = {"1x2", "2x2", "4x4", "8x8", "7x5"})
    void ordersLikeTheLocalEngine(String shape) throws IOException {
        EntrySource mesh = Simulate.mesh(14);
        SimulatedGrid grid = new SimulatedGrid(GridShape.parse(shape), tuning(140), SPEED, () -> 0);

        assertThat(Simulate.onGrid(grid, mesh, 2).checksum())
                .isEqualTo(Simulate.locally(mesh, 1).checksum());
    }

    @ParameterizedTest
    @ValueSource(strings = {"4x4", "5x5", "4x7", "7x3", "2x9"})
    void ordersAnyGraphWithAnyNumberOfBuckets(String shape) throws IOException {
        for (int seed = 0; seed < 12; seed++) {
            TestGraph graph = TestGraph.random(seed);
            SimulatedGrid grid = new SimulatedGrid(GridShape.parse(shape), tuning(1 + 5 * seed), SPEED, () -> 0);

            assertThat(Simulate.onGrid(grid, graph, 1).checksum())
                    .as("seed %d", seed)
                    .isEqualTo(Simulate.locally(graph, 1).checksum());
        }
    }

    @Test
    void cellsComputeSideBySide() {
        AtomicLong clock = new AtomicLong();
        SimulatedGrid grid =
                new SimulatedGrid(new GridShape(4, 4), GridTuning.DEFAULT, SPEED, () -> clock.addAndGet(1000));
        grid.perform(new Task.StartMeter());
        Moment began = grid.now();

        grid.perform(new Task.StartMeter());

        // Sixteen tasks of 160 ns leave in turn, each cell takes one tick, and the last one's answer comes back.
        assertThat(grid.now().since(began)).isEqualTo(new Moment(1000, 2 * 50_000, 17 * 160));
    }

    /** Small chunks and short grants, so that a small graph needs many of both. */
    private static GridTuning tuning(int bucketParents) {
        return new GridTuning(2, 64, bucketParents, 4, 10, 200, GridTuning.DEFAULT.walk());
    }
}
