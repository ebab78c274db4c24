package io.gridrcm.sparse.internal.operation;

import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Parcel;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.List;

/** Answers with the least, the greatest and the sum of a matrix's entries, in one pass. */
public record ReduceEntries(int matrix) implements Operation {

    /** A NaN among the entries makes all three NaN. */
    public record Totals(double least, double greatest, double sum) {
        static final Totals NONE = new Totals(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);

        Totals with(Totals other) {
            return new Totals(Math.min(least, other.least), Math.max(greatest, other.greatest), sum + other.sum);
        }
    }

    @Override
    public Later<int[]> runOn(Shard shard) {
        Block block = shard.matrix(matrix).block();
        Totals[] ofPage = new Totals[block.lists().pages()];
        shard.team().forEach(ofPage.length, block.entries(), page -> ofPage[page] = reduce(block, page));
        Totals all = Totals.NONE;
        for (Totals totals : ofPage) {
            all = all.with(totals);
        }
        return Later.of(new Parcel()
                .putDouble(all.least)
                .putDouble(all.greatest)
                .putDouble(all.sum)
                .toInts());
    }

    public static Totals total(List<int[]> answers) {
        Totals all = Totals.NONE;
        for (int[] answer : answers) {
            Parcel.Reader cell = new Parcel.Reader(answer);
            all = all.with(new Totals(cell.nextDouble(), cell.nextDouble(), cell.nextDouble()));
        }
        return all;
    }

    private static Totals reduce(Block block, int page) {
        int lastRow = block.lists().lastListOf(page);
        int entries = block.lists().end(lastRow);
        if (block.field() == Field.PATTERN) {
            return entries == 0 ? Totals.NONE : new Totals(1, 1, entries);
        }
        long[] words = block.words(lastRow);
        double least = Totals.NONE.least;
        double greatest = Totals.NONE.greatest;
        double sum = 0;
        for (int at = 0; at < entries; at++) {
            double value = block.real(words, at);
            sum += value;
            // Few values are extremes, and the exact minimum is slow.
            if (!(value > least && value < greatest)) {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }
        return new Totals(least, greatest, sum);
    }
}
