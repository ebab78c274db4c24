package io.gridrcm.protocol.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.AdjacencyBuilder;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphRouterTest {
    private static final int LEAVES = 100;

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void sendsASortedFileAsRuns(boolean rowByRow, boolean symmetric) {
        int[] hub = new int[LEAVES];
        int[] leaves = IntStream.rangeClosed(1, LEAVES).toArray();
        List<int[]> chunks = new ArrayList<>();
        Layout layout = new Layout(new GridShape(1, 1), LEAVES + 1, 2);
        GraphRouter router = new GraphRouter(layout, 52, (cell, chunk) -> chunks.add(chunk));

        router.accept(rowByRow ? hub : leaves, rowByRow ? leaves : hub, LEAVES, symmetric);
        router.flush();

        assertThat(chunks.stream().mapToInt(GraphRuns::entriesIn).sum()).isEqualTo(2 * LEAVES);
        assertThat(chunks.stream().mapToInt(chunk -> chunk.length).sum()).isLessThan(2 * LEAVES + 20);
        AdjacencyBuilder builder = new AdjacencyBuilder(LEAVES + 1, LEAVES + 1);
        chunks.forEach(chunk -> GraphRuns.addTo(builder, chunk));
        Adjacency star = builder.build();
        assertThat(Arrays.copyOfRange(star.page(0), 0, star.end(0))).isEqualTo(leaves);
        assertThat(star.entries()).isEqualTo(2 * LEAVES);
        assertThat(builder.hasMirroredOnly()).isEqualTo(!symmetric);
    }
}
