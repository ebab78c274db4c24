package io.gridrcm.node.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrcm.protocol.internal.layout.GridShape;
import io.gridrcm.protocol.internal.message.AttemptId;
import io.gridrcm.protocol.internal.message.ToCell;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Six cells, whose chunks of two ints arrive shuffled, and some of them twice. */
class ExchangesTest {
    private static final GridShape SHAPE = new GridShape(2, 3);

    private record Flying(int to, ToCell.Chunk chunk) {}

    private final Random random = new Random(1);
    private final List<Flying> wire = new ArrayList<>();
    private final List<Exchanges> cells = IntStream.range(0, SHAPE.cells())
            .mapToObj(cell ->
                    new Exchanges(new AttemptId("job", 1), cell, 2, (to, chunk) -> wire.add(new Flying(to, chunk))))
            .toList();
    private final int[][][] got = new int[SHAPE.cells()][][];

    @Test
    void allToAllJoinsParcelsOfAnyLengthInTheOrderOfTheirSenders() {
        run((cell, peers) -> peers.all().allToAll(to -> parcel(cell, to)).await(parcels -> got[cell] = parcels));
        for (int to = 0; to < got.length; to++) {
            for (int from = 0; from < got.length; from++) {
                assertThat(got[to][from]).isEqualTo(parcel(from, to));
            }
        }
    }

    @Test
    void chunksOfTheNextExchangeWaitForIt() {
        run((cell, peers) -> peers.row()
                .allGather(new int[] {cell})
                .then(row -> peers.column().allGather(row[2]))
                .await(last -> got[cell] = last));
        assertThat(List.of(got)).allSatisfy(parcels -> assertThat(parcels).isDeepEqualTo(new int[][] {{2}, {5}}));
    }

    @Test
    void onlyTheRootOfAGatherGetsParcels() {
        run((cell, peers) -> peers.row().gatherAtFirst(new int[] {cell}).await(parcels -> got[cell] = parcels));
        assertThat(got[3]).isDeepEqualTo(new int[][] {{3}, {4}, {5}});
        assertThat(got[4]).isEmpty();
    }

    @Test
    void namesTheSenderThatItWaitsFor() {
        run((cell, peers) -> {
            if (cell != 4) {
                peers.row().allGather(new int[0]).await(parcels -> got[cell] = parcels);
            }
        });
        assertThat(cells).map(Exchanges::missingSender).containsExactly(-1, -1, -1, 4, -1, 4);
    }

    private static int[] parcel(int from, int to) {
        return IntStream.range(0, from + to).map(k -> 100 * from + 10 * to + k).toArray();
    }

    private void run(BiConsumer<Integer, Peers> program) {
        for (int cell = 0; cell < cells.size(); cell++) {
            program.accept(cell, Peers.of(cells.get(cell), SHAPE, cell));
            cells.get(cell).proceed();
        }
        while (!wire.isEmpty()) {
            int at = random.nextInt(wire.size());
            Flying next = random.nextInt(4) == 0 ? wire.get(at) : wire.remove(at);
            cells.get(next.to()).receive(next.chunk());
            cells.get(next.to()).proceed();
        }
    }
}
