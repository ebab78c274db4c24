package io.gridrcm.cut.internal;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.IndexPart;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;

/**
 * Each vertex's centre: itself or a neighbour, in a maximal independent set found by Luby's method. Every vertex has a
 * fixed lot of its own. In each round, a free vertex with a lower lot than its free neighbours becomes a centre, and
 * the free vertices beside the new centres join the lowest.
 */
public record FindCentres(int result, int matrix) implements Fused {
    private static final int NONE = Integer.MAX_VALUE;
    private static final int ODD = 0x2545F491;

    /** Negative, and another for each vertex, since each step can be undone. */
    static int lotOf(int vertex) {
        int bits = vertex * ODD & Integer.MAX_VALUE;
        return (bits ^ bits >>> (Integer.SIZE / 2)) * ODD | Integer.MIN_VALUE;
    }

    @Override
    public Later<int[]> runOn(Shard shard) {
        Rounds rounds = new Rounds(shard, matrix);
        return Later.repeat(rounds::next).then(end -> shard.put(result, new IndexPart(rounds.n, rounds.centreOf)));
    }

    /** A cell's part in the search. Its arrays follow its own vertices, and those that are sent never change. */
    private static final class Rounds {
        private final Shard shard;
        private final Adjacency lists;
        private final int n;
        private final int[] vertices;
        private final int[] centreOf;
        private int[] lots; // NONE for a vertex that is no longer free

        Rounds(Shard shard, int matrix) {
            this.shard = shard;
            lists = shard.matrix(matrix).block().lists();
            n = shard.matrix(matrix).shape().rows();
            vertices = shard.share(Axis.SELF, n).globals();
            centreOf = new int[vertices.length];
            lots = new int[vertices.length];
            for (int k = 0; k < lots.length; k++) {
                lots[k] = lotOf(vertices[k]);
            }
        }

        /** Gives whether any vertex is still free. */
        Later<Boolean> next() {
            return Routing.spreadInts(shard, Axis.ROW, n, lots)
                    .then(ofRows -> leastNeighbours(ofRows, lots)
                            .map(this::newCentres)
                            .then(centres -> leastNeighbours(ofRows, centres).map(beside -> join(centres, beside))))
                    .then(free -> shard.site().allReduce(free, Long::sum))
                    .map(free -> free > 0);
        }

        /** Takes over the array. */
        private int[] newCentres(int[] leastLots) {
            for (int k = 0; k < leastLots.length; k++) {
                leastLots[k] = lots[k] != NONE && lots[k] < leastLots[k] ? vertices[k] : NONE;
            }
            return leastLots;
        }

        /** Takes over {@code beside}, and returns how many stay free. */
        private long join(int[] centres, int[] beside) {
            long free = 0;
            for (int k = 0; k < beside.length; k++) {
                if (lots[k] != NONE) {
                    centreOf[k] = Math.min(centres[k], beside[k]);
                    free += centreOf[k] == NONE ? 1 : 0;
                }
                beside[k] = centreOf[k] == NONE ? lots[k] : NONE;
            }
            lots = beside;
            return free;
        }

        /** For each free vertex, the least of its neighbours' values. */
        private Later<int[]> leastNeighbours(int[] lotsOfRows, int[] values) {
            return Routing.spreadInts(shard, Axis.COLUMN, n, values).then(ofColumns -> {
                int[] least = new int[lotsOfRows.length];
                shard.team().forSpans(least.length, lists.entries() + least.length, (from, to) -> {
                    for (int row = from; row < to; row++) {
                        if (lotsOfRows[row] != NONE) {
                            least[row] = leastInRow(row, ofColumns);
                        }
                    }
                });
                return Routing.combineInts(shard, Axis.ROW, n, least, Math::min);
            });
        }

        private int leastInRow(int row, int[] ofColumns) {
            int[] page = lists.page(row);
            int least = NONE;
            for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
                least = Math.min(least, ofColumns[page[at]]);
            }
            return least;
        }
    }
}
