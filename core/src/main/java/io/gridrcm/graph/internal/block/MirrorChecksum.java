package io.gridrcm.graph.internal.block;

import io.gridrcm.graph.internal.Adjacency;
import io.gridrcm.graph.internal.SplitMix;
import io.gridrcm.sparse.Field;
import io.gridrcm.threads.internal.Team;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Tests symmetry in one sequential pass: each entry has a hash that its mirror image shares, and adds it times its
 * signed distance from the diagonal. The sum over all of a symmetric matrix's blocks is 0. That of any other is 0 about
 * once in 2^64, times the power of two in the distances of the entries that differ.
 *
 * <p>The hash's multipliers come from a key that is drawn anew for each test, so no file can be made to pass.
 */
public final class MirrorChecksum {
    private final long offset;
    private final long first;
    private final long second;
    private final boolean zerosAlike;

    /** If {@code zerosAlike}, 0.0 mirrors -0.0. All other values must agree in every bit. */
    public MirrorChecksum(long key, boolean zerosAlike) {
        offset = SplitMix.at(key, 0);
        first = SplitMix.at(key, 1) | 1;
        second = SplitMix.at(key, 2) | 1;
        this.zerosAlike = zerosAlike;
    }

    /** It rests on the clocks, to the nanosecond. A secure generator takes longer to start than a small job. */
    public static long newKey() {
        return new SplittableRandom().nextLong();
    }

    /** Whether a square block equals its transpose, bit for bit. */
    static boolean isSymmetric(Block block, Team team) {
        return new MirrorChecksum(newKey(), false).of(block, IntUnaryOperator.identity(), null, team) == 0;
    }

    /**
     * The sum over a block, whose rows and columns have those indices in the whole matrix.
     *
     * @param globalColumn null if the block has all the columns
     */
    public long of(Block block, IntUnaryOperator globalRow, int @Nullable [] globalColumn, Team team) {
        AtomicLong total = new AtomicLong();
        team.forSpans(block.rows(), block.entries(), (from, to) -> {
            long sum = 0;
            for (int row = from; row < to; row++) {
                sum += ofRow(block, row, globalRow.applyAsInt(row), globalColumn);
            }
            total.addAndGet(sum);
        });
        return total.get();
    }

    private long ofRow(Block block, int row, int i, int @Nullable [] globalColumn) {
        Adjacency lists = block.lists();
        int[] columns = lists.page(row);
        long[] words = block.words(row);
        int wordsEach = block.field().words();
        long likeZero = zerosAlike && block.field() != Field.INTEGER ? Long.MIN_VALUE : 0;
        long ofRow = i + offset;
        long sum = 0;
        for (int at = lists.start(row), end = lists.end(row); at < end; at++) {
            int j = globalColumn == null ? columns[at] : globalColumn[columns[at]];
            // For nearly every offset, an entry shares this product with its mirror image alone.
            long hash = mix(ofRow * (j + offset));
            if (wordsEach > 0) {
                long word = words[at * wordsEach];
                hash = mix(word == likeZero ? hash : hash + word);
            }
            if (wordsEach > 1) {
                long word = words[at * wordsEach + 1];
                hash = mix(word == likeZero ? hash : hash + word);
            }
            sum += (j - i) * (hash ^ (hash >>> Integer.SIZE));
        }
        return sum;
    }

    private long mix(long value) {
        long bits = (value ^ (value >>> Integer.SIZE)) * first;
        return (bits ^ (bits >>> Integer.SIZE)) * second;
    }
}
