package io.gridrcm.sparse.internal.kernel;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.block.Block;
import io.gridrcm.sparse.Field;
import io.gridrcm.sparse.internal.piece.Piece;
import io.gridrcm.threads.internal.Team;
import org.jspecify.annotations.Nullable;

/**
 * A block's columns in a few stripes, for the product with a full vector that is too long for the cache. The rows are
 * walked once for each stripe, whose part of the vector then stays there. A sum's terms keep their order.
 */
public final class Stripes {
    /** A stripe is this many grains wide: 16 MB of doubles by default, which the last level of a cache holds. */
    private static final int GRAINS = 64;
    /** With fewer entries in a stripe of a row, the further walk costs more than the misses that it saves. */
    private static final int FEWEST_ENTRIES = 6;

    private static final int SAMPLES = 100;

    private final Block block;
    private final Adjacency lists;
    private final int[][] cuts; // for each stripe but the first, where each row's entries in it begin

    private Stripes(Block block, int stripes, Team team) {
        this.block = block;
        lists = block.lists();
        cuts = new int[stripes - 1][block.rows()];
        team.forSpans(block.rows(), block.entries(), (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int k = 1; k < stripes; k++) {
                    cuts[k - 1][row] = lists.firstAtLeast(row, (int) ((long) block.columns() * k / stripes));
                }
            }
        });
    }

    /** Null where they would not pay: if the vector is short, the rows are, or a row's columns lie close together. */
    public static @Nullable Stripes of(Block block, Team team) {
        long width = (long) GRAINS * team.grain().taskWork();
        long wanted = (block.columns() + width - 1) / width;
        long affordable = block.entries() / FEWEST_ENTRIES / Math.max(1, block.rows());
        int stripes = (int) Math.min(wanted, affordable);
        return stripes > 1 && 2L * stripes >= wanted && isScattered(block, block.columns() / stripes)
                ? new Stripes(block, stripes, team)
                : null;
    }

    private static boolean isScattered(Block block, int width) {
        Adjacency lists = block.lists();
        int scattered = 0;
        for (long k = 0; k < SAMPLES; k++) {
            int row = (int) (k * block.rows() / SAMPLES);
            int[] page = lists.page(row);
            scattered += lists.length(row) > 0 && page[lists.end(row) - 1] - page[lists.start(row)] > width ? 1 : 0;
        }
        return 2 * scattered > SAMPLES;
    }

    public long bytes() {
        return (long) Integer.BYTES * cuts.length * block.rows();
    }

    /** The product over plus.times. */
    public Piece times(Piece x, Team team) {
        double[] terms = x.densified(team.spares()).values();
        double[] sums = team.spares().doubles(block.rows());
        for (int k = 0; k <= cuts.length; k++) {
            int stripe = k;
            team.forSpans(sums.length, block.entries(), (from, to) -> add(stripe, from, to, terms, sums));
        }
        return Piece.wrap(sums, lists.filledLists().clone());
    }

    private void add(int stripe, int from, int to, double[] x, double[] sums) {
        boolean isPattern = block.field() == Field.PATTERN;
        for (int row = from; row < to; row++) {
            int[] page = lists.page(row);
            int start = stripe == 0 ? lists.start(row) : cuts[stripe - 1][row];
            int end = stripe == cuts.length ? lists.end(row) : cuts[stripe][row];
            double sum = stripe == 0 ? 0 : sums[row];
            sums[row] = isPattern
                    ? Pull.sum(sum, page, start, end, x)
                    : Pull.sum(sum, page, block.words(row), start, end, x);
        }
    }
}
