package io.gridrcm.metrics.internal;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.metrics.Envelope;
import io.gridrcm.sparse.internal.operation.Fused;
import io.gridrcm.sparse.internal.shard.Axis;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.MatrixPart;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Routing;
import io.gridrcm.sparse.internal.shard.Shard;
import io.gridrcm.sparse.internal.shard.Site;
import io.gridrcm.threads.internal.Team;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measures an order in one pass over each block. A vertex's width is how far it stands behind its earliest neighbour.
 * Each cell answers with the largest and the sum of its own vertices' widths, and cell 0 with the density too.
 *
 * @param newOfOld a vector's name, or {@link #AS_GIVEN}
 */
public record MeasureEnvelope(int matrix, int newOfOld, boolean withDensity) implements Fused {
    /** The order that the graph has. */
    static final int AS_GIVEN = -1;

    private static final int FIGURES = 3; // an int and a long

    @Override
    public Later<int[]> runOn(Shard shard) {
        MatrixPart graph = shard.matrix(matrix);
        int n = graph.shape().rows();
        Density density = new Density(withDensity ? n : 0);
        int[] own = positions(shard, newOfOld, n);
        Later<int[]> widths = Routing.spreadInts(shard, Axis.ROW, n, own)
                .then(ofRow -> Routing.spreadInts(shard, Axis.COLUMN, n, own)
                        .map(ofColumn -> scan(graph.block().lists(), ofRow, ofColumn, density, shard.team())));
        return widths.then(partial -> Routing.combineInts(shard, Axis.ROW, n, partial, Math::max))
                .then(whole -> addUp(shard.site(), density).map(counts -> answer(whole, counts)));
    }

    /** Those of a cell's own vertices. */
    static int[] positions(Shard shard, int newOfOld, int vertices) {
        return newOfOld == AS_GIVEN ? shard.share(Axis.SELF, vertices).globals() : shard.indices(newOfOld, vertices);
    }

    static Envelope envelopeIn(List<int[]> answers) {
        int bandwidth = 0;
        long profile = 0;
        for (int[] answer : answers) {
            Parcel.Reader figures = new Parcel.Reader(answer);
            bandwidth = Math.max(bandwidth, figures.nextInt());
            profile += figures.nextLong();
        }
        return new Envelope(bandwidth, profile);
    }

    static Density densityIn(List<int[]> answers, int vertices) {
        return new Density(vertices).add(Arrays.copyOfRange(answers.get(0), FIGURES, answers.get(0).length));
    }

    private int[] scan(Adjacency block, int[] ofRow, int[] ofColumn, Density density, Team team) {
        int[] widths = new int[ofRow.length];
        if (withDensity) {
            team.forShares(widths.length, block.entries(), (from, to) -> {
                Density.Tally tally = density.tally();
                for (int row = from; row < to; row++) {
                    widths[row] = tallyRow(block, row, ofRow[row], ofColumn, tally);
                }
                tally.commit();
            });
        } else {
            team.forSpans(widths.length, block.entries(), (from, to) -> {
                for (int row = from; row < to; row++) {
                    widths[row] = width(block, row, ofRow[row], ofColumn);
                }
            });
        }
        return widths;
    }

    /** In the given order, a row's earliest entry is its first. */
    private int width(Adjacency block, int row, int position, int[] ofColumn) {
        int[] page = block.page(row);
        int start = block.start(row);
        int end = newOfOld == AS_GIVEN ? Math.min(start + 1, block.end(row)) : block.end(row);
        int earliest = position;
        for (int at = start; at < end; at++) {
            earliest = Math.min(earliest, ofColumn[page[at]]);
        }
        return position - earliest;
    }

    private static int tallyRow(Adjacency block, int row, int position, int[] ofColumn, Density.Tally tally) {
        int[] page = block.page(row);
        int earliest = position;
        tally.moveTo(position);
        for (int at = block.start(row), end = block.end(row); at < end; at++) {
            int other = ofColumn[page[at]];
            earliest = Math.min(earliest, other);
            tally.addIfEarlier(other);
        }
        return position - earliest;
    }

    /** Along each grid row, and then up the first column. */
    private Later<int[]> addUp(Site site, Density density) {
        if (!withDensity) {
            return Shard.done();
        }
        return site.gatherAtFirst(Axis.ROW, density.counts())
                .then(inRow -> site.gatherAtFirst(Axis.COLUMN, sum(inRow, density.rows())))
                .map(inColumn -> sum(inColumn, density.rows()));
    }

    private static int[] sum(int[][] parts, int vertices) {
        Density total = new Density(parts[0].length == 0 ? 0 : vertices);
        Stream.of(parts).forEach(total::add);
        return total.counts();
    }

    private static int[] answer(int[] widths, int[] counts) {
        int bandwidth = 0;
        long profile = 0;
        for (int width : widths) {
            bandwidth = Math.max(bandwidth, width);
            profile += width;
        }
        Parcel answer = new Parcel().putInt(bandwidth).putLong(profile);
        for (int count : counts) {
            answer.putInt(count);
        }
        return answer.toInts();
    }
}
