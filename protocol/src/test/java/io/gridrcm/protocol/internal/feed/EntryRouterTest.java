package io.gridrcm.protocol.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.graph.internal.block.BlockBuilder;
import io.gridrcm.graph.internal.block.Duplicates;
import io.gridrcm.graph.internal.block.Shape;
import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.layout.Layout;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.operation.OpenMatrix;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Site;
import io.gridrcm.threads.internal.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryRouterTest {
    private static final int LEAVES = 100;

    private final Shard shard = new Shard(Site.ALONE, Team.of(1), Long.MAX_VALUE, Long.MAX_VALUE);
    private final List<int[]> chunks = new ArrayList<>();
    private final int[] hub = new int[LEAVES];
    private final int[] leaves = IntStream.rangeClosed(1, LEAVES).toArray();
    private boolean symmetrised;

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void sendsASortedGraphAsRuns(boolean rowByRow, boolean symmetric) {
        route(Field.PATTERN, true, rowByRow ? hub : leaves, rowByRow ? leaves : hub, new long[0], symmetric);

        assertThat(chunks.stream().mapToInt(chunk -> chunk.length).sum()).isLessThan(2 * LEAVES + 20);

        Adjacency star = build(LEAVES + 1, Field.PATTERN, Duplicates.SUM).lists();
        assertThat(Arrays.copyOfRange(star.page(0), 0, star.end(0))).isEqualTo(leaves);
        assertThat(star.entries()).isEqualTo(2 * LEAVES);
        assertThat(symmetrised).isEqualTo(!symmetric);
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void sendsEachValueWithItsMirrorImageAndTheDiagonalOnce(boolean rowByRow, boolean mirrored) {
        int[] line = IntStream.range(0, LEAVES).toArray();
        long[] words = new Random(1).longs(2 * LEAVES).toArray();
        route(Field.COMPLEX, false, rowByRow ? hub : line, rowByRow ? line : hub, words, mirrored);

        Block block = build(LEAVES, Field.COMPLEX, Duplicates.KEEP);
        assertThat(block.entries()).isEqualTo(mirrored ? 2 * LEAVES - 1 : LEAVES);
        assertThat(block.lists().length(0)).isEqualTo(mirrored || rowByRow ? LEAVES : 1);
        assertThat(block.words(0))
                .startsWith(Arrays.copyOf(words, 2 * block.lists().length(0)));
    }

    private void route(Field field, boolean asGraph, int[] rows, int[] columns, long[] words, boolean mirrored) {
        EntryRouter router = new EntryRouter(
                new Layout(new GridShape(1, 1), 2), field, asGraph, 52, (cell, chunk) -> chunks.add(chunk));
        if (mirrored) {
            router.acceptMirrored(rows, columns, words, LEAVES, field);
        } else {
            router.accept(rows, columns, words, LEAVES);
        }
        router.flush();
    }

    private Block build(int rows, Field field, Duplicates duplicates) {
        new OpenMatrix(0, new Shape(rows, rows, field), rows, duplicates, BlockBuilder.Form.GENERAL).runOn(shard);
        chunks.forEach(chunk -> Runs.addTo(shard.openBlock(0), chunk));
        symmetrised = shard.close(0);
        return shard.matrix(0).block();
    }
}
