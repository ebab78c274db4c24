package io.gridrcm.sparse.internal.operation;

import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.sparse.internal.shard.Later;
import io.gridrcm.sparse.internal.shard.Shard;
import java.util.List;

/** Answers with how many of a vector's entries lie in each of some bins of one width. The last has no upper end. */
public record Histogram(int vector, double least, double width, int bins) implements Operation {

    @Override
    public Later<int[]> runOn(Shard shard) {
        Piece x = shard.vector(vector).piece(0);
        int[] counts = new int[bins];
        for (int at = x.first(); at >= 0; at = x.next(at)) {
            counts[binOf(x.value(at))]++;
        }
        return Later.of(counts);
    }

    public double start(int bin) {
        return least + bin * width;
    }

    public static long total(int bin, List<int[]> answers) {
        long total = 0;
        for (int[] counts : answers) {
            total += counts[bin];
        }
        return total;
    }

    /** The quotient may round across a border. */
    private int binOf(double value) {
        int bin = Math.min(bins - 1, (int) ((value - least) / width));
        while (bin > 0 && value < start(bin)) {
            bin--;
        }
        while (bin + 1 < bins && value >= start(bin + 1)) {
            bin++;
        }
        return bin;
    }
}
