package io.gridrcm.cut;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.cut.internal.LargeGraph;
import io.gridrcm.cut.internal.Partitioning;
import io.gridrcm.graph.Graph;
import io.gridrcm.ordering.internal.dissection.NestedDissection;
import io.gridrcm.sparse.Workspace;
import io.gridrcm.testing.TestGraph;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds a workspace's partitions and dissections to those of one thread, with so small a cell that every step runs. */
public final class CutChecks {
    private final Workspace space;
    private final Graph graph;
    private final long oneCell;
    private final int parts;
    private final int effort;

    public CutChecks(Workspace space, Random random, int mostRows) {
        this.space = space;
        graph = Stream.generate(() -> TestGraph.random(random.nextLong()))
                .filter(drawn -> drawn.rows() > 0 && drawn.rows() <= mostRows)
                .findFirst()
                .orElseThrow()
                .toGraph();
        oneCell = 30 + (2 * graph.edges() + graph.vertices()) / (1 + random.nextInt(5));
        parts = 1 + random.nextInt(Math.min(6, graph.vertices()));
        effort = 1 + random.nextInt(2 * Partition.DEFAULT_EFFORT);
    }

    public void partition() {
        Partition found = partitionIn(space);
        double[] partOf = found.partOf().toArray(-1);
        long cut = IntStream.range(0, graph.vertices())
                .mapToLong(v -> IntStream.of(graph.neighbours(v))
                        .filter(u -> partOf[u] < partOf[v])
                        .count())
                .sum();
        double mean = (double) graph.vertices() / parts;

        assertThat(partOf)
                .isEqualTo(partitionIn(Workspace.onThreads(1)).partOf().toArray(-1));
        assertThat(found.cut()).isEqualTo(cut);
        for (int part = 0; part < parts; part++) {
            double label = part;
            assertThat(found.sizes()[part])
                    .isEqualTo(
                            DoubleStream.of(partOf).filter(own -> own == label).count())
                    .isBetween((int) Math.min(mean, Math.ceil(0.9 * mean - 1e-9)), (int)
                            Math.max(Math.ceil(mean), 1.1 * mean));
        }
    }

    public void dissection() {
        double[] places = dissectIn(space);

        assertThat(DoubleStream.of(places).sorted().toArray())
                .isEqualTo(IntStream.range(0, graph.vertices()).asDoubleStream().toArray());
        assertThat(places).isEqualTo(dissectIn(Workspace.onThreads(1)));
    }

    private Partition partitionIn(Workspace where) {
        return Partitioning.of(
                new LargeGraph(where.matrix(graph), where.filled(graph.vertices(), 1), oneCell), parts, 0.1, effort);
    }

    private double[] dissectIn(Workspace where) {
        return new NestedDissection(effort, oneCell).places(where.matrix(graph)).toArray(-1);
    }
}
